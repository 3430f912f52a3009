package org.titledex.graph.fragments;

import org.jspecify.annotations.Nullable;
import org.titledex.graph.IriCodes;
import org.titledex.graph.IriCodes.KnownClass;
import org.titledex.graph.IriCodes.Verb;
import org.titledex.input.statements.IriTerm;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Property.Trait;

/** A predicate or a class, with all that the writing of a fragment asks about it. Immutable. */
public final class CodedTerm extends IriTerm {
  final int code;
  final boolean presenceOnly;
  final boolean knownClass;

  /** The facts that it gives a subject as its predicate. */
  final int asPredicate;

  /** Those that it gives as its class. */
  final int asClass;

  public CodedTerm(String iri, IriCodes codes) {
    this(iri, codes.verb(iri), codes.knownClass(iri));
  }

  private CodedTerm(String iri, @Nullable Verb verb, @Nullable KnownClass known) {
    super(
        iri,
        verb == null
            ? TermUse.UNWANTED
            : verb.property() == Property.TYPE ? TermUse.GIVES_CLASS : TermUse.WANTED);
    code = IriCodes.codeOf(iri);
    presenceOnly = verb != null && verb.property().is(Trait.PRESENCE_ONLY);
    knownClass = known != null;
    asPredicate = verb == null ? 0 : factsOf(verb);
    asClass =
        known == null
            ? 0
            : switch (known.type().role()) {
              case RECORD -> FragmentLayout.RECORD;
              case IGNORED -> FragmentLayout.IGNORED;
              case DETAIL -> 0;
            };
  }

  private static int factsOf(Verb verb) {
    Property property = verb.property();
    return FragmentLayout.STATED
        | (property.is(Trait.NAMES) ? FragmentLayout.NAMED : 0)
        | (verb.isTracked() ? FragmentLayout.CITING : 0)
        | (property == Property.OWN_DESCRIPTION ? FragmentLayout.DESCRIBED : 0)
        | (property == Property.FIRST ? FragmentLayout.LIST_CELL : 0);
  }
}
