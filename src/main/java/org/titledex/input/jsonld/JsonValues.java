package org.titledex.input.jsonld;

import com.apicatalog.jsonld.json.JsonProvider;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.UnreadableException;

/**
 * Builds the values of one JSON record from Jackson's tokens, within the size limit. What looks
 * like a record may prove to be an envelope of many, so a large array can wait on disk until this
 * closes.
 */
public final class JsonValues implements Closeable {
  public static final JsonFactory JACKSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DocumentLimits.NESTING)
                  .maxStringLength(DocumentLimits.TOKEN)
                  .build())
          .build();

  private final jakarta.json.spi.JsonProvider json = JsonProvider.instance();
  private final List<SpilledArray> spilled = new ArrayList<>();
  private long values;
  private long characters;

  static UnreadableException tooLarge() {
    return new UnreadableException(
        String.format(
            Locale.ROOT,
            "over the limit of %,d values or %,d characters in one JSON record",
            DocumentLimits.RECORD_VALUES,
            DocumentLimits.RECORD_CHARACTERS));
  }

  /** The value that starts at the parser's present token, all in memory. */
  public JsonValue read(JsonParser parser) throws IOException {
    return read(parser, false);
  }

  /** As {@link #read}, but an outermost array that is too large is a {@link SpilledArray}. */
  JsonValue readOrSpill(JsonParser parser) throws IOException {
    return read(parser, true);
  }

  /** The name of the member at the parser's present token. */
  String name(JsonParser parser) throws IOException {
    return counted(parser.currentName());
  }

  /** Whether a member is an exporter's way of writing no id or type, which JSON-LD forbids. */
  static boolean isAbsent(String key, JsonValue value) {
    return value.getValueType() == JsonValue.ValueType.NULL
        && (key.equals("id") || key.equals("type"));
  }

  private JsonValue read(JsonParser parser, boolean maySpill) throws IOException {
    values++;
    if (isFull()) {
      throw tooLarge();
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser, maySpill);
      case START_ARRAY -> maySpill ? arrayOrSpill(parser) : array(parser);
      case VALUE_STRING -> json.createValue(counted(parser.getText()));
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser);
      case VALUE_TRUE -> JsonValue.TRUE;
      case VALUE_FALSE -> JsonValue.FALSE;
      default -> JsonValue.NULL;
    };
  }

  private JsonValue object(JsonParser parser, boolean maySpill) throws IOException {
    JsonObjectBuilder object = json.createObjectBuilder();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = name(parser);
      parser.nextToken();
      JsonValue value = read(parser, maySpill);
      if (!isAbsent(key, value)) {
        object.add(key, value);
      }
    }
    JsonObject built = object.build();
    // In a context, a null language has a meaning; beside a value, it is an exporter's "none".
    if (built.containsKey("@value") && built.containsValue(JsonValue.NULL)) {
      JsonObjectBuilder value = json.createObjectBuilder(built);
      Stream.of("@language", "@type", "@direction")
          .filter(key -> JsonValue.NULL.equals(built.get(key)))
          .forEach(value::remove);
      return value.build();
    }
    return built;
  }

  /** A whole number is given as it is usually written: a spreadsheet's year 1999.0 is 1999. */
  private JsonValue number(JsonParser parser) throws IOException {
    try {
      BigDecimal number = parser.getDecimalValue();
      BigDecimal bare = number.stripTrailingZeros();
      return json.createValue(bare.scale() <= 0 && bare.scale() > -20 ? bare.setScale(0) : number);
    } catch (NumberFormatException | ArithmeticException hugeExponent) {
      return json.createValue(counted(parser.getText()));
    }
  }

  private JsonArray array(JsonParser parser) throws IOException {
    JsonArrayBuilder array = json.createArrayBuilder();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      array.add(read(parser));
    }
    return array.build();
  }

  private JsonValue arrayOrSpill(JsonParser parser) throws IOException {
    long valuesBefore = values;
    long charactersBefore = characters;
    JsonArrayBuilder array = json.createArrayBuilder();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      JsonValues item = new JsonValues();
      array.add(item.read(parser));
      values += item.values;
      characters += item.characters;
      if (isFull()) {
        values = valuesBefore + SpilledArray.WEIGHT;
        characters = charactersBefore;
        SpilledArray waiting = new SpilledArray();
        spilled.add(waiting);
        waiting.write(array.build(), parser);
        return waiting;
      }
    }
    return array.build();
  }

  private String counted(String text) {
    characters += text.length();
    return text;
  }

  private boolean isFull() {
    return values > DocumentLimits.RECORD_VALUES || characters > DocumentLimits.RECORD_CHARACTERS;
  }

  @Override
  public void close() throws IOException {
    for (SpilledArray waiting : spilled) {
      waiting.close();
    }
  }
}
