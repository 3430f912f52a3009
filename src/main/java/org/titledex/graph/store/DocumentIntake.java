package org.titledex.graph.store;

import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.graph.IriCodes.Verb;
import org.titledex.graph.blank.BlankStatements;
import org.titledex.graph.store.RecordKeys.LastWord;
import org.titledex.graph.store.StatementIntake.ReadDocument;
import org.titledex.input.parsing.DocumentStatements;
import org.titledex.vocabulary.Property;

/** Takes the statements of one document, and assembles them a {@link Delivery} at a time. */
final class DocumentIntake implements DocumentStatements {
  private static final int CLASSES_COUNTED = 200;
  private static final int CLASSES_NAMED = 3;

  private final StatementIntake run;
  private final String name;
  private final Map<String, Integer> classes = new HashMap<>();
  private Delivery delivery;
  private Fragments fragments;
  private BlankStatements blanks;
  private boolean stated;
  private boolean deletes;

  DocumentIntake(StatementIntake run, String name, long order) {
    this.run = run;
    this.name = name;
    delivery = new Delivery(order, 0, 0, Delivery.hashOfFile(name));
    fragments = run.newFragments();
    blanks = run.newBlankStatements();
  }

  @Override
  public void link(String subject, String predicate, String object) {
    blanks.addLink(subject, predicate, object);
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
    String tag = language == null || language.isEmpty() ? null : language;
    blanks.addLiteral(subject, predicate, text, tag);
    Verb verb = verbFor(subject, predicate);
    if (verb != null) {
      fragments.addLiteral(subject, verb, text, tag);
    }
  }

  @Override
  public void beginRecord(String key) {
    startNext(key, false);
  }

  @Override
  public void deleteRecord(String key) {
    deletes = true;
    startNext(key, true);
  }

  @Override
  public void noteUnwanted() {
    stated = true;
  }

  @Override
  public void finish() {
    assemble();
    run.finished(
        new ReadDocument(
            delivery.order(),
            name,
            !stated && !deletes,
            deletes,
            classes.entrySet().stream()
                .sorted(
                    Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(CLASSES_NAMED)
                .map(counted -> counted.getKey() + " (" + counted.getValue() + ")")
                .toList()));
  }

  @Override
  public void discard() {
    fragments.close();
    blanks.close();
    if (delivery.record() > 0) {
      run.keys().discard(delivery.order());
    }
  }

  private void startNext(String key, boolean deleted) {
    assemble();
    int record = delivery.record() + 1;
    delivery =
        new Delivery(delivery.order(), record, deleted ? 0 : Hashes.of(key), delivery.file());
    run.keys().add(new LastWord(key, deleted, delivery.order(), record));
    fragments = run.newFragments();
    blanks = run.newBlankStatements();
  }

  private void assemble() {
    try (Fragments statements = fragments;
        BlankStatements hashed = blanks) {
      statements.seal();
      new ResourceAssembler(
              statements,
              run.blankIds().of(hashed),
              (id, description, citations, rank, withBlankId) -> {
                BytesRef note = delivery.toNote(rank);
                if (withBlankId) {
                  run.holdBack(id, delivery.order(), note, description);
                } else {
                  run.file(id, delivery.order(), note, description, citations);
                }
              },
              this::warn)
          .run();
    }
  }

  /** The verb to store the statement's object under, or null if there is no more to do. */
  private @Nullable Verb verbFor(String subject, String predicate) {
    stated = true;
    Verb verb = run.codes().verb(predicate);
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
    int longest = StatementIntake.LONGEST_IRI;
    if (iri.length() > longest) {
      warn("statement left out: an IRI is longer than " + longest + " characters", iri);
    }
    return iri.length() > longest;
  }

  private void warn(String kind, String id) {
    run.warnings().add(kind, name + ": " + id);
  }
}
