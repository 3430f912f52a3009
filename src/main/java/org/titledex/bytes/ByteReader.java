package org.titledex.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.lucene.util.BytesRef;

/** Reads what a {@link ByteWriter} wrote. */
public final class ByteReader {
  private final byte[] bytes;
  private final int end;
  private int at;

  /** A reader at the start of these bytes. */
  public ByteReader(BytesRef source) {
    bytes = source.bytes;
    at = source.offset;
    end = source.offset + source.length;
  }

  public boolean hasMore() {
    return at < end;
  }

  /** The next byte, from 0 to 255. */
  public int readByte() {
    return bytes[at++] & 0xFF;
  }

  public int readInt() {
    at += Integer.BYTES;
    return ByteArrays.intAt(bytes, at - Integer.BYTES);
  }

  public long readLong() {
    at += Long.BYTES;
    return ByteArrays.longAt(bytes, at - Long.BYTES);
  }

  public int readCount() {
    int count = 0;
    for (int shift = 0; ; shift += 7) {
      int next = readByte();
      count |= (next & 0x7F) << shift;
      if (next < 0x80) {
        return count;
      }
    }
  }

  public String readString() {
    int length = readCount();
    at += length;
    return new String(bytes, at - length, length, UTF_8);
  }

  /** A view of the next bytes. */
  public BytesRef read(int length) {
    at += length;
    return new BytesRef(bytes, at - length, length);
  }

  /** A view of all that is left. */
  public BytesRef readRest() {
    return read(end - at);
  }
}
