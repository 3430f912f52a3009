package org.titledex.numbering;

import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** One level of a number, such as the 30 and the B of "v. 30, pt. B". */
record Level(LevelKind kind, String value) {
  /** The longest number that ranges and gaps are counted with. */
  static final int MAX_WHOLE_DIGITS = 18;

  /** In sorting order. */
  enum LevelKind {
    /** The one digit of a prequel's "#-1". */
    BELOW_ZERO,
    NUMBER,
    CODE,
    ADDITION,
    /** A new series, or a later one; it is the first level where there is one. */
    RUN,
    /** A whole number that could not be read. */
    TEXT
  }

  /** The first byte of a number is its length in bytes, up to this; longer ones are in digits. */
  private static final int LONG_NUMBER = Long.BYTES + 1;

  static Level of(long number) {
    return new Level(LevelKind.NUMBER, Long.toString(number));
  }

  /** The value of a number that is small enough to count with, else -1. */
  long whole() {
    return kind == LevelKind.NUMBER && value.length() <= MAX_WHOLE_DIGITS
        ? Long.parseLong(value)
        : -1;
  }

  /** Bytes that sort as the levels do, with a list before any that continues it. */
  static BytesRef key(List<Level> levels) {
    BytesRefBuilder key = new BytesRefBuilder();
    levels.forEach(level -> level.appendTo(key));
    return key.get();
  }

  private void appendTo(BytesRefBuilder key) {
    if (kind == LevelKind.BELOW_ZERO) {
      key.append((byte) 0);
      key.append((byte) ~value.charAt(0));
      return;
    }
    long whole = whole();
    if (whole >= 0) {
      int length = Math.max(1, Long.BYTES - Long.numberOfLeadingZeros(whole) / Byte.SIZE);
      key.append((byte) length);
      for (int place = length - 1; place >= 0; place--) {
        key.append((byte) (whole >>> (place * Byte.SIZE)));
      }
      return;
    }
    key.append((byte) (LONG_NUMBER + tag()));
    if (kind != LevelKind.CODE && kind != LevelKind.TEXT) {
      key.append((byte) (value.length() >>> Byte.SIZE));
      key.append((byte) value.length());
    }
    key.append(new BytesRef(value));
    key.append((byte) 0);
  }

  private int tag() {
    return switch (kind) {
      case BELOW_ZERO, NUMBER -> 0;
      case CODE -> 1;
      case ADDITION -> 2;
      case RUN -> 3;
      case TEXT -> 4;
    };
  }
}
