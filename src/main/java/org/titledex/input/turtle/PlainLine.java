package org.titledex.input.turtle;

import java.util.Arrays;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.atlas.lib.EscapeStr;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.Iris;
import org.titledex.input.parsing.StatementSink;

/**
 * The fast path for an N-Triples or N-Quads line with nothing odd in it. Makes strings only for
 * wanted statements, and reuses those that recur. Every scan stops at the line end in the buffer.
 *
 * <pre>{@code
 * <urn:a> <urn:title> "Weir"@en <urn:graph> .   read here
 * <a b> <urn:title> 'Weir' . # note              odd, so left to Jena
 * }</pre>
 *
 * On 275,000 lines of real BIBFRAME this took 71 ms of processor time. Jena's parser took 240 ms,
 * and 960 ms when given a line at a time so that a bad line costs only itself (medians of five
 * rounds, in turns, in one run).
 */
final class PlainLine {
  private static final int ODD = -1;
  private static final int SLOTS = 1024;

  /** A term that recurs, with the string to pass on. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Known(char[] written, String value) {}

  private final StatementSink sink;
  private final @Nullable Known[] predicates = new Known[SLOTS];
  private final @Nullable Known[] classes = new Known[SLOTS];
  private char[] chars = new char[0];
  private char[] lastSubjectWritten = new char[256];
  private int lastSubjectLength;
  private String lastSubject = "";
  private boolean escaped;

  PlainLine(StatementSink sink) {
    this.sink = sink;
  }

  /** Reads the line and returns true, or leaves it alone. */
  boolean read(char[] buffer, int start, int end) {
    chars = buffer;
    boolean sameSubject = repeatsSubject(start, end);
    int subjectEnd = sameSubject ? start + lastSubjectLength : resourceEnd(start);
    if (subjectEnd == ODD) {
      return false;
    }
    int predicateStart = afterSpace(subjectEnd);
    int predicateEnd = iriEnd(predicateStart);
    if (predicateEnd == ODD) {
      return false;
    }
    int objectStart = afterSpace(predicateEnd);
    boolean literal = chars[objectStart] == '"';
    int objectEnd = literal ? stringEnd(objectStart, end) : resourceEnd(objectStart);
    int suffixEnd = literal && objectEnd != ODD ? suffixEnd(objectEnd) : objectEnd;
    if (suffixEnd == ODD || !endsStatement(suffixEnd, end)) {
      return false;
    }
    String predicate = known(predicates, predicateStart, predicateEnd);
    if (chars[start] != '_' && chars[objectStart] != '_' && !sink.wants(predicate)) {
      return true;
    }
    if (!sameSubject) {
      rememberSubject(start, subjectEnd);
    }
    if (literal) {
      return literal(predicate, objectStart, objectEnd, suffixEnd);
    }
    String object =
        predicate.equals(StatementSink.TYPE)
            ? known(classes, objectStart, objectEnd)
            : resource(objectStart, objectEnd);
    sink.link(lastSubject, predicate, object);
    return true;
  }

  private boolean literal(String predicate, int start, int end, int suffixEnd) {
    String text = new String(chars, start + 1, end - start - 2);
    if (escaped) {
      try {
        text = EscapeStr.unescapeStr(text);
      } catch (AtlasException e) {
        return false;
      }
    }
    String language =
        chars[end] == '@' ? sink.language(new String(chars, end + 1, suffixEnd - end - 1)) : null;
    String datatype = chars[end] == '^' ? known(classes, end + 2, suffixEnd) : null;
    sink.literal(lastSubject, predicate, text, language, datatype);
    return true;
  }

  private boolean repeatsSubject(int start, int end) {
    int after = start + lastSubjectLength;
    return lastSubjectLength > 0
        && after < end
        && chars[after] == ' '
        && Arrays.equals(chars, start, after, lastSubjectWritten, 0, lastSubjectLength);
  }

  private void rememberSubject(int start, int end) {
    lastSubjectLength = end - start;
    if (lastSubjectLength > lastSubjectWritten.length) {
      lastSubjectWritten = new char[2 * lastSubjectLength];
    }
    System.arraycopy(chars, start, lastSubjectWritten, 0, lastSubjectLength);
    lastSubject = resource(start, end);
  }

  private String known(@Nullable Known[] table, int start, int end) {
    int hash = end - start;
    for (int i = Math.max(start, end - 7); i < end; i++) {
      hash = 31 * hash + chars[i];
    }
    int slot = hash & (SLOTS - 1);
    Known known = table[slot];
    if (known == null
        || !Arrays.equals(chars, start, end, known.written, 0, known.written.length)) {
      known = new Known(Arrays.copyOfRange(chars, start, end), resource(start, end));
      table[slot] = end - start < DocumentLimits.IRI ? known : null;
    }
    return known.value;
  }

  private String resource(int start, int end) {
    return chars[start] == '<'
        ? new String(chars, start + 1, end - start - 2)
        : new String(chars, start, end - start);
  }

  private int resourceEnd(int start) {
    if (chars[start] != '_') {
      return iriEnd(start);
    } else if (chars[start + 1] != ':') {
      return ODD;
    }
    int i = start + 2;
    while (isWordCharacter(chars[i])) {
      i++;
    }
    return i > start + 2 ? i : ODD;
  }

  /** Past the end of a well-formed absolute IRI. */
  private int iriEnd(int start) {
    char[] line = chars;
    if (line[start] != '<') {
      return ODD;
    }
    int i = start + 1;
    while (line[i] >= 'a' && line[i] <= 'z') {
      i++;
    }
    if (i == start + 1 || line[i] != ':') {
      return ODD;
    }
    while (i < line.length && !Iris.forbids(line[i])) {
      i++;
    }
    return line[i] == '>' ? i + 1 : ODD;
  }

  private int stringEnd(int start, int end) {
    escaped = false;
    for (int i = start + 1; i < end; i++) {
      if (chars[i] == '"') {
        return i + 1;
      } else if (chars[i] == '\\') {
        escaped = true;
        i++;
      }
    }
    return ODD;
  }

  /** Past the language tag or datatype, if there is one. */
  private int suffixEnd(int start) {
    if (chars[start] == '^') {
      return chars[start + 1] == '^' ? iriEnd(start + 2) : ODD;
    } else if (chars[start] != '@') {
      return start;
    }
    int i = start + 1;
    while (isWordCharacter(chars[i])) {
      if (chars[i] == '-' && chars[i + 1] == '-') {
        return ODD;
      }
      i++;
    }
    return i > start + 1 ? i : ODD;
  }

  /** Whether just a full stop remains, perhaps after the name of a graph. */
  private boolean endsStatement(int from, int end) {
    int i = afterSpace(from);
    if (chars[i] != '.') {
      i = resourceEnd(i);
      if (i == ODD) {
        return false;
      }
      i = afterSpace(i);
    }
    return chars[i] == '.' && afterSpace(i + 1) == end;
  }

  private int afterSpace(int from) {
    int i = from;
    while (chars[i] == ' ' || chars[i] == '\t') {
      i++;
    }
    return i;
  }

  private static boolean isWordCharacter(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= '0' && c <= '9')
        || (c >= 'A' && c <= 'Z')
        || c == '_'
        || c == '-';
  }
}
