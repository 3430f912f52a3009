package org.titledex.graph.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.ByteReader;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;
import org.titledex.bytes.Spares;
import org.titledex.graph.IriCodes;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.blank.BlankIds;
import org.titledex.graph.blank.BlankStatements;
import org.titledex.graph.blank.IdTerms;
import org.titledex.graph.fragments.CodedTerm;
import org.titledex.graph.fragments.FragmentWriter;
import org.titledex.graph.fragments.Fragments;
import org.titledex.graph.fragments.Subjects;
import org.titledex.graph.spill.SpillFile;
import org.titledex.input.parsing.Destination;
import org.titledex.input.parsing.DocumentStatements;
import org.titledex.input.parsing.Warnings;
import org.titledex.input.statements.IriTerm;

/**
 * Takes the statements of a run, a document at a time and several at once, and files their
 * descriptions in a {@link StagingStore}, each with its {@link Delivery} as the note.
 */
public final class StatementIntake implements Destination, AutoCloseable {
  private static final int DOCUMENTS_NOTED = 50_000;
  private static final int BEST_RANK = 3;

  /** The order of the descriptions that stand in for unreadable records. */
  private static final long STAND_INS = Long.MAX_VALUE;

  /** A document that was read: whether it said nothing, or deleted, and its commonest classes. */
  public record ReadDocument(
      long order, String name, boolean empty, boolean deletes, List<String> classes) {}

  private final IriCodes codes;
  private final IdTerms idTerms;
  private final StagingStore stage;
  private final Path folder;
  private final Warnings warnings;
  private final BlankIds blankIds;
  private final RecordKeys keys;
  private final Spares<AssemblyBench> benches;
  private final Spares<FragmentWriter> writers = new Spares<>(FragmentWriter::new);
  private final List<ReadDocument> documents = new ArrayList<>();

  /** The descriptions that wait for the lasting ids of blank nodes. */
  private final SpillFile heldBack;

  /**
   * An intake with its temporary files in a folder, whose blank nodes have ids from these terms.
   */
  public StatementIntake(
      IriCodes codes, IdTerms idTerms, StagingStore stage, Path folder, Warnings warnings) {
    this.codes = codes;
    this.idTerms = idTerms;
    this.stage = stage;
    this.folder = folder;
    this.warnings = warnings;
    blankIds = new BlankIds(folder);
    keys = new RecordKeys(folder);
    benches = new Spares<>(() -> new AssemblyBench(this, new StagedParts(stage, codes)));
    heldBack = new SpillFile(folder);
  }

  @Override
  public IriTerm term(String iri) {
    return new CodedTerm(iri, codes);
  }

  @Override
  public DocumentStatements open(String name, long order) {
    return new DocumentIntake(this, name, order);
  }

  /** Ends the reading, for an empty index, and seals the stage. */
  public void seal() {
    seal(BlankIds.EarlierBlanks.NONE, key -> List.of());
  }

  /**
   * Ends the reading, and seals the stage. This stays open while that is in use.
   *
   * @param standIns gives the descriptions to stage for a record that could not be read, by its key
   */
  public void seal(BlankIds.EarlierBlanks index, Function<String, List<Stored>> standIns) {
    benches.takeAll().forEach(AssemblyBench::clear);
    if (keys.seal()) {
      stage.withdraw(note -> keys.isVoid(Objects.requireNonNull(Delivery.of(note))));
    }
    blankIds.settle(index);
    heldBack.seal();
    StagedParts parts = new StagedParts(stage, codes);
    for (long place = 0; place < heldBack.length(); place = heldBack.after(place)) {
      ByteReader in = new ByteReader(heldBack.entryAt(place));
      String idForNow = in.readString();
      long order = in.readLong();
      BytesRef note = in.read(in.readCount());
      BytesRef id = new BytesRef(blankIds.settled(idForNow));
      parts.add(id, order, note, blankIds.settled(idForNow, in.readRest()));
    }
    int record = 0;
    for (String key : keys.lost()) {
      ByteWriter note = new ByteWriter();
      new Delivery(STAND_INS, ++record, Hashes.of(key), 0).writeNote(BEST_RANK, note);
      for (Stored earlier : standIns.apply(key)) {
        parts.add(new BytesRef(earlier.id()), STAND_INS, note.since(0), earlier.bytes());
      }
    }
    parts.stage();
    heldBack.close();
    stage.seal();
  }

  /** Once sealed; see {@link RecordKeys#warnOfOverruled}. */
  public void warnOfOverruled(boolean ofRepeats) {
    keys.warnOfOverruled(ofRepeats, warnings);
  }

  /** The documents that were read to their end, in order; of a very large run, only some. */
  public synchronized List<ReadDocument> documents() {
    return documents.stream().sorted(Comparator.comparingLong(ReadDocument::order)).toList();
  }

  /** The records that were sent whole or deleted. */
  public RecordKeys keys() {
    return keys;
  }

  @Override
  public void close() {
    blankIds.close();
    keys.close();
    heldBack.close();
  }

  IriCodes codes() {
    return codes;
  }

  Warnings warnings() {
    return warnings;
  }

  /** The id for now of each blank node among some subjects, by its hash. */
  LongFunction<String> blankIdsOf(Subjects subjects) {
    return blankIds.of(new BlankStatements(subjects, codes, idTerms));
  }

  Spares<FragmentWriter> writers() {
    return writers;
  }

  Fragments newFragments() {
    return new Fragments(folder);
  }

  Spares<AssemblyBench> benches() {
    return benches;
  }

  synchronized void holdBack(BytesRef id, long order, BytesRef note, BytesRef description) {
    ByteWriter entry = new ByteWriter();
    entry.writeCount(id.length);
    entry.write(id);
    entry.writeLong(order);
    entry.writeCount(note.length);
    entry.write(note);
    entry.write(description);
    heldBack.append(entry.since(0));
  }

  synchronized void finished(ReadDocument document) {
    if (documents.size() < DOCUMENTS_NOTED
        || (document.empty() && documents.size() < 2 * DOCUMENTS_NOTED)) {
      documents.add(document);
    }
  }
}
