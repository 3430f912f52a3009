package org.titledex.input.statements;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * A predicate or a class. Few recur very often, so the destination says once what it makes of each,
 * and may keep more in a subclass. Immutable.
 */
public class IriTerm {
  /** What the destination does with the statements that have a term as their predicate. */
  public enum TermUse {
    /**
     * Nothing. They are passed on only if they are about a blank node or point at one, since they
     * may be all that tells two such nodes apart.
     */
    UNWANTED,
    WANTED,
    /** It wants them, and their objects are classes. */
    GIVES_CLASS
  }

  private final String iri;
  private final byte[] bytes;
  private final TermUse use;

  public IriTerm(String iri, TermUse use) {
    this.iri = iri;
    this.bytes = iri.getBytes(UTF_8);
    this.use = use;
  }

  public final String iri() {
    return iri;
  }

  /** The IRI in UTF-8, not to be changed. */
  public final byte[] bytes() {
    return bytes;
  }

  public final boolean isWanted() {
    return use != TermUse.UNWANTED;
  }

  final boolean givesClass() {
    return use == TermUse.GIVES_CLASS;
  }
}
