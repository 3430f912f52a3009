package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.Found;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.TitleKeys;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.CatalogRecord;
import org.titledex.search.query.EditDistance;
import org.titledex.search.query.Query;

/**
 * Finds what a reader meant by a query that finds nothing good. It looks for records that have
 * nearly all the words, and rewrites the query toward each, so a correction always leads somewhere
 * and is chosen in the light of the other words. For one thread, and one use.
 */
final class QueryCorrector {
  private static final int CANDIDATES = 12;
  private static final int MOST_UNKNOWN = 3;
  private static final int MOST_DOUBTED_IN_TURN = 14;
  private static final int MOST_BREAKS = 14;
  private static final int LONGEST_PARTED = 30;
  private static final double LEAST_KEPT = 0.45;

  /** A rewritten query, with the score of the record that it was rewritten toward. */
  record Proposal(Rewrite rewrite, double score) {}

  private final Snapshot snapshot;
  private final Query query;
  private final SearchKit kit;
  private final Map<String, Query> rewritten = new HashMap<>();
  private @Nullable Proposal best;

  QueryCorrector(Snapshot snapshot, Query query, SearchKit kit) {
    this.snapshot = snapshot;
    this.query = query;
    this.kit = kit;
  }

  /** The best rewriting that finds something: one that drops no word if there is one. */
  @Nullable Proposal propose(boolean mayDrop) {
    BitSet unknown = new BitSet();
    query.required().stream()
        .filter(place -> find(query.has(place), 1).records().isEmpty())
        .forEach(unknown::set);
    if (!unknown.isEmpty()) {
      doubt(unknown);
      if (best != null && best.rewrite().dropped() == 0) {
        return best;
      }
    }
    if (!isSettled()) {
      tryWholeTitles(List.of(query.folded(0, query.size())));
      tryJoins(unknown);
    }
    if (!isSettled()
        && query.requiredCount() <= MOST_DOUBTED_IN_TURN
        && unknown.cardinality() <= 1
        && query.requiredCount() > 1) {
      // A slip may have made another real word.
      for (int place : query.required().stream().filter(place -> !unknown.get(place)).toArray()) {
        BitSet suspects = (BitSet) unknown.clone();
        suspects.set(place);
        doubt(suspects);
      }
    }
    if (mayDrop && (best == null || best.rewrite().dropped() > 1)) {
      tryPartsOfCitation();
    }
    return mayDrop || best == null || best.rewrite().dropped() == 0 ? best : null;
  }

  private boolean isSettled() {
    return best != null
        && best.rewrite().dropped() == 0
        && best.score() >= kit.weights().of(Weight.GOOD);
  }

  /**
   * Tries the records that have all the other words. Only if those are many is the dictionary
   * searched for near spellings.
   */
  private void doubt(BitSet suspects) {
    Condition others = othersThan(suspects);
    List<StoredRecord> found = others == null ? List.of() : find(others, CANDIDATES + 1).records();
    if (others != null && found.size() <= CANDIDATES) {
      consider(found, suspects);
      return;
    }
    for (int slips = 1; slips <= 2 && suspects.cardinality() <= MOST_UNKNOWN; slips++) {
      int most = slips;
      if (slips == 1
          || suspects.stream()
              .anyMatch(place -> EditDistance.allowedIn(query.word(place).folded()) == 2)) {
        Condition near =
            new Condition.All(
                suspects.stream()
                    .mapToObj(place -> near(query.word(place).folded(), most))
                    .toList());
        List<StoredRecord> nearly = find(Condition.all(others, near), CANDIDATES).records();
        if (!nearly.isEmpty()) {
          consider(nearly, suspects);
          return;
        }
      }
    }
    consider(found, suspects);
  }

