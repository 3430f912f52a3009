package org.titledex.graph.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;
import org.titledex.graph.fragments.Subjects;
import org.titledex.input.statements.RecordOrigin;

/**
 * What one thread at a time assembles with, and where its descriptions wait to be staged. It serves
 * block after block, for what it remembers, and record after record, for its buffers.
 */
final class AssemblyBench implements ResourceAssembler.Surroundings {
  /** A warning about a description. */
  record AssemblyWarning(String kind, String id) {}

  private final StatementIntake run;
  private final StagedParts parts;
  private final Subjects subjects = new Subjects();
  private final ResourceAssembler assembler;
  private final ByteWriter note = new ByteWriter();
  private final ByteWriter withOrigin = new ByteWriter();
  private List<AssemblyWarning> warnings = List.of();
  private @Nullable DeliveryAssembly assembly;
  private @Nullable LongFunction<String> blankIds;

  AssemblyBench(StatementIntake run, StagedParts parts) {
    this.run = run;
    this.parts = parts;
    assembler = new ResourceAssembler(subjects, run.codes(), this);
  }

  /** The assembler, ready for the blocks of a delivery. */
  ResourceAssembler turnedTo(DeliveryAssembly next) {
    if (!subjects.isOpenOn(next.fragments())) {
      assembly = next;
      subjects.open(next.fragments());
      blankIds = null;
    }
    return assembler;
  }

  /** The warnings since it was last asked. */
  List<AssemblyWarning> takeWarnings() {
    List<AssemblyWarning> taken = warnings;
    warnings = List.of();
    return taken;
  }

  /** Stages the descriptions that are waiting. */
  void clear() {
    parts.stage();
  }

  @Override
  public BlankRecordMarks marks() {
    return requireNonNull(assembly).marks();
  }

  @Override
  public String idOf(long blank) {
    if (blankIds == null) {
      blankIds = run.blankIdsOf(subjects);
    }
    return blankIds.apply(blank);
  }

  @Override
  public void file(BytesRef id, BytesRef description, int rank, boolean withBlankId) {
    Delivery delivery = requireNonNull(assembly).delivery();
    RecordOrigin origin = assembly.origin();
    note.truncate(0);
    delivery.writeNote(rank, note);
    if (withBlankId) {
      run.holdBack(id, delivery.order(), note.since(0), description);
    } else if (origin != null && !origin.isEmpty() && Hashes.of(id) == delivery.key()) {
      withOrigin.truncate(0);
      OriginStatement.write(origin, withOrigin);
      withOrigin.write(description);
      parts.add(id, delivery.order(), note.since(0), withOrigin.since(0));
    } else {
      parts.add(id, delivery.order(), note.since(0), description);
    }
  }

  @Override
  public void warn(String kind, String id) {
    warnings = warnings.isEmpty() ? new ArrayList<>() : warnings;
    warnings.add(new AssemblyWarning(kind, id));
  }
}
