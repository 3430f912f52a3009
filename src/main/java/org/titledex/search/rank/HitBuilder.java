package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.titledex.index.TitleWords;
import org.titledex.model.Hit;
import org.titledex.model.MatchedTitle;
import org.titledex.model.MatchedTitle.Highlight;
import org.titledex.model.Title;
import org.titledex.search.query.Query;
import org.titledex.text.words.Wording.Word;

/** Turns a verdict into the hit that a reader sees. */
final class HitBuilder {
  private HitBuilder() {}

  static Hit of(ScoredRecord verdict, Query query, boolean explain) {
    return Hit.of(
        verdict.record(), matched(verdict), explain ? Explanation.of(verdict, query) : null);
  }

  /** Where no title matched, the preferred one stands in, with nothing marked. */
  private static MatchedTitle matched(ScoredRecord verdict) {
    TitleWords words = verdict.title();
    Alignment alignment = verdict.alignment();
    Title title = words == null ? verdict.record().preferredTitle() : words.title();
    List<Highlight> highlights =
        words == null || alignment == null
            ? List.of()
            : highlights(title.text(), words.wording().words(), alignment.found());
    return new MatchedTitle(
        title.text(),
        title.language(),
        title.kind(),
        title.preferred(),
        title.status(),
        highlights);
  }

  /** One for each word found; words that touch, as Chinese characters do, share one. */
  private static List<Highlight> highlights(String text, List<Word> words, BitSet found) {
    List<Highlight> highlights = new ArrayList<>();
    for (int i = found.nextSetBit(0); i >= 0; i = found.nextSetBit(i + 1)) {
      int start = words.get(i).start();
      if (!highlights.isEmpty() && highlights.get(highlights.size() - 1).end() >= start) {
        start = highlights.remove(highlights.size() - 1).start();
      }
      highlights.add(new Highlight(start, Math.min(text.length(), words.get(i).end())));
    }
    return highlights;
  }
}
