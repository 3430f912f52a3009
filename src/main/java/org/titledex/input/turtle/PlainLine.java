package org.titledex.input.turtle;

import org.apache.jena.atlas.AtlasException;
import org.apache.jena.atlas.lib.EscapeStr;
import org.titledex.bytes.ByteArrays;
import org.titledex.bytes.Hashes;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.Iris;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.pieces.TextPiece;
import org.titledex.input.statements.IriTerm;
import org.titledex.input.statements.IriTerms;
import org.titledex.input.statements.StatementBatch;

/**
 * The fast path for an N-Triples or N-Quads line with nothing odd in it, which goes from bytes to
 * the batch with no string made. Every scan stops at a line end, or at the zeros after the piece.
 *
 * <pre>{@code
 * <urn:a> <urn:title> "Weir"@en <urn:graph> .   read here
 * <a b> <urn:title> 'Weir' . # note              odd, so left to Jena
 * }</pre>
 *
 * 12 MB of BIBFRAME took 40 ms of processor time from bytes to staged descriptions this way, and
 * 246 ms through Jena's parser (medians of five warm rounds, in turns, in one run).
 */
final class PlainLine {
  static final int ODD = -1;

  private final TextPiece piece;
  private final byte[] bytes;
  private final StatementSink sink;
  private final StatementBatch batch;
  private final IriTerms terms;
  private boolean escaped;

  /** Where the last subject was written, and its node. */
  private int subjectStart;

  private int subjectLength;
  private int subject;

  PlainLine(TextPiece piece, StatementSink sink) {
    this.piece = piece;
    this.bytes = piece.bytes();
    this.sink = sink;
    this.batch = sink.batch();
    this.terms = sink.run().terms();
  }

  /** To be called when the batch may have been passed on, and its nodes with it. */
  void forgetSubject() {
    subjectLength = 0;
  }

  /** Reads the line that starts here and returns its end, or leaves it alone as {@link #ODD}. */
  int read(int start) {
    boolean sameSubject = repeatsSubject(start);
    int subjectEnd = sameSubject ? start + subjectLength : resourceEnd(start);
    if (subjectEnd == ODD) {
      return ODD;
    }
    int predicateStart = afterSpace(subjectEnd);
    int predicateEnd = iriEnd(predicateStart);
    if (predicateEnd == ODD) {
      return ODD;
    }
    int objectStart = afterSpace(predicateEnd);
    boolean literal = bytes[objectStart] == '"';
    int objectEnd = literal ? stringEnd(objectStart) : resourceEnd(objectStart);
    int suffixEnd = literal && objectEnd != ODD ? suffixEnd(objectEnd) : objectEnd;
    int end = suffixEnd == ODD ? ODD : lineEnd(suffixEnd);
    if (end == ODD || end - start > DocumentLimits.LITERAL) {
      return ODD;
    }

    IriTerm predicate = terms.of(bytes, predicateStart + 1, predicateEnd - 1);
    if (!predicate.isWanted() && bytes[start] != '_' && bytes[objectStart] != '_') {
      batch.drop();
      return end;
    }
    if (!sameSubject) {
      subjectStart = start;
      subjectLength = subjectEnd - start;
      subject = node(start, subjectEnd);
    }
    if (literal) {
      return literal(predicate, objectStart, objectEnd, suffixEnd) ? end : ODD;
    } else if (bytes[objectStart] == '_') {
      batch.link(subject, predicate, node(objectStart, objectEnd));
    } else {
      batch.link(subject, predicate, bytes, objectStart + 1, objectEnd - 1);
    }
    return end;
  }

