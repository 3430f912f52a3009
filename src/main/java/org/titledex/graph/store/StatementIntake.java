package org.titledex.graph.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Citation;
import org.titledex.graph.IriCodes;
import org.titledex.graph.IriCodes.Verb;
import org.titledex.input.parsing.Destination;
import org.titledex.input.parsing.DocumentStatements;
import org.titledex.input.parsing.Warnings;
import org.titledex.vocabulary.Property;

/**
 * Takes the statements of a run, a document at a time and several at once, and files their
 * descriptions in a {@link StagingStore}.
 */
public final class StatementIntake implements Destination {
  /** The longest IRI of a described resource, in characters. */
  public static final int LONGEST_IRI = 2000;

  private static final int DOCUMENTS_NOTED = 50_000;
  private static final int CLASSES_COUNTED = 200;
  private static final int CLASSES_NAMED = 3;

  /** A document that was read, and the commonest classes in it. */
  public record ReadDocument(long order, String name, List<String> classes) {}

  private final IriCodes codes;
  private final StagingStore stage;
  private final Path folder;
  private final Warnings warnings;
  private final List<ReadDocument> sources = Collections.synchronizedList(new ArrayList<>());

  /** An intake that keeps its temporary files in a folder. */
  public StatementIntake(IriCodes codes, StagingStore stage, Path folder, Warnings warnings) {
    this.codes = codes;
    this.stage = stage;
    this.folder = folder;
    this.warnings = warnings;
  }

  @Override
  public boolean wants(String predicate) {
    return codes.reads(predicate);
  }

  @Override
  public DocumentStatements open(String name, long order) {
    return new DocumentIntake(name, order);
  }

  /** The documents that were read to their end, in order; of a very large run, only some. */
  public List<ReadDocument> sources() {
    return sources.stream().sorted(Comparator.comparingLong(ReadDocument::order)).toList();
  }

  private final class DocumentIntake implements DocumentStatements {
    private final String name;
    private final long order;
    private final Fragments fragments = new Fragments(codes, folder);
    private final Map<String, Integer> classes = new HashMap<>();

    DocumentIntake(String name, long order) {
      this.name = name;
      this.order = order;
    }

    @Override
    public void link(String subject, String predicate, String object) {
      Verb verb = verbFor(subject, predicate);
      if (verb == null || isOverlong(object)) {
        return;
      }
      if (verb.property() == Property.TYPE
          && (classes.size() < CLASSES_COUNTED || classes.containsKey(object))) {
        classes.merge(object, 1, Integer::sum);
      }
      fragments.addLink(subject, verb, object);
    }

    @Override
    public void literal(String subject, String predicate, String text, @Nullable String language) {
      Verb verb = verbFor(subject, predicate);
      if (verb != null) {
        fragments.addLiteral(
            subject, verb, text, language == null || language.isEmpty() ? null : language);
      }
    }

    /** The verb to store the statement's object under, or null if there is no more to do. */
    private @Nullable Verb verbFor(String subject, String predicate) {
      Verb verb = codes.verb(predicate);
      if (verb == null || isOverlong(subject)) {
        return null;
      }
      if (verb.property().is(Property.Trait.PRESENCE_ONLY)) {
        fragments.addPresence(subject, verb);
        return null;
      }
      return verb;
    }

    private boolean isOverlong(String iri) {
      if (iri.length() > LONGEST_IRI) {
        warnings.add(
            "statement left out: an IRI is longer than " + LONGEST_IRI + " characters",
            name + ": " + iri);
      }
      return iri.length() > LONGEST_IRI;
    }

    @Override
    public void finish() {
      try (fragments;
          BlankNodes blanks = new BlankNodes(fragments, folder)) {
        fragments.seal();
        new ResourceAssembler(
                fragments, blanks, this::file, (kind, id) -> warnings.add(kind, name + ": " + id))
            .run();
      }
      if (sources.size() < DOCUMENTS_NOTED) {
        sources.add(
            new ReadDocument(
                order,
                name,
                classes.entrySet().stream()
                    .sorted(
                        Map.Entry.<String, Integer>comparingByValue()
                            .reversed()
                            .thenComparing(Map.Entry.comparingByKey()))
                    .limit(CLASSES_NAMED)
                    .map(counted -> counted.getKey() + " (" + counted.getValue() + ")")
                    .toList()));
      }
    }

    private void file(String id, BytesRef description, List<Citation> citations) {
      stage.add(id, order, description, citations);
      for (Citation citation : citations) {
        if (!citation.meaning().inverse()
            && citation.meaning().property().is(Property.Trait.LEADS_TO_RECORD)) {
          stage.add(citation.target(), order, new BytesRef(), List.of());
        }
      }
    }

    @Override
    public void discard() {
      fragments.close();
    }
  }
}
