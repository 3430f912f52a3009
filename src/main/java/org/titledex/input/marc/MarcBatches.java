package org.titledex.input.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.titledex.input.marc.fields.BibframeWriter;
import org.titledex.input.marc.fields.FieldTable;
import org.titledex.input.marc.fields.MarcRecord;
import org.titledex.input.marc.fields.MarcRecord.Harm;
import org.titledex.input.parsing.AbortException;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.input.parsing.WorkerPool;

/**
 * Takes the records of one MARC file from its reading thread, and has them converted on all cores.
 * No record refers to another, so each batch is a document of its own, next in order to the last.
 */
public final class MarcBatches {
  private static final int BATCH_RECORDS = 500;
  private static final int BATCH_CHARACTERS = 1 << 20;

  private final StatementSink file;
  private final Supplier<FieldTable> tables;
  private final WorkerPool.Backlog backlog;
  private final AtomicLong lost = new AtomicLong();
  private final AtomicReference<String> firstLoss = new AtomicReference<>("");
  private List<Consumer<StatementSink>> batch = new ArrayList<>();
  private long characters;
  private long count;

  public MarcBatches(StatementSink file, Supplier<FieldTable> tables) {
    this.file = file;
    this.tables = tables;
    this.backlog = file.run().workers().backlog();
  }

  /** How messages name a record. */
  static String named(long number, String controlNumber) {
    String id = controlNumber.strip();
    return "record " + number + (id.isEmpty() ? " (no 001)" : " (001 " + id + ")");
  }

  void locateBy(LongSupplier line) {
    file.locateBy(line);
  }

  /** How many records have been added. */
  long count() {
    return count;
  }

  /**
   * Adds a record, which is made later and on any thread.
   *
   * @param line where it starts, or 0 in a binary file
   * @param item its identifier in an OAI-PMH reply
   */
  void add(long line, @Nullable String item, int size, Supplier<MarcRecord> record) {
    long number = ++count;
    FieldTable table = tables.get();
    characters += size;
    enqueue(part -> write(record.get(), number, line, item, table, part));
  }

  /** Withdraws an OAI-PMH item, in its place among the records. */
  public void delete(String item) {
    if (count == 0) {
      file.deleteRecord(item, null);
    } else {
      enqueue(part -> part.deleteRecord(item, null));
    }
  }

  /** Returns when all that was added has been passed on. */
  public void flush() {
    try {
      if (!batch.isEmpty() && !file.run().workers().isStopping()) {
        takeBatch().run();
      }
    } finally {
      backlog.await();
    }
  }

  /** After {@link #flush}, refuses a file in which not one record could be read. */
  public void refuseIfAllBad() {
    if (count > 0 && lost.get() == count) {
      throw new UnreadableException("no MARC record can be read; " + firstLoss.get());
    }
  }

  private void enqueue(Consumer<StatementSink> job) {
    batch.add(job);
    if (batch.size() == BATCH_RECORDS || characters > BATCH_CHARACTERS) {
      backlog.add(takeBatch());
    }
  }

  private Runnable takeBatch() {
    List<Consumer<StatementSink>> jobs = batch;
    batch = new ArrayList<>();
    characters = 0;
    StatementSink part = file.nextPart();
    return () -> {
      try {
        jobs.forEach(job -> job.accept(part));
        part.finish();
      } catch (RuntimeException e) {
        part.discard();
        throw e instanceof AbortException ? e : new AbortException(e);
      }
    };
  }

  private void write(
      MarcRecord record,
      long number,
      long line,
      @Nullable String item,
      FieldTable table,
      StatementSink part) {
    String kind = record.otherKind();
    if (kind != null) {
      part.warn(kind + " record passed over", named(number, record.text("001")), line);
      return;
    }
    new BibframeWriter(record, table, part).write(item);
    for (MarcRecord.Flaw flaw : record.flaws()) {
      if (flaw.harm() == Harm.LOSS || (flaw.harm() == Harm.DOUBT && !record.isLost())) {
        String message = named(number, record.text("001")) + ": " + flaw.message();
        part.warn(flaw.kind(), message, line);
        if (flaw.harm() == Harm.LOSS) {
          lost.incrementAndGet();
          firstLoss.compareAndSet("", message);
        }
      }
    }
  }
}
