package org.titledex.input.jsonld;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.titledex.input.parsing.AbortException;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.model.TitledexException;

/** An array of records that waits in a temporary file, as for a context that comes after it. */
final class SpilledArray implements JsonValue, Closeable {
  /** How many values one counts as, so that a record cannot open files without end. */
  static final int WEIGHT = DocumentLimits.RECORD_VALUES / 50;

  /** Takes the items of an array. */
  interface Visitor {
    void visit(JsonValue item) throws IOException;
  }

  private final FileChannel file;

  SpilledArray() {
    try {
      file =
          FileChannel.open(
              Files.createTempFile("titledex", ".json"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw diskFault(e);
    }
  }

  /** Whether a value is or holds such an array. They are never inside other arrays. */
  static boolean isIn(JsonValue value) {
    return value instanceof SpilledArray
        || (value instanceof JsonObject object
            && object.values().stream().anyMatch(SpilledArray::isIn));
  }

  /** Writes the items read so far, then the rest of the array that the parser is in. */
  void write(List<JsonValue> read, JsonParser rest) throws JsonProcessingException {
    try (JsonGenerator out = JsonValues.JACKSON.createGenerator(Channels.newOutputStream(file))) {
      out.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      for (JsonValue item : read) {
        out.writeRawValue(item.toString());
      }
      while (rest.nextToken() != JsonToken.END_ARRAY) {
        out.copyCurrentStructureExact(rest);
      }
    } catch (JsonProcessingException e) {
      throw e;
    } catch (IOException e) {
      // The document's own stream fails with an UnreadableException, so this is the disk.
      throw diskFault(e);
    }
  }

  private static AbortException diskFault(IOException e) {
    String folder = System.getProperty("java.io.tmpdir");
    return new AbortException(
        new TitledexException(folder + ": cannot write a temporary file: " + e.getMessage(), e));
  }

  /** May be called once. */
  void forEach(Visitor visitor) throws IOException {
    try (JsonParser parser =
        JsonValues.JACKSON.createParser(Channels.newInputStream(file.position(0)))) {
      while (parser.nextToken() != null) {
        visitor.visit(new JsonValues().read(parser));
      }
    }
  }

  @Override
  public ValueType getValueType() {
    return ValueType.ARRAY;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
