package org.titledex.bytes;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.util.BytesRef;

/** Named texts as one short string: each name and text in turn, under gzip and then Base64. */
public final class PackedTexts {
  private PackedTexts() {}

  /** The same string for the same texts. */
  public static String pack(Map<String, String> texts) {
    ByteWriter plain = new ByteWriter();
    new TreeMap<>(texts)
        .forEach(
            (name, text) -> {
              plain.writeString(name);
              plain.writeString(text);
            });
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(plain.toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  /** The texts by name. */
  public static Map<String, String> unpack(String packed) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (InputStream plain =
        new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
      for (ByteReader in = new ByteReader(new BytesRef(plain.readAllBytes())); in.hasMore(); ) {
        texts.put(in.readString(), in.readString());
      }
    }
    return texts;
  }
}
