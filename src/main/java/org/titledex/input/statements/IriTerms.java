package org.titledex.input.statements;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteArrays;
import org.titledex.bytes.Hashes;

/** The terms that a run has met, found by their IRI or by its bytes. Thread-safe. */
public final class IriTerms {
  private static final int REMEMBERED = 1 << 13;
  private static final int LONGEST_REMEMBERED = 500;

  private final Function<String, IriTerm> maker;
  private final Map<String, IriTerm> byIri = new ConcurrentHashMap<>();

  /** Needs no lock, since a term is immutable and a slot's is checked before it is used. */
  private final @Nullable IriTerm[] byEnding = new IriTerm[REMEMBERED];

  public IriTerms(Function<String, IriTerm> maker) {
    this.maker = maker;
  }

  public IriTerm of(String iri) {
    IriTerm term = byIri.get(iri);
    return term != null ? term : make(iri);
  }

  /** The term whose IRI is this range of UTF-8. */
  public IriTerm of(byte[] bytes, int from, int to) {
    int length = to - from;
    if (length < 2 * Long.BYTES || length > LONGEST_REMEMBERED) {
      return of(new String(bytes, from, length, UTF_8));
    }
    long ending =
        Hashes.of(
            ByteArrays.wordAt(bytes, to - Long.BYTES) + length,
            ByteArrays.wordAt(bytes, to - 2 * Long.BYTES));
    int slot = (int) ending & (REMEMBERED - 1);
    IriTerm term = byEnding[slot];
    if (term == null
        || term.bytes().length != length
        || !ByteArrays.same(term.bytes(), 0, bytes, from, length)) {
      term = of(new String(bytes, from, length, UTF_8));
      byEnding[slot] = term;
    }
    return term;
  }

  private IriTerm make(String iri) {
    IriTerm term = maker.apply(iri);
    if (byIri.size() < REMEMBERED && iri.length() <= LONGEST_REMEMBERED) {
      byIri.put(iri, term);
    }
    return term;
  }
}
