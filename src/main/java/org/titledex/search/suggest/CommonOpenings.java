package org.titledex.search.suggest;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.ScannedKey;
import org.titledex.index.Fields;
import org.titledex.index.Keys;

/**
 * The words that most titles open with, among those that start with some letters. A letter or two
 * start thousands of words, so their counts are kept until the next commit. Thread-safe.
 */
public final class CommonOpenings {
  /** A first word or two, and the number of records with a title that opens so. */
  record Opening(BytesRef key, long records) {}

  private record Counted(Map<String, String> commit, Map<BytesRef, List<Opening>> byStart) {}

  private static final int COMMONEST = 12;
  private static final int FEW_WORDS = 200;
  private static final int MOST_WORDS = 20_000;

  private volatile Counted counted = new Counted(Map.of(), new ConcurrentHashMap<>());

  /** The commonest first. */
  @SuppressWarnings("ReferenceEquality") // An engine gives the same map until its next commit.
  List<Opening> under(BytesRef start, Snapshot snapshot) {
    Counted known = counted;
    if (known.commit() != snapshot.manifest()) {
      known = new Counted(snapshot.manifest(), new ConcurrentHashMap<>());
      counted = known;
    }
    List<Opening> openings = known.byStart().get(start);
    if (openings == null) {
      List<ScannedKey> words =
          snapshot.scan(Fields.OPENING, start, Keys.afterAllUnder(start), null, MOST_WORDS, 0);
      openings =
          words.stream()
              .map(word -> new Opening(word.key(), word.count()))
              .sorted(Comparator.comparingLong(opening -> -opening.records()))
              .limit(COMMONEST)
              .toList();
      if (words.size() > FEW_WORDS) {
        known.byStart().put(start, openings);
      }
    }
    return openings;
  }
}
