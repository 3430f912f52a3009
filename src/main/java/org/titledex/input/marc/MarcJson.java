package org.titledex.input.marc;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.input.jsonld.JsonValues;
import org.titledex.input.marc.fields.FieldBuilder;
import org.titledex.input.marc.fields.MarcField;
import org.titledex.input.marc.fields.MarcRecord;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.ForeignFormatException;
import org.titledex.input.parsing.Lines;
import org.titledex.input.parsing.SyntaxFaults;
import org.titledex.input.parsing.UnreadableException;

/**
 * Reads MARC in JSON, at any depth of arrays and envelopes, in either of its spellings:
 *
 * <pre>
 * {"leader": "…", "fields": [{"001": "b1"}, {"245": {"ind1": "1", "subfields": [{"a": "…"}]}}]}
 * {"leader": "…", "datafield": [{"tag": "245", "ind": "14", "subfield": [{"code": "a", "data": "…"}]}]}
 * </pre>
 */
public final class MarcJson {
  private static final Pattern CONTROL_NUMBER = Pattern.compile("\"001\"\\s*+:\\s*+\"([^\"]*+)\"");

  private MarcJson() {}

  public static void read(Reader text, MarcBatches batches) throws IOException {
    JsonParser parser = JsonValues.JACKSON.createParser(text);
    batches.locateBy(() -> parser.currentLocation().getLineNr());
    try (parser) {
      readAll(parser, 0, batches);
    } catch (JsonProcessingException e) {
      throw new UnreadableException(SyntaxFaults.JSON.of(e.getOriginalMessage()));
    }
    if (batches.count() == 0) {
      throw new ForeignFormatException("JSON, but neither MARC nor JSON-LD");
    }
  }

  /** Reads a record from each line, so that a bad line costs only itself. */
  public static void readLines(Reader text, MarcBatches batches) throws IOException {
    Lines lines = new Lines(text, DocumentLimits.RECORD_CHARACTERS);
    batches.locateBy(lines::number);
    while (lines.next()) {
      try (JsonParser parser = JsonValues.JACKSON.createParser(lines.text())) {
        readAll(parser, lines.number() - 1, batches);
      } catch (JsonProcessingException e) {
        String cause = SyntaxFaults.JSON.of(e.getOriginalMessage());
        Matcher id = CONTROL_NUMBER.matcher(lines.text());
        MarcRecord bad = new MarcRecord();
        bad.add(MarcField.control("001", id.find() ? id.group(1) : ""));
        if (cause.equals(UnreadableException.CUT_SHORT) && lines.following().isEmpty()) {
          throw new UnreadableException(
              MarcBatches.named(batches.count() + 1, bad.text("001")) + ": " + cause);
        }
        bad.lose(cause);
        batches.add(lines.number(), null, bad.size(), () -> bad);
      }
    }
  }

  private static void readAll(JsonParser parser, long linesBefore, MarcBatches batches)
      throws IOException {
    while (parser.nextToken() != null) {
      value(parser, linesBefore, batches);
    }
  }

  private static void value(JsonParser parser, long linesBefore, MarcBatches batches)
      throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        value(parser, linesBefore, batches);
      }
    } else if (parser.currentToken() == JsonToken.START_OBJECT) {
      long line = linesBefore + parser.currentTokenLocation().getLineNr();
      MarcRecord record = new MarcRecord();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        JsonToken token = parser.nextToken();
        if (key.equals("leader") && token == JsonToken.VALUE_STRING) {
          record.add(MarcField.control(MarcField.LEADER, parser.getText()));
        } else if (key.equals("fields") || key.equals("controlfield") || key.equals("datafield")) {
          objects(new JsonValues().read(parser)).forEach(field -> addField(field, record));
        } else {
          value(parser, linesBefore, batches);
        }
      }
      if (record.size() > 0) {
        batches.add(line, null, record.size(), () -> record);
      }
    }
  }

  private static void addField(JsonObject field, MarcRecord record) {
    String tag = text(field.get("tag"));
    if (tag != null) {
      addField(tag, field.getOrDefault("data", field.getOrDefault("value", field)), record);
    } else {
      field.forEach((key, content) -> addField(key, content, record));
    }
  }

  private static void addField(String tag, JsonValue content, MarcRecord record) {
    String control = text(content);
    if (tag.length() == 3 && control != null) {
      record.add(MarcField.control(tag, control));
    } else if (tag.length() == 3 && content instanceof JsonObject data) {
      String both = data.getString("ind", "") + "  ";
      FieldBuilder field =
          new FieldBuilder(
              tag,
              data.containsKey("ind1") ? text(data.get("ind1")) : both,
              data.containsKey("ind2") ? text(data.get("ind2")) : both.substring(1));
      for (JsonObject subfield : objects(data.getOrDefault("subfields", data.get("subfield")))) {
        if (subfield.containsKey("code")) {
          add(
              field,
              text(subfield.get("code")),
              subfield.getOrDefault("data", subfield.get("value")));
        } else {
          subfield.forEach((code, value) -> add(field, code, value));
        }
      }
      record.add(field.build());
    }
  }

  private static void add(FieldBuilder field, @Nullable String code, @Nullable JsonValue value) {
    String text = text(value);
    if (text != null) {
      field.add(code, text);
    }
  }

  private static List<JsonObject> objects(@Nullable JsonValue value) {
    List<JsonValue> items = value instanceof JsonArray array ? array : List.of();
    return value instanceof JsonObject one
        ? List.of(one)
        : items.stream().filter(JsonObject.class::isInstance).map(JsonObject.class::cast).toList();
  }

  private static @Nullable String text(@Nullable JsonValue value) {
    if (value instanceof JsonString string) {
      return string.getString();
    }
    boolean number = value != null && value.getValueType() == JsonValue.ValueType.NUMBER;
    return number ? String.valueOf(value) : null;
  }
}