  private boolean literal(IriTerm predicate, int start, int end, int suffixEnd) {
    String unescaped = null;
    if (escaped) {
      try {
        unescaped = EscapeStr.unescapeStr(piece.text(start + 1, end - 1));
      } catch (AtlasException e) {
        return false;
      }
    }
    String language = bytes[end] == '@' ? sink.language(piece.text(end + 1, suffixEnd)) : null;
    if (bytes[end] == '^'
        && predicate.isWanted()
        && StatementSink.isDateType(terms.of(bytes, end + 3, suffixEnd - 1).iri())) {
      sink.checkDate(unescaped != null ? unescaped : piece.text(start + 1, end - 1));
    }
    if (unescaped != null) {
      batch.literal(subject, predicate, unescaped, language);
    } else {
      batch.literal(subject, predicate, bytes, start + 1, end - 1, language);
    }
    return true;
  }

  private boolean repeatsSubject(int start) {
    int after = start + subjectLength;
    return subjectLength > 0
        && after < piece.to()
        && bytes[after] == ' '
        && ByteArrays.same(bytes, start, bytes, subjectStart, subjectLength);
  }

  private int node(int start, int end) {
    return bytes[start] == '<'
        ? batch.named(bytes, start + 1, end - 1)
        : batch.blank(Hashes.of(bytes, start, end));
  }

  private int resourceEnd(int start) {
    if (bytes[start] != '_') {
      return iriEnd(start);
    } else if (bytes[start + 1] != ':') {
      return ODD;
    }
    int i = start + 2;
    while (isWordCharacter(bytes[i])) {
      i++;
    }
    return i > start + 2 && i - start <= DocumentLimits.IRI ? i : ODD;
  }

  /** Past the end of a well-formed absolute IRI. */
  private int iriEnd(int start) {
    if (bytes[start] != '<' || !Iris.hasPlainScheme(bytes, start + 1)) {
      return ODD;
    }
    int i = Iris.endOfAllowed(bytes, start + 1);
    return bytes[i] == '>' && i - start <= DocumentLimits.IRI ? i + 1 : ODD;
  }

  private int stringEnd(int start) {
    escaped = false;
    for (int i = start + 1; i < piece.to(); ) {
      long word = ByteArrays.wordAt(bytes, i);
      long marks =
          ByteArrays.matches(word, '"')
              | ByteArrays.matches(word, '\\')
              | ByteArrays.matches(word, '\n')
              | ByteArrays.matches(word, '\r');
      i += ByteArrays.firstOf(marks);
      if (marks == 0) {
        continue;
      } else if (bytes[i] != '\\' || bytes[i + 1] < ' ') {
        return bytes[i] == '"' ? i + 1 : ODD;
      }
      escaped = true;
      i += 2;
    }
    return ODD;
  }

  /** Past the language tag or datatype, if there is one. */
  private int suffixEnd(int start) {
    if (bytes[start] == '^') {
      return bytes[start + 1] == '^' ? iriEnd(start + 2) : ODD;
    } else if (bytes[start] != '@') {
      return start;
    }
    int i = start + 1;
    while (isWordCharacter(bytes[i])) {
      if (bytes[i] == '-' && bytes[i + 1] == '-') {
        return ODD;
      }
      i++;
    }
    return i > start + 1 ? i : ODD;
  }

  /** The end of the line, if just a full stop remains, perhaps after the name of a graph. */
  private int lineEnd(int from) {
    int i = afterSpace(from);
    if (bytes[i] != '.') {
      i = resourceEnd(i);
      if (i == ODD) {
        return ODD;
      }
      i = afterSpace(i);
    }
    int end = afterSpace(i + 1);
    boolean ends = bytes[end] == '\n' || bytes[end] == '\r' || end == piece.to();
    return bytes[i] == '.' && ends ? end : ODD;
  }

  private int afterSpace(int from) {
    int i = from;
    while (bytes[i] == ' ' || bytes[i] == '\t') {
      i++;
    }
    return i;
  }

  private static boolean isWordCharacter(byte c) {
    return (c >= 'a' && c <= 'z')
        || (c >= '0' && c <= '9')
        || (c >= 'A' && c <= 'Z')
        || c == '_'
        || c == '-';
  }
}