  /** A word with a slip in it, or two that were typed as one. */
  private static Condition near(String word, int most) {
    List<Condition> ways = new ArrayList<>();
    int slips = Math.min(most, EditDistance.allowedIn(word));
    if (slips > 0) {
      ways.add(new Condition.Near(Fields.TITLE, word, slips));
      ways.add(new Condition.Near(Fields.CONTEXT, word, slips));
    }
    for (int cut = 1; most == 1 && cut < word.length() && word.length() <= LONGEST_PARTED; cut++) {
      if (!Character.isLowSurrogate(word.charAt(cut))) {
        ways.add(
            new Condition.Phrase(
                Fields.TITLE, List.of(word.substring(0, cut), word.substring(cut))));
      }
    }
    return new Condition.Any(ways);
  }

  private void tryJoins(BitSet unknown) {
    for (int place = 0; place + 1 < Math.min(query.size(), MOST_DOUBTED_IN_TURN); place++) {
      BitSet suspects = (BitSet) unknown.clone();
      suspects.set(place, place + 2);
      Condition joined =
          Condition.has(
              Fields.WORD, List.of(query.word(place).folded() + query.word(place + 1).folded()));
      consider(find(Condition.all(joined, othersThan(suspects)), CANDIDATES).records(), suspects);
    }
  }

  /**
   * A pasted citation has its title between marks of punctuation, among words that no record holds.
   * Longer stretches are tried first.
   */
  private void tryPartsOfCitation() {
    List<Integer> breaks = new ArrayList<>(List.of(0));
    for (int place = 1; place < query.size() && breaks.size() < MOST_BREAKS; place++) {
      int from = query.word(place - 1).end();
      int to = query.word(place).start();
      if (query.size() <= MOST_BREAKS
          || (from < to && !query.text().substring(from, to).matches("[\\s'’-]*"))) {
        breaks.add(place);
      }
    }
    breaks.add(query.size());
    Map<Integer, List<List<String>>> byLength = new TreeMap<>(Comparator.reverseOrder());
    for (int i = 0; i < breaks.size(); i++) {
      for (int to : breaks.subList(i + 1, breaks.size())) {
        List<String> words = query.folded(breaks.get(i), to);
        byLength.computeIfAbsent(Math.min(words.size(), 4), unused -> new ArrayList<>()).add(words);
      }
    }
    byLength.values().forEach(this::tryWholeTitles);
  }

  private void tryWholeTitles(List<List<String>> titles) {
    List<BytesRef> keys =
        titles.stream()
            .flatMap(
                words -> Stream.of(TitleKeys.whole(words, true), TitleKeys.whole(words, false)))
            .toList();
    consider(find(new Condition.Has(Fields.WHOLE, keys), CANDIDATES).records(), query.required());
  }

  private void consider(List<StoredRecord> candidates, BitSet suspects) {
    for (StoredRecord stored : candidates) {
      CatalogRecord record = RecordCodec.decodeBrief(stored.bytes());
      Rewrite rewrite = Rewrite.toward(record, query, suspects, kit.analysis());
      if (rewrite == null
          || rewrite.slips() + rewrite.dropped() == 0
          || rewrite.slips() > 1 + query.size()
          || rewrite.text().isEmpty()
          || (best != null && rewrite.dropped() > best.rewrite().dropped())) {
        continue;
      }
      ScoredRecord verdict =
          kit.judge(rewritten.computeIfAbsent(rewrite.text(), kit::query), record);
      Proposal proposal =
          new Proposal(rewrite, verdict.score() - rewrite.slips() * kit.weights().of(Weight.SLIP));
      boolean citation = verdict.reason() == Weight.WHOLE && query.size() - rewrite.dropped() >= 3;
      if ((rewrite.keptShare() >= LEAST_KEPT || citation)
          && (best == null
              || rewrite.dropped() < best.rewrite().dropped()
              || merit(proposal) > merit(best))) {
        best = proposal;
      }
    }
  }

  /** Of two words to drop, the shorter says less. */
  private static double merit(Proposal proposal) {
    return proposal.score() * proposal.rewrite().keptShare();
  }

  private @Nullable Condition othersThan(BitSet suspects) {
    BitSet others = query.required();
    others.andNot(suspects);
    return query.hasAll(others);
  }

  private Found find(Condition condition, int limit) {
    return snapshot.find(condition, -1, limit, 0);
  }
}
