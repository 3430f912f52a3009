package org.titledex.search.rank;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Snapshot;
import org.titledex.search.judge.Judge;
import org.titledex.search.judge.ScoredRecord;
import org.titledex.search.rank.Candidates.Candidate;

/**
 * The best few records for a reader who is still typing. It tries only the readings that leave no
 * word out, and counts nothing, so a keystroke costs a third less than with a {@link Ranking}.
 */
record QuickRanking(List<ScoredRecord> hits) {

  private static final int HEAD = 10;

  static QuickRanking of(Snapshot snapshot, Judge judge) {
    Candidates candidates = new Candidates(snapshot, judge);
    TitlesInside inside = new TitlesInside(judge.query(), judge.layout());
    new Matches(snapshot, inside, judge, List.of(), null, HEAD, HEAD + 1)
        .gather(candidates, Matches.NEVER_ENOUGH);
    new LooseReadings(judge, inside, TellingWords.whileTyping(judge), candidates)
        .gatherWithEveryWord();
    return new QuickRanking(
        candidates.shortlist(other -> candidates.isRival(other, false)).stream()
            .map(Candidate::scored)
            .toList());
  }

  @Nullable ScoredRecord first() {
    return hits.isEmpty() ? null : hits.get(0);
  }
}
