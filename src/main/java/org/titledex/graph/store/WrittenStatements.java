package org.titledex.graph.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteArrays;
import org.titledex.bytes.ByteWriter;

/** The statements that the open node at each depth of a description has, to tell a repeat. */
final class WrittenStatements {
  private static final int FEW = 24;

  /** Few are compared one by one, since most differ in length. */
  private static final class OpenNode {
    final int[] starts = new int[FEW];
    final int[] lengths = new int[FEW];
    int count;
    @Nullable Set<BytesRef> later;
  }

  private final ByteWriter out;
  private final List<OpenNode> open = new ArrayList<>();

  WrittenStatements(ByteWriter out) {
    this.out = out;
  }

  /** Starts a node. */
  void open(int depth) {
    if (depth == open.size()) {
      open.add(new OpenNode());
    }
    open.get(depth).count = 0;
    open.get(depth).later = null;
  }

  int count(int depth) {
    return open.get(depth).count;
  }

  /** Adds what was written from a place on, unless the node has it already. */
  boolean add(int depth, int start) {
    OpenNode node = open.get(depth);
    int length = out.length() - start;
    for (int i = Math.min(node.count, FEW) - 1; i >= 0; i--) {
      if (node.lengths[i] == length
          && ByteArrays.same(out.array(), node.starts[i], out.array(), start, length)) {
        return false;
      }
    }
    if (node.count < FEW) {
      node.starts[node.count] = start;
      node.lengths[node.count] = length;
    } else if (!addLater(node, start)) {
      return false;
    }
    node.count++;
    return true;
  }

  private boolean addLater(OpenNode node, int start) {
    if (node.later == null) {
      node.later = new HashSet<>();
    }
    return node.later.add(out.since(start));
  }
}
