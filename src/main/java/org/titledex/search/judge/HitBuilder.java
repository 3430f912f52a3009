package org.titledex.search.judge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Hit;
import org.titledex.model.MatchedTitle;
import org.titledex.model.MatchedTitle.Highlight;
import org.titledex.model.Title;
import org.titledex.text.words.Wording.Word;

/** Turns a scored record into the hit that a reader sees. */
public final class HitBuilder {
  private HitBuilder() {}

  public static Hit of(ScoredRecord scored, boolean explain) {
    return Hit.of(scored.record(), matched(scored), explain ? Explanation.of(scored) : null);
  }

  /** The hit for a record that is listed without a query. */
  public static Hit of(CatalogRecord record, boolean explain) {
    return Hit.of(
        record, null, explain ? List.of(Explanation.filing(record.preferredTitle())) : null);
  }

  /** Where no title matched, the preferred one stands in, with nothing marked. */
  private static MatchedTitle matched(ScoredRecord scored) {
    TitleMatch match = scored.titleMatch();
    Title title = match == null ? scored.record().preferredTitle() : match.chain().title().title();
    List<Highlight> highlights =
        match == null
            ? List.of()
            : highlights(title.text(), match.chain().title().wording().words(), match.found());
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
