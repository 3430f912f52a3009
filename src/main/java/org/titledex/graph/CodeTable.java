package org.titledex.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Finds a term by its code with no boxing, as is done for every stored statement. Immutable. */
final class CodeTable<T> {
  private final int[] codes;
  private final List<@Nullable T> terms;

  /** A table of terms whose codes differ. */
  CodeTable(Collection<T> all, ToIntFunction<T> codeOf) {
    codes = new int[4 * Integer.highestOneBit(all.size() + 1)];
    terms = new ArrayList<>(Collections.nCopies(codes.length, null));
    for (T term : all) {
      int slot = slotOf(codeOf.applyAsInt(term));
      codes[slot] = codeOf.applyAsInt(term);
      terms.set(slot, term);
    }
  }

  @Nullable T get(int code) {
    return terms.get(slotOf(code));
  }

  private int slotOf(int code) {
    int slot = code & (codes.length - 1);
    while (codes[slot] != code && terms.get(slot) != null) {
      slot = (slot + 1) & (codes.length - 1);
    }
    return slot;
  }
}
