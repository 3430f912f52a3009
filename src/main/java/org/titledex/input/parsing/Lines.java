package org.titledex.input.parsing;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** The lines of a text, however they end. */
public final class Lines {
  private static final int LOOKAHEAD = 4096;

  private final Reader in;
  private final int longest;
  private char[] buffer = new char[DocumentFormat.HEAD];
  private int start;
  private int end = -1;
  private int limit;
  private long number;
  private boolean cut;

  public Lines(Reader in, int longest) {
    this.in = in;
    this.longest = longest;
  }

  /** Moves to the next line; false if none. */
  public boolean next() throws IOException {
    boolean afterReturn = end >= 0 && buffer[end] == '\r';
    number++;
    start = end + 1;
    if (start == limit && !fill()) {
      end = -1;
      return false;
    }
    if (afterReturn && buffer[start] == '\n') {
      start++;
    }
    int length = 0;
    while (true) {
      end = lineEnd(start + length);
      length = end - start;
      if (length > longest) {
        throw DocumentLimits.exceeded(longest, "characters in one line");
      } else if (end < limit) {
        return true;
      } else if (!fill()) {
        cut = true;
        end = limit++;
        buffer[end] = '\n';
        return true;
      }
    }
  }

  private int lineEnd(int from) {
    char[] chars = buffer;
    int stop = limit;
    for (int i = from; i < stop; i++) {
      if (chars[i] <= '\r' && (chars[i] == '\n' || chars[i] == '\r')) {
        return i;
      }
    }
    return stop;
  }

  private boolean fill() throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, limit - start);
      limit -= start;
      start = 0;
    }
    if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * limit, longest + 2));
    }
    int count = in.read(buffer, limit, buffer.length - limit);
    limit += Math.max(0, count);
    return count >= 0;
  }

  /** The number of this line, from 1. */
  public long number() {
    return number;
  }

  /** This line without white space round it, or the byte-order mark of a file joined on. */
  public String text() {
    int from = buffer[start] == '\uFEFF' ? start + 1 : start;
    return new String(buffer, from, end - from).strip();
  }

  /** Whether the text ends in this line, with no line end. */
  public boolean isCut() {
    return cut;
  }

  /** The start of what follows this line. */
  public String following() throws IOException {
    int length = end - start;
    for (boolean more = !cut; more && limit - end < LOOKAHEAD && length < longest - LOOKAHEAD; ) {
      more = fill();
      end = start + length;
    }
    return new String(buffer, end, Math.min(limit - end, LOOKAHEAD)).strip();
  }
}
