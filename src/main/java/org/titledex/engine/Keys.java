package org.titledex.engine;

import java.nio.ByteBuffer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;

/** Builds and bounds the byte strings of {@code KEYS} fields. */
public final class Keys {
  private Keys() {}

  /** An eight-byte key that stands for a text. */
  public static BytesRef hashed(String text) {
    return new BytesRef(ByteBuffer.allocate(Long.BYTES).putLong(Hashes.of(text)).array());
  }

  /** The parts, one after another. */
  public static BytesRef join(BytesRef... parts) {
    int length = 0;
    for (BytesRef part : parts) {
      length += part.length;
    }
    BytesRef joined = new BytesRef(length);
    for (BytesRef part : parts) {
      System.arraycopy(part.bytes, part.offset, joined.bytes, joined.length, part.length);
      joined.length += part.length;
    }
    return joined;
  }

  /** The first possible key after this one. */
  public static BytesRef justAfter(BytesRef key) {
    return join(key, new BytesRef(new byte[1]));
  }

  /** The first key after all that start with this one, or null if there is none. */
  public static @Nullable BytesRef afterAllUnder(BytesRef start) {
    BytesRef end = BytesRef.deepCopyOf(start);
    while (end.length > 0 && ++end.bytes[end.length - 1] == 0) {
      end.length--;
    }
    return end.length == 0 ? null : end;
  }
}
