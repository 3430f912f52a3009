package org.titledex.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;

/** A growing array of bytes. */
public final class ByteWriter {
  private byte[] bytes;
  private int length;

  public ByteWriter() {
    this(128);
  }

  /** A writer that starts with room for so many bytes. */
  public ByteWriter(int room) {
    bytes = new byte[room];
  }

  /** Writes the low eight bits. */
  public void writeByte(int value) {
    makeRoom(1);
    bytes[length++] = (byte) value;
  }

  /** Writes four bytes, the highest first. */
  public void writeInt(int value) {
    makeRoom(Integer.BYTES);
    ByteArrays.setInt(bytes, length, value);
    length += Integer.BYTES;
  }

  /** Writes eight bytes, the highest first. */
  public void writeLong(long value) {
    makeRoom(Long.BYTES);
    ByteArrays.setLong(bytes, length, value);
    length += Long.BYTES;
  }

  /** Writes seven bits to a byte, the lowest first, so that small counts take one. */
  public void writeCount(int count) {
    int rest = count;
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      writeByte(rest | 0x80);
    }
    writeByte(rest);
  }

  /** Writes the text's length in UTF-8, then the text. */
  public void writeString(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    writeText(encoded, 0, encoded.length);
  }

  /** As {@link #writeString}, for a range of UTF-8. */
  public void writeText(byte[] text, int from, int to) {
    writeCount(to - from);
    write(text, from, to - from);
  }

  /** Writes bytes as they are. */
  public void write(BytesRef more) {
    write(more.bytes, more.offset, more.length);
  }

  /** Writes bytes as they are. */
  public void write(byte[] more, int from, int count) {
    makeRoom(count);
    System.arraycopy(more, from, bytes, length, count);
    length += count;
  }

  public int length() {
    return length;
  }

  /** Forgets all but the first bytes. */
  public void truncate(int kept) {
    length = kept;
  }

  /** A view of what was written from a place on; good until those bytes are truncated. */
  public BytesRef since(int start) {
    return new BytesRef(bytes, start, length - start);
  }

  /** The array that holds what was written; good until more is. */
  public byte[] array() {
    return bytes;
  }

  /** A copy of all that was written. */
  public byte[] toArray() {
    return Arrays.copyOf(bytes, length);
  }

  private void makeRoom(int more) {
    if (length + more > bytes.length) {
      grow(more);
    }
  }

  private void grow(int more) {
    bytes = Arrays.copyOf(bytes, Math.max(length + more, 2 * bytes.length));
  }
}
