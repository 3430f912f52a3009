package org.titledex.graph.store;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.bytes.Spares;
import org.titledex.graph.fragments.Fragments;
import org.titledex.graph.fragments.Subjects;
import org.titledex.input.parsing.WorkerPool;
import org.titledex.input.statements.RecordOrigin;

/** Assembles the sealed fragments of one {@link Delivery}, and stages its descriptions. */
final class DeliveryAssembly {
  private final StatementIntake run;
  private final Delivery delivery;
  private final @Nullable RecordOrigin origin;
  private final Fragments fragments;
  private final BiConsumer<String, String> warn;
  private final BlankRecordMarks marks = new BlankRecordMarks();
  private final BitSet withLeftovers = new BitSet(0);

  DeliveryAssembly(
      StatementIntake run,
      Delivery delivery,
      @Nullable RecordOrigin origin,
      Fragments fragments,
      BiConsumer<String, String> warn) {
    this.run = run;
    this.delivery = delivery;
    this.origin = origin;
    this.fragments = fragments;
    this.warn = warn;
  }

  /** Does it all on this thread. Some descriptions may be left in {@code parts}. */
  void runInto(StagedParts parts) {
    ResourceAssembler assembler = new AssemblyHand(parts, warn).assembler;
    for (int block = 0; block < fragments.blocks(); block++) {
      withLeftovers.set(block, assembler.describeBlock(block));
    }
    describeLeftovers(assembler);
  }

  /** The same, with the blocks shared among the workers. */
  void runInto(StagedParts parts, WorkerPool workers) {
    Spares<AssemblyHand> hands = new Spares<>(() -> new AssemblyHand(run.newParts(), warn));
    WorkerPool.Backlog backlog = workers.backlog();
    for (int number = 0; number < fragments.blocks() && !workers.isStopping(); number++) {
      int block = number;
      AtomicBoolean leftovers = new AtomicBoolean();
      List<Map.Entry<String, String>> warnings = new ArrayList<>();
      backlog.add(
          () -> {
            AssemblyHand hand = hands.take();
            hand.warn = (kind, id) -> warnings.add(Map.entry(kind, id));
            leftovers.set(hand.assembler.describeBlock(block));
            hand.parts.stage();
            hands.giveBack(hand);
          },
          () -> {
            withLeftovers.set(block, leftovers.get());
            warnings.forEach(warning -> warn.accept(warning.getKey(), warning.getValue()));
          });
    }
    backlog.await();
    if (!workers.isStopping()) {
      describeLeftovers(new AssemblyHand(parts, warn).assembler);
    }
  }

  /** In order and on one thread, since the first of a ring to be met leads to the others. */
  private void describeLeftovers(ResourceAssembler assembler) {
    for (int block = 0; (block = withLeftovers.nextSetBit(block)) >= 0; block++) {
      assembler.describeLeftovers(block);
    }
  }

  /** What one thread assembles with. It is kept from block to block for what it remembers. */
  private final class AssemblyHand {
    final StagedParts parts;
    final ResourceAssembler assembler;
    BiConsumer<String, String> warn;
    private final Subjects subjects = new Subjects(fragments);
    private @Nullable LongFunction<String> blankIds;

    AssemblyHand(StagedParts parts, BiConsumer<String, String> warn) {
      this.parts = parts;
      this.warn = warn;
      assembler =
          new ResourceAssembler(subjects, run.codes(), marks, this::idOf, this::file, this::tell);
    }

    private String idOf(long blank) {
      if (blankIds == null) {
        blankIds = run.blankIdsOf(subjects);
      }
      return blankIds.apply(blank);
    }

    private void file(BytesRef id, BytesRef description, int rank, boolean withBlankId) {
      BytesRef note = delivery.toNote(rank);
      if (withBlankId) {
        run.holdBack(id, delivery.order(), note, description);
      } else if (origin != null && !origin.isEmpty() && Hashes.of(id) == delivery.key()) {
        parts.add(id, delivery.order(), note, OriginStatement.addedTo(description, origin));
      } else {
        parts.add(id, delivery.order(), note, description);
      }
    }

    private void tell(String kind, String id) {
      warn.accept(kind, id);
    }
  }
}
