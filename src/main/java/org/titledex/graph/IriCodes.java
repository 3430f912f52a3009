package org.titledex.graph;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.model.TitledexException;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;
import org.titledex.vocabulary.Vocabulary;
import org.titledex.vocabulary.Vocabulary.Meaning;

/**
 * The four-byte codes that stand for predicates and classes in stored descriptions. A code is a
 * hash of the IRI, not of its meaning, so a description can be read again under a changed
 * vocabulary. Immutable.
 */
public final class IriCodes {
  /** A predicate that is read. */
  public record Verb(int code, Meaning meaning) {
    public Property property() {
      return meaning.property();
    }

    /** Whether a link made with it must be found from its object. */
    public boolean isTracked() {
      return meaning.inverse() || property().is(Property.Trait.FOLLOWED_BACK);
    }
  }

  /** A class that has a type. */
  public record KnownClass(int code, String iri, Type type) {}

  private final Map<String, Verb> verbsByIri = new HashMap<>();
  private final CodeTable<Verb> verbsByCode;
  private final Map<String, KnownClass> classesByIri = new HashMap<>();
  private final CodeTable<KnownClass> classesByCode;
  private final Set<Property> withInverse = new HashSet<>();
  private final Set<Meaning> tracked = new LinkedHashSet<>();

  /** The codes of a vocabulary. */
  public IriCodes(Vocabulary vocabulary) {
    Set<Integer> verbCodes = new HashSet<>();
    Set<Integer> classCodes = new HashSet<>();
    vocabulary
        .predicates()
        .forEach(
            (iri, meaning) -> {
              Verb verb = new Verb(codeOf(iri), meaning);
              verbsByIri.put(iri, verb);
              refuseClash(iri, verbCodes.add(verb.code()));
              if (meaning.inverse()) {
                withInverse.add(meaning.property());
              }
              if (verb.isTracked()) {
                tracked.add(meaning);
              }
            });
    vocabulary
        .types()
        .forEach(
            (iri, type) -> {
              KnownClass known = new KnownClass(codeOf(iri), iri, type);
              classesByIri.put(iri, known);
              refuseClash(iri, classCodes.add(known.code()));
            });
    verbsByCode = new CodeTable<>(verbsByIri.values(), Verb::code);
    classesByCode = new CodeTable<>(classesByIri.values(), KnownClass::code);
  }

  /** Every way in which one description can cite another and be found from it. */
  public Set<Meaning> tracked() {
    return Collections.unmodifiableSet(tracked);
  }

  boolean hasInverse(Property property) {
    return withInverse.contains(property);
  }

  public @Nullable Verb verb(String iri) {
    return verbsByIri.get(iri);
  }

  public @Nullable Verb verb(int code) {
    return verbsByCode.get(code);
  }

  public @Nullable KnownClass knownClass(String iri) {
    return classesByIri.get(iri);
  }

  public @Nullable KnownClass knownClass(int code) {
    return classesByCode.get(code);
  }

  /** The code of any IRI, in the vocabulary or not. */
  public static int codeOf(String iri) {
    return (int) Hashes.of(iri);
  }

  /** A predicate that has this meaning, the same on every run. */
  public @Nullable Verb verbFor(Meaning meaning) {
    return verbsByIri.values().stream()
        .filter(verb -> verb.meaning().equals(meaning))
        .min(Comparator.comparingInt(Verb::code))
        .orElse(null);
  }

  private static void refuseClash(String iri, boolean isNew) {
    if (!isNew) {
      throw new TitledexException(
          "index-config/vocabulary: "
              + iri
              + " has the same code as another term; leave one of them out");
    }
  }
}
