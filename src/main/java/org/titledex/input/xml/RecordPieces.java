package org.titledex.input.xml;

import java.io.IOException;
import java.io.Reader;

/**
 * Text that is handed over no further than the next {@code </record>} at a time. So when a parser
 * gives up inside a record, it has taken nothing of the next one, and another can go on from there.
 */
final class RecordPieces extends Reader {
  /** The bytes of "record>". */
  private static final long END = 0x7265636F72643EL;

  private static final long LAST_SEVEN = 0xFFFFFFFFFFFFFFL;

  private final Reader in;
  private final char[] buffer = new char[16_000];
  private int position;
  private int limit;
  private long recent;
  private boolean inEndTag;
  private boolean atEnd;
  private long lines;
  private String opening = "";

  RecordPieces(Reader in) {
    this.in = in;
  }

  /** How many lines have ended so far. */
  long lines() {
    return lines;
  }

  /**
   * Drops the rest of the present record, and puts these start tags before what follows. Returns
   * false if the record never ends.
   */
  boolean resumeWith(String startTags) throws IOException {
    char[] dropped = new char[buffer.length];
    while (!atEnd) {
      if (read(dropped, 0, dropped.length) < 0) {
        return false;
      }
    }
    opening = startTags;
    return true;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (!opening.isEmpty()) {
      int count = Math.min(length, opening.length());
      opening.getChars(0, count, into, offset);
      opening = opening.substring(count);
      return count;
    }
    atEnd = false;
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    int count = 0;
    while (count < length && position < limit && !atEnd) {
      char c = buffer[position++];
      into[offset + count++] = c;
      inEndTag = (recent & 0xFF) == '<' ? c == '/' : inEndTag;
      recent = (recent << 8 | Math.min(c, 0xFF)) & LAST_SEVEN;
      atEnd = inEndTag && recent == END;
      lines += c == '\n' ? 1 : 0;
    }
    return limit == 0 ? -1 : count;
  }

  @Override
  public void close() {}
}
