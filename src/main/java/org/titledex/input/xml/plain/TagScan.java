package org.titledex.input.xml.plain;

import org.titledex.bytes.ByteArrays;
import org.titledex.input.pieces.TextPiece;

/**
 * Finds where elements end by their brackets alone, which is all that the reading thread must do
 * for a cut. It is right about XML that is well formed; about the rest, a parser will object.
 */
final class TagScan {
  private TagScan() {}

  /** The end of the first start tag, past any prolog; 0 if there is none. */
  static int afterFirstStartTag(TextPiece text) {
    byte[] in = text.bytes();
    for (int at = nextTag(text, text.from()); at < text.to(); ) {
      boolean other = in[at + 1] == '!' || in[at + 1] == '?';
      int end = other ? afterOther(text, at) : afterTag(text, at);
      if (!other) {
        return end <= text.to() ? end : 0;
      }
      at = nextTag(text, end);
    }
    return 0;
  }

  /** The end of the last of the elements that follow each other from the text's start. */
  static int afterLastWholeElement(TextPiece text) {
    byte[] in = text.bytes();
    int cut = text.from();
    int depth = 0;
    for (int at = nextTag(text, cut); at < text.to() && depth >= 0; ) {
      byte second = in[at + 1];
      int end;
      if (second == '/') {
        end = --depth == 0 ? afterTag(text, at) : at + 2;
      } else if (second == '!' || second == '?') {
        end = afterOther(text, at);
      } else {
        end = afterTag(text, at);
        depth += in[end - 2] == '/' ? 0 : 1;
      }
      cut = depth == 0 && end <= text.to() ? end : cut;
      at = nextTag(text, end);
    }
    return cut;
  }

  private static int nextTag(TextPiece text, int from) {
    return ByteArrays.indexOf(text.bytes(), from, text.to(), '<');
  }

  /** Past the next {@code >} outside quotes; past the text's end if there is none. */
  private static int afterTag(TextPiece text, int start) {
    byte[] in = text.bytes();
    int end = text.to();
    for (int at = start + 1; at < end; ) {
      long word = ByteArrays.wordAt(in, at);
      long marks =
          ByteArrays.matches(word, '>')
              | ByteArrays.matches(word, '"')
              | ByteArrays.matches(word, '\'');
      at += ByteArrays.firstOf(marks);
      if (marks != 0 && in[at] == '>') {
        return at + 1;
      } else if (marks != 0) {
        at = ByteArrays.indexOf(in, at + 1, end, (char) in[at]) + 1;
      }
    }
    return end + 1;
  }

  /** Past a comment, CDATA, an instruction or a declaration, or up to a DTD's declarations. */
  private static int afterOther(TextPiece text, int start) {
    byte[] in = text.bytes();
    if (in[start + 1] == '?') {
      return afterClosing(text, start + 2, '?', 1);
    } else if (in[start + 2] == '-') {
      return afterClosing(text, start + 4, '-', 2);
    } else if (in[start + 2] == '[') {
      return afterClosing(text, start + 3, ']', 2);
    }
    return in[start + 2] == 'D' ? start + 2 : afterTag(text, start);
  }

  /** Past the next {@code >} that follows one mark, or two. */
  private static int afterClosing(TextPiece text, int from, char mark, int marks) {
    byte[] in = text.bytes();
    int at = from + marks;
    while (at < text.to() && (in[at] != '>' || in[at - 1] != mark || in[at - marks] != mark)) {
      at++;
    }
    return at + 1;
  }
}
