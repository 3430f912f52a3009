package org.titledex.index.codec;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteWriter;

/**
 * Writes the values that a stored record is made of. {@link ValueReader} reads them.
 *
 * <pre>
 * count     7 bits to a byte, the lowest first
 * flag      1 byte: 0 or 1
 * text      count of bytes, UTF-8
 * text?     a text, empty for none
 * constant  1 byte: its place in a list that the codec keeps
 * id        count of characters shared with the start of the record's id, text of the rest
 * slice     a part of a title's text: count of its start + 1, count of its length;
 *           or 0, text, where the title's text does not hold it
 * [x]       count, then each x
 * </pre>
 */
final class ValueWriter {
  private final ByteWriter out = new ByteWriter();
  private final String recordId;

  /** Starts a record with its id. */
  ValueWriter(String recordId) {
    this.recordId = recordId;
    text(recordId);
  }

  void count(int count) {
    out.writeCount(count);
  }

  void flag(boolean flag) {
    out.writeByte(flag ? 1 : 0);
  }

  void text(String text) {
    out.writeString(text);
  }

  void optionalText(@Nullable String text) {
    if (text == null) {
      count(0);
    } else {
      text(text);
    }
  }

  void texts(List<String> texts) {
    int size = texts.size();
    count(size);
    for (int i = 0; i < size; i++) {
      text(texts.get(i));
    }
  }

  <T> void constant(List<T> all, T constant) {
    out.writeByte(all.indexOf(constant));
  }

  void id(String id) {
    int shared = 0;
    int most = Math.min(id.length(), recordId.length());
    while (shared < most
        && id.charAt(shared) == recordId.charAt(shared)
        && !Character.isSurrogate(id.charAt(shared))) {
      shared++;
    }
    count(shared);
    text(id.substring(shared));
  }

  void optionalId(@Nullable String id) {
    id(id == null ? "" : id);
  }

  void slice(String whole, String part) {
    int start = whole.indexOf(part);
    count(start + 1);
    if (start < 0) {
      text(part);
    } else {
      count(part.length());
    }
  }

  <T> void list(List<T> items, Consumer<T> writer) {
    int size = items.size();
    count(size);
    for (int i = 0; i < size; i++) {
      writer.accept(items.get(i));
    }
  }

  byte[] toArray() {
    return out.toArray();
  }
}
