package org.titledex.input.xml;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.titledex.input.parsing.DocumentLimits;

/**
 * Text as an XML parser can take it. A character that XML forbids becomes a space, since catalogs
 * are full of stray controls. White space before the declaration goes, and so does the byte-order
 * mark of a document that was joined on.
 */
final class XmlCharacters extends Reader {
  private final Reader in;
  private final BiConsumer<String, String> warn;
  private boolean started;
  private long linesSkipped;
  private long delivered;
  private long eventStart;

  XmlCharacters(Reader in, BiConsumer<String, String> warn) {
    this.in = in;
    this.warn = warn;
  }

  /** How many blank lines came before the first that the parser counts. */
  long linesSkipped() {
    return linesSkipped;
  }

  long delivered() {
    return delivered;
  }

  /** Bounds the next event, as the parser has no limit for names and declarations. */
  void startEvent() {
    eventStart = delivered;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int kept = 0;
    while (kept == 0) {
      if (delivered - eventStart > DocumentLimits.TOKEN) {
        throw DocumentLimits.tokenTooLong();
      }
      int count = in.read(into, offset, length);
      if (count <= 0) {
        return count;
      }
      delivered += count;
      kept = started && isClean(into, offset, count) ? count : mend(into, offset, count);
    }
    return kept;
  }

  private static boolean isClean(char[] text, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      char c = text[i];
      if ((c < ' ' || c >= '\uFEFF') && (c == '\uFEFF' || isForbidden(c))) {
        return false;
      }
    }
    return true;
  }

  private int mend(char[] text, int offset, int count) {
    int end = offset;
    for (int i = offset; i < offset + count; i++) {
      char c = text[i];
      started |= c > ' ' && c != '\uFEFF';
      if (!started) {
        linesSkipped += c == '\n' ? 1 : 0;
      } else if (isForbidden(c)) {
        int from = Math.max(offset, end - 30);
        warn.accept(
            "character that XML forbids",
            String.format(
                Locale.ROOT,
                "U+%04X read as a space, after \"%s\"",
                (int) c,
                new String(text, from, end - from)));
        text[end++] = ' ';
      } else if (c != '\uFEFF') {
        text[end++] = c;
      }
    }
    return end - offset;
  }

  private static boolean isForbidden(char c) {
    return c < ' ' ? c != '\n' && c != '\r' && c != '\t' : c >= '\uFFFE';
  }

  @Override
  public void close() {}
}
