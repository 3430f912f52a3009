package org.titledex.graph.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Spares;
import org.titledex.graph.fragments.Fragments;
import org.titledex.graph.store.AssemblyBench.AssemblyWarning;
import org.titledex.input.parsing.WorkerPool;
import org.titledex.input.statements.RecordOrigin;

/** Assembles the sealed fragments of one {@link Delivery}. */
record DeliveryAssembly(
    Delivery delivery,
    @Nullable RecordOrigin origin,
    Fragments fragments,
    BlankRecordMarks marks,
    Spares<AssemblyBench> benches) {
  private record BlockOutcome(boolean leftovers, List<AssemblyWarning> warnings) {}

  /** Shares the blocks among the workers, if there are any. Warnings come in the blocks' order. */
  void run(@Nullable WorkerPool workers, Consumer<AssemblyWarning> warn) {
    List<Integer> withLeftovers = new ArrayList<>();
    if (workers == null || fragments.blocks() < 2) {
      for (int block = 0; block < fragments.blocks(); block++) {
        note(block, describe(block, false), withLeftovers, warn);
      }
    } else {
      WorkerPool.Backlog backlog = workers.backlog();
      for (int number = 0; number < fragments.blocks(); number++) {
        int block = number;
        AtomicReference<BlockOutcome> outcome = new AtomicReference<>();
        backlog.add(
            () -> outcome.set(describe(block, false)),
            () -> note(block, requireNonNull(outcome.get()), withLeftovers, warn));
      }
      backlog.await();
    }
    // In order and on one thread, since the first of a ring to be met leads to the others.
    for (int block : withLeftovers) {
      describe(block, true).warnings().forEach(warn);
    }
  }

  private BlockOutcome describe(int block, boolean leftovers) {
    AssemblyBench bench = benches.take();
    boolean leaves = false;
    if (leftovers) {
      bench.turnedTo(this).describeLeftovers(block);
    } else {
      leaves = bench.turnedTo(this).describeBlock(block);
    }
    BlockOutcome outcome = new BlockOutcome(leaves, bench.takeWarnings());
    benches.giveBack(bench);
    return outcome;
  }

  private static void note(
      int block,
      BlockOutcome outcome,
      List<Integer> withLeftovers,
      Consumer<AssemblyWarning> warn) {
    outcome.warnings().forEach(warn);
    if (outcome.leftovers()) {
      withLeftovers.add(block);
    }
  }
}
