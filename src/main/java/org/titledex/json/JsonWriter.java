package org.titledex.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Jackson's streaming generator, with calls that chain. It writes to memory, so it cannot fail. */
public final class JsonWriter {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonGenerator out;

  private JsonWriter(JsonGenerator out) {
    this.out = out;
  }

  /** One JSON object with these fields, in UTF-8. */
  public static byte[] object(Consumer<JsonWriter> fields) {
    return document(
        out -> {
          out.writeStartObject();
          fields.accept(new JsonWriter(out));
          out.writeEndObject();
        });
  }

  /** The array {@code [text, [texts...]]}, in UTF-8. */
  public static byte[] pair(String text, List<String> texts) {
    return document(
        out -> {
          out.writeStartArray();
          out.writeString(text);
          out.writeArray(texts.toArray(String[]::new), 0, texts.size());
          out.writeEndArray();
        });
  }

  private static byte[] document(JsonBody document) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
    try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
      document.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A string, or an enum's word. */
  public JsonWriter text(String name, @Nullable Object value) {
    return write(() -> out.writeStringField(name, value == null ? null : value.toString()));
  }

  public JsonWriter number(String name, long value) {
    return write(() -> out.writeNumberField(name, value));
  }

  public JsonWriter flag(String name, boolean value) {
    return write(() -> out.writeBooleanField(name, value));
  }

  public JsonWriter texts(String name, @Nullable List<String> values) {
    if (values == null) {
      return text(name, null);
    }
    return write(
        () -> {
          out.writeArrayFieldStart(name);
          for (String value : values) {
            out.writeString(value);
          }
          out.writeEndArray();
        });
  }

  JsonWriter numbers(String name, List<Integer> values) {
    return write(
        () -> {
          out.writeArrayFieldStart(name);
          for (int value : values) {
            out.writeNumber(value);
          }
          out.writeEndArray();
        });
  }

  public <T> JsonWriter object(String name, @Nullable T value, BiConsumer<JsonWriter, T> fields) {
    if (value == null) {
      return text(name, null);
    }
    return write(
        () -> {
          out.writeObjectFieldStart(name);
          fields.accept(this, value);
          out.writeEndObject();
        });
  }

  public <T> JsonWriter objects(String name, List<T> values, BiConsumer<JsonWriter, T> fields) {
    return write(
        () -> {
          out.writeArrayFieldStart(name);
          for (T value : values) {
            out.writeStartObject();
            fields.accept(this, value);
            out.writeEndObject();
          }
          out.writeEndArray();
        });
  }

  private JsonWriter write(JsonStep step) {
    try {
      step.run();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface JsonBody {
    void writeTo(JsonGenerator out) throws IOException;
  }

  private interface JsonStep {
    void run() throws IOException;
  }
}
