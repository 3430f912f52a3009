package org.titledex.graph.blank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.Hashes;
import org.titledex.graph.blank.BlankStatements.Hashed;
import org.titledex.graph.blank.IdTerms.IdRole;

/**
 * A hash of a blank node that depends on neither labels nor the order of statements. Those who
 * point at the node count too, and those who point at them, or two files called "Correspondence" in
 * different collections would be one. Ids are made of it, so no step may change. For one thread.
 */
final class ContentHash {
  private static final int MOST_DETAILS = 500;
  private static final int RELATIVE_DEPTH = 3;
  private static final int MOST_RELATIVES = 16;
  private static final int MOST_LINKS = 4 * MOST_RELATIVES;
  private static final int REMEMBERED = 10_000;
  private static final int MANY_STATEMENTS = 64;
  private static final int LARGE_KEPT = 8;
  private static final long NO_OBJECT = Hashes.of(new BytesRef());

  /** Which statements count. */
  enum StatementsHashed {
    /** Those that format 1 kept. */
    FORMAT_1(4),
    EVERYTHING(16);

    private final int depth;

    StatementsHashed(int depth) {
      this.depth = depth;
    }
  }

  private record BlankNode(List<Hashed> statements, boolean mayBeRecord) {}

  private final BlankStatements all;
  private final StatementsHashed hashed;
  private final Map<Long, Long> contents = new HashMap<>();
  private final Map<Long, BlankNode> large = new HashMap<>();
  private int detailsLeft;

  ContentHash(BlankStatements all, StatementsHashed hashed) {
    this.all = all;
    this.hashed = hashed;
  }

  long of(long blank) {
    long context = 0;
    for (long[] above : chainsAbove(blank)) {
      for (int level = 0; level < above.length; level++) {
        context += Hashes.of(contentOf(above[level], 0), level);
      }
    }
    return Hashes.of(contentOf(blank, RELATIVE_DEPTH), context);
  }

  /** Whether anything but its class counts towards the hash. */
  boolean hasContent(long blank) {
    return node(blank).statements().stream()
        .anyMatch(statement -> statement.predicate() != BlankStatements.TYPE);
  }

  /** Whether it hangs from a resource with an IRI, which then counts towards the hash. */
  boolean isAnchored(long blank) {
    return chainsAbove(blank).stream().anyMatch(above -> !all.isBlank(above[above.length - 1]));
  }

  /** For each citer, if they are few: the citer, its only citer, and so on. */
  private List<long[]> chainsAbove(long blank) {
    List<Long> citing = citersOf(blank);
    List<long[]> chains = new ArrayList<>();
    for (int i = 0; i < citing.size() && citing.size() <= MOST_RELATIVES; i++) {
      long[] chain = new long[MOST_RELATIVES];
      int length = 0;
      for (List<Long> above = List.of(citing.get(i));
          above.size() == 1 && length < chain.length;
          above = citersOf(above.get(0))) {
        chain[length++] = above.get(0);
      }
      chains.add(Arrays.copyOf(chain, length));
    }
    return chains;
  }

  private List<Long> citersOf(long blank) {
    List<Long> citers = new ArrayList<>();
    for (Hashed link : all.pointingAt(blank, MOST_LINKS)) {
      boolean counts =
          hashed == StatementsHashed.EVERYTHING
              || (link.role() != null && isLink(link) && !isLeftOut(link.subject()));
      if (counts) {
        citers.add(link.subject());
      }
    }
    return citers;
  }

  private boolean isLeftOut(long subject) {
    return node(subject).statements().isEmpty() && all.isBlank(subject);
  }

  /** A node's details, and those of the blank records so many steps from it, where they are few. */
  private long contentOf(long hash, int steps) {
    Long known = contents.get(Hashes.of(hash, steps));
    if (known != null) {
      return known;
    }
    BlankNode node = node(hash);
    long content = hash;
    if (!node.statements().isEmpty()) {
      List<Long> relatives = new ArrayList<>();
      detailsLeft = MOST_DETAILS;
      content = detailsOf(node, hashed.depth, relatives);
      for (int i = 0;
          steps > 0 && i < relatives.size() && relatives.size() <= MOST_RELATIVES;
          i++) {
        content += Hashes.of(contentOf(relatives.get(i), steps - 1), steps);
      }
    }
    if (contents.size() > REMEMBERED) {
      contents.clear();
    }
    contents.put(Hashes.of(hash, steps), content);
    return content;
  }

  private long detailsOf(BlankNode node, int depth, List<Long> relatives) {
    long sum = 0;
    for (Hashed statement : node.statements()) {
      long object = isLink(statement) ? 0 : isPresence(statement) ? NO_OBJECT : statement.object();
      BlankNode blank = isLink(statement) && depth > 0 ? node(statement.object()) : null;
      if (blank != null && blank.mayBeRecord()) {
        relatives.add(statement.object());
      } else if (blank != null && !blank.statements().isEmpty() && detailsLeft-- > 0) {
        object = detailsOf(blank, depth - 1, relatives);
      }
      sum += Hashes.of(statement.predicate(), object);
    }
    return sum;
  }

  private boolean isLink(Hashed statement) {
    return statement.toBlank() && !isPresence(statement);
  }

  private boolean isPresence(Hashed statement) {
    return hashed == StatementsHashed.FORMAT_1 && statement.role() == IdRole.PRESENCE;
  }

  private BlankNode node(long hash) {
    BlankNode node = large.get(hash);
    if (node != null) {
      return node;
    }
    List<Hashed> statements = all.about(hash);
    boolean many = statements.size() > MANY_STATEMENTS;
    boolean record = has(statements, IdRole.RECORD);
    if (hashed == StatementsHashed.EVERYTHING) {
      statements = statements.stream().distinct().toList();
    } else if (!record && has(statements, IdRole.IGNORED) && !has(statements, IdRole.NAMING)) {
      statements = List.of();
    } else {
      statements.removeIf(statement -> statement.role() == null);
    }
    node = new BlankNode(statements, record);
    if (many) {
      // A collection is asked for by each of its parts.
      if (large.size() == LARGE_KEPT) {
        large.clear();
      }
      large.put(hash, node);
    }
    return node;
  }

  private static boolean has(List<Hashed> statements, IdRole role) {
    return statements.stream().anyMatch(statement -> statement.role() == role);
  }
}
