package org.titledex.input.pieces;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;

/**
 * A range of a document's text, in valid UTF-8. The array goes on with a little of the text that
 * follows, and then with zeros, so that a scan needs no other check for its end.
 *
 * @param known where the zeros start
 * @param last whether the document ends with it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record TextPiece(byte[] bytes, int from, int to, int known, boolean last) {
  /** How many zeros there are at least. */
  static final int ZEROS = 2 * Long.BYTES;

  public int length() {
    return to - from;
  }

  public String text(int start, int end) {
    return new String(bytes, start, end - start, UTF_8);
  }

  public InputStream stream() {
    return new ByteArrayInputStream(bytes, from, length());
  }

  /** The piece up to a place in the array. */
  public TextPiece before(int end) {
    return new TextPiece(bytes, from, end, known, false);
  }

  /** The piece from a place in the array. */
  public TextPiece after(int start) {
    return new TextPiece(bytes, start, to, known, last);
  }
}
