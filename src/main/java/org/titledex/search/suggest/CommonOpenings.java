package org.titledex.search.suggest;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Keys;
import org.titledex.engine.PerCommit;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.ScannedKey;
import org.titledex.index.Fields;

/**
 * The words that most titles open with, among those that start with some letters. A letter or two
 * start thousands of words, so their counts are kept until the next commit. Thread-safe.
 */
public final class CommonOpenings {
  /** A first word or two, and the number of records with a title that opens so. */
  record Opening(BytesRef key, long records) {}

  private static final int COMMONEST = 12;
  private static final int FEW_WORDS = 200;
  private static final int MOST_WORDS = 20_000;

  private final PerCommit<BytesRef, List<Opening>> byStart = new PerCommit<>();

  /** The commonest first. */
  List<Opening> under(BytesRef start, Snapshot snapshot) {
    Map<BytesRef, List<Opening>> known = byStart.of(snapshot);
    List<Opening> openings = known.get(start);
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
        known.put(start, openings);
      }
    }
    return openings;
  }
}
