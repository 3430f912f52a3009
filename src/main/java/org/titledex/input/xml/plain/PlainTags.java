package org.titledex.input.xml.plain;

import static org.titledex.input.xml.plain.NotPlainException.unless;

import java.util.Arrays;
import org.titledex.bytes.ByteArrays;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.pieces.TextPiece;
import org.titledex.input.statements.IriTerms;

/**
 * Steps from tag to tag through XML that is well formed and has only elements, text, comments and
 * the references that need no DTD. Anything else is a {@link NotPlainException}.
 */
final class PlainTags {
  /** What {@link #next} has come to. An empty element gives both. */
  enum TagKind {
    START,
    END,
    NO_MORE
  }

  private static final int MOST_ATTRIBUTES = 256;
  private static final long SPACES = ' ' * ByteArrays.EACH;

  /** The text before the present tag; empty if that was just white space. */
  final XmlText text = new XmlText();

  /** The present start tag's attributes, but for the declarations of namespaces. */
  int attributes;

  XmlName[] attributeNames = {};
  XmlText[] values = {};

  private final XmlNames names = new XmlNames();
  private final XmlName[] open = new XmlName[DocumentLimits.NESTING];
  private final IriTerms terms;
  private byte[] in = {};
  private int at;
  private int end;
  private int depth;
  private boolean empty;
  private int tagStart;
  private int counted;
  private long line = 1;

  PlainTags(IriTerms terms) {
    this.terms = terms;
  }

  /** Goes on from a place in another text, as if that text followed the last. */
  void continueIn(TextPiece piece, int start) {
    line += ByteArrays.lineEnds(in, counted, end);
    in = piece.bytes();
    at = tagStart = start;
    counted = piece.from();
    end = piece.to();
  }

  /** How many elements are open, counting one that is starting but not one that is ending. */
  int depth() {
    return depth;
  }

  /** The name of the element that is starting. */
  XmlName name() {
    return open[depth - 1];
  }

  /** The line on which the present tag starts. */
  long line() {
    line += ByteArrays.lineEnds(in, counted, tagStart);
    counted = tagStart;
    return line;
  }

  TagKind next() {
    text.clear();
    if (empty) {
      empty = false;
      names.leave(depth--);
      return TagKind.END;
    } else if (!skipToTag()) {
      return TagKind.NO_MORE;
    }
    tagStart = at;
    boolean ending = in[at + 1] == '/';
    at = ending ? endTag(at + 2) : startTag(at + 1);
    unless(at <= end);
    return ending ? TagKind.END : TagKind.START;
  }

  private boolean skipToTag() {
    while (true) {
      int first = afterSpace(at);
      if (first >= end) {
        return false;
      }
      at = in[first] == '<' ? first : text.read(in, at, '<');
      if (in[at + 1] != '!') {
        return true;
      }
      unless(at == first);
      at = comment(at + 2);
    }
  }

  /** A third of a typical file is indentation. */
  private int afterSpace(int from) {
    int i = from;
    while (true) {
      byte c = in[i];
      if (c != ' ' && c != '\n' && c != '\t' && c != '\r') {
        return i;
      }
      i += 1 + ByteArrays.firstOf(ByteArrays.wordAt(in, i + 1) ^ SPACES);
    }
  }

  private int comment(int start) {
    unless(in[start] == '-' && in[start + 1] == '-');
    int i = start + 2;
    for (; in[i] != '-' || in[i + 1] != '-'; i++) {
      if ((in[i] & 0xFF) < ' ' || in[i] == (byte) 0xEF) {
        XmlText.standsForItself(in, i, '<');
      }
    }
    unless(in[i + 2] == '>' && i < end && i - start < DocumentLimits.LITERAL);
    return i + 3;
  }

  private int endTag(int start) {
    unless(depth > 0);
    byte[] name = open[depth - 1].written;
    unless(start + name.length < end && ByteArrays.same(name, 0, in, start, name.length));
    int i = afterSpace(start + name.length);
    unless(in[i] == '>');
    names.leave(depth--);
    return i + 1;
  }

  private int startTag(int start) {
    unless(depth < open.length);
    XmlName name = names.at(in, start);
    open[depth++] = name;
    attributes = 0;
    int i = start + name.written.length;
    if (in[i] != '>') {
      i = readAttributes(i);
      empty = in[i] == '/';
      i += empty ? 1 : 0;
      unless(in[i] == '>');
    }
    name.resolve(terms);
    return i + 1;
  }

  private int readAttributes(int start) {
    int count = 0;
    int i = start;
    for (int next; (next = afterSpace(i)) > i && in[next] != '>' && in[next] != '/'; count++) {
      if (count == values.length) {
        makeRoom();
      }
      attributeNames[count] = names.at(in, next);
      i = afterSpace(next + attributeNames[count].written.length);
      unless(in[i] == '=');
      i = afterSpace(i + 1);
      unless(in[i] == '"' || in[i] == '\'');
      i = values[count].read(in, i + 1, (char) in[i]) + 1;
    }
    if (count == 1 && !attributeNames[0].declares) {
      attributes = 1;
      attributeNames[0].resolve(terms);
    } else {
      sortOut(count);
    }
    return afterSpace(i);
  }

  /** Takes the declarations out, and refuses what may be one attribute given twice. */
  private void sortOut(int count) {
    for (int i = 0; i < count; i++) {
      XmlName name = attributeNames[i];
      for (int earlier = 0; earlier < i; earlier++) {
        XmlName other = attributeNames[earlier];
        unless(name.declares != other.declares || !name.local.equals(other.local));
      }
    }
    for (int i = 0; i < count; i++) {
      XmlText value = values[i];
      if (attributeNames[i].declares) {
        names.declare(attributeNames[i], value.toString(), depth);
      } else {
        attributeNames[attributes] = attributeNames[i];
        values[i] = values[attributes];
        values[attributes++] = value;
      }
    }
    for (int i = 0; i < attributes; i++) {
      attributeNames[i].resolve(terms);
    }
  }

  private void makeRoom() {
    int count = values.length;
    unless(count < MOST_ATTRIBUTES);
    attributeNames = Arrays.copyOf(attributeNames, count + 1);
    values = Arrays.copyOf(values, count + 1);
    values[count] = new XmlText();
  }
}
