package org.titledex.graph.store;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.graph.fragments.FragmentWriter;
import org.titledex.graph.fragments.FragmentWriter.FragmentBlock;
import org.titledex.graph.fragments.Fragments;
import org.titledex.graph.store.RecordKeys.LastWord;
import org.titledex.graph.store.StatementIntake.ReadDocument;
import org.titledex.input.parsing.DocumentStatements;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.WorkerPool;
import org.titledex.input.statements.IriTerm;
import org.titledex.input.statements.RecordOrigin;
import org.titledex.input.statements.StatementBatch;

/** Takes the statements of one document, and assembles them a {@link Delivery} at a time. */
final class DocumentIntake implements DocumentStatements {
  private static final int CLASSES_COUNTED = 200;
  private static final int CLASSES_NAMED = 3;

  private final StatementIntake run;
  private final String name;
  private final Map<String, long[]> classes = new HashMap<>();
  private Delivery delivery;
  private Fragments fragments;
  private @Nullable RecordOrigin origin;
  private boolean stated;
  private boolean deletes;

  DocumentIntake(StatementIntake run, String name, long order) {
    this.run = run;
    this.name = name;
    delivery = new Delivery(order, 0, 0, Delivery.hashOfFile(name));
    fragments = run.newFragments();
  }

  @Override
  public Runnable prepare(StatementBatch batch) {
    FragmentWriter writer = run.writers().take();
    FragmentBlock block = writer.write(batch);
    run.writers().giveBack(writer);
    return () -> add(block);
  }

  @Override
  public void beginRecord(String key, @Nullable RecordOrigin origin) {
    startNext(key, false, origin);
  }

  @Override
  public void loseRecord(String key) {
    stated = true;
    run.keys().lose(key);
  }

  @Override
  public void deleteRecord(String key, @Nullable RecordOrigin origin) {
    deletes = true;
    startNext(key, true, origin);
  }

  @Override
  public void finish(WorkerPool workers) {
    assemble(workers);
    run.finished(
        new ReadDocument(
            delivery.order(),
            name,
            !stated && !deletes,
            deletes,
            classes.entrySet().stream()
                .map(counted -> Map.entry(counted.getKey(), counted.getValue()[0]))
                .sorted(
                    Map.Entry.<String, Long>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(CLASSES_NAMED)
                .map(counted -> counted.getKey() + " (" + counted.getValue() + ")")
                .toList()));
  }

  @Override
  public void discard() {
    fragments.close();
    if (delivery.record() > 0) {
      run.keys().discard(delivery.order());
    }
  }

  private void add(FragmentBlock block) {
    stated = true;
    fragments.add(block.bytes());
    for (String iri : block.overlong()) {
      warn(StatementSink.LONG_IRI, iri);
    }
    for (IriTerm type : block.classes()) {
      long[] count = classes.get(type.iri());
      if (count != null) {
        count[0]++;
      } else if (classes.size() < CLASSES_COUNTED) {
        classes.put(type.iri(), new long[] {1});
      }
    }
  }

  private void startNext(String key, boolean deleted, @Nullable RecordOrigin next) {
    assemble(null);
    origin = next;
    int record = delivery.record() + 1;
    delivery =
        new Delivery(delivery.order(), record, deleted ? 0 : Hashes.of(key), delivery.file());
    run.keys().add(new LastWord(key, deleted, delivery.order(), record, delivery.file(), next));
    fragments = run.newFragments();
  }

  private void assemble(@Nullable WorkerPool workers) {
    try (Fragments statements = fragments) {
      statements.seal();
      new DeliveryAssembly(delivery, origin, statements, new BlankRecordMarks(), run.benches())
          .run(workers, warning -> warn(warning.kind(), warning.id()));
    }
  }

  private void warn(String kind, String id) {
    run.warnings().add(kind, name + ": " + id, delivery.order());
  }
}
