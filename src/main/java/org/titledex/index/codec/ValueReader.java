package org.titledex.index.codec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;

/** Reads what a {@link ValueWriter} wrote. */
final class ValueReader {
  private final ByteReader in;
  private final String recordId;

  ValueReader(BytesRef bytes) {
    in = new ByteReader(bytes);
    recordId = in.readString();
  }

  String recordId() {
    return recordId;
  }

  int count() {
    return in.readCount();
  }

  boolean flag() {
    return in.readByte() == 1;
  }

  String text() {
    return in.readString();
  }

  @Nullable String optionalText() {
    return noneIfEmpty(text());
  }

  List<String> texts() {
    return list(this::text);
  }

  <T> T constant(List<T> all) {
    return all.get(in.readByte());
  }

  String id() {
    return recordId.substring(0, count()) + text();
  }

  @Nullable String optionalId() {
    return noneIfEmpty(id());
  }

  String slice(String whole) {
    int start = count() - 1;
    return start < 0 ? text() : whole.substring(start, start + count());
  }

  <T> List<T> list(Supplier<T> reader) {
    int size = count();
    if (size < 2) {
      return size == 0 ? List.of() : List.of(reader.get());
    }
    List<T> items = new ArrayList<>(size);
    while (items.size() < size) {
      items.add(reader.get());
    }
    return Collections.unmodifiableList(items);
  }

  private static @Nullable String noneIfEmpty(String text) {
    return text.isEmpty() ? null : text;
  }
}
