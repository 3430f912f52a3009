package org.titledex.input.jsonld;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.titledex.input.jsonld.JsonRecords.Scope;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.ForeignFormatException;
import org.titledex.input.parsing.Lines;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.SyntaxFaults;
import org.titledex.input.parsing.UnreadableException;

/** Reads JSON-LD and JSON Lines with only one record in memory at a time. */
public final class JsonLdParser {
  private static final Pattern LINKED_DATA_KEY =
      Pattern.compile("\"(@context|@graph|@id|@type|_label|identified_by|hbzId)\"");

  private final StatementSink sink;
  private final JsonRecords records;
  private long recordLine;

  public JsonLdParser(JsonLdContexts contexts, StatementSink sink) {
    this.sink = sink;
    this.records = new JsonRecords(contexts, sink);
  }

  /** Reads one JSON document, or several that follow each other. */
  public void parse(Reader text, String head) throws IOException {
    sink.locateBy(() -> recordLine);
    JsonParser parser = JsonValues.JACKSON.createParser(text);
    try (parser) {
      for (Scope scope = Scope.TOP; parser.nextToken() != null; scope = records.newDocument()) {
        stream(parser, scope);
      }
    } catch (JsonProcessingException e) {
      if (!records.anyRead() && !LINKED_DATA_KEY.matcher(head).find()) {
        throw new ForeignFormatException(
            "not JSON-LD, nor valid JSON at line "
                + parser.currentLocation().getLineNr()
                + ": "
                + cause(e));
      }
      throw new UnreadableException(cause(e), parser.currentLocation().getLineNr());
    }
    records.finish();
  }

  /** Reads a document from each line, so that a bad line costs only itself. */
  public void parseLines(Reader text) throws IOException {
    Lines lines = new Lines(text, DocumentLimits.RECORD_CHARACTERS);
    sink.locateBy(lines::number);
    while (lines.next()) {
      try (JsonParser parser = JsonValues.JACKSON.createParser(lines.text())) {
        while (parser.nextToken() != null) {
          records.read(new JsonValues().read(parser), records.newDocument());
        }
      } catch (StreamConstraintsException e) {
        throw new UnreadableException(cause(e));
      } catch (StreamReadException e) {
        records.leaveOut(lines.isCut() ? StatementSink.CUT_LINE : StatementSink.BAD_LINE, cause(e));
      }
    }
    records.finish();
  }

  private void stream(JsonParser parser, Scope scope) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        stream(parser, scope);
      }
    } else if (parser.currentToken() == JsonToken.START_OBJECT) {
      streamObject(parser, scope);
    }
  }

  private void streamObject(JsonParser parser, Scope scope) throws IOException {
    long line = parser.currentTokenLocation().getLineNr();
    recordLine = line;
    Map<String, JsonValue> members = new LinkedHashMap<>();
    try (JsonValues values = new JsonValues()) {
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = values.name(parser);
        parser.nextToken();
        if (key.equals("@graph") && members.containsKey("@context")) {
          stream(parser, scope.with(members.get("@context")));
          members.put(key, JsonValue.EMPTY_JSON_ARRAY);
          recordLine = line;
        } else {
          JsonValue value =
              key.equals("@context") ? values.read(parser) : values.readOrSpill(parser);
          if (!JsonValues.isAbsent(key, value)) {
            members.put(key, value);
          }
        }
      }
      records.readObject(members, scope);
    }
  }

  private static String cause(JsonProcessingException e) {
    return SyntaxFaults.JSON.of(e.getOriginalMessage());
  }
}
