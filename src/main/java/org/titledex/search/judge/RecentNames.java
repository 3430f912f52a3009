package org.titledex.search.judge;

import org.titledex.text.Recent;
import org.titledex.text.forms.Analysis;
import org.titledex.text.words.Wording;

/**
 * The words of the names that were judged lately. Authors and series recur among the hits of one
 * query and of the next. Thread-safe.
 */
final class RecentNames {
  private static final int LONGEST_KEPT = 200;

  private record KnownName(String text, Wording wording) {}

  private final Analysis analysis;
  private final Recent<KnownName> names = new Recent<>(1 << 10);

  RecentNames(Analysis analysis) {
    this.analysis = analysis;
  }

  Wording wordsOf(String text) {
    KnownName known = names.at(text.hashCode());
    if (known == null || !known.text().equals(text)) {
      known = new KnownName(text, analysis.ofName(text));
      if (text.length() <= LONGEST_KEPT) {
        names.put(text.hashCode(), known);
      }
    }
    return known.wording();
  }
}
