package org.titledex.search.judge;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.titledex.index.TitleWords;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Title;
import org.titledex.text.forms.Analysis;
import org.titledex.text.words.Wording;

/**
 * The words of the titles and names that were judged lately. Analysing them is about a third of a
 * search, and editions, authors and series recur among the hits of one query and of the next.
 * Thread-safe: an entry is immutable, so a race only works it out twice.
 */
final class RecentWordings {
  private static final int SLOTS = 1 << 12;
  private static final int LONGEST_KEPT = 200;

  private record KnownName(String text, Wording wording) {}

  private record KnownTitle(
      String text, @Nullable String language, List<String> languages, Wording wording) {}

  private final Analysis analysis;
  private final @Nullable KnownName[] names = new KnownName[SLOTS];
  private final @Nullable KnownTitle[] titles = new KnownTitle[SLOTS];

  RecentWordings(Analysis analysis) {
    this.analysis = analysis;
  }

  Wording ofName(String text) {
    KnownName known = names[slotOf(text)];
    if (known == null || !known.text().equals(text)) {
      known = new KnownName(text, analysis.ofName(text));
      names[slotOf(text)] = text.length() <= LONGEST_KEPT ? known : null;
    }
    return known.wording();
  }

  TitleWords ofTitle(Title title, CatalogRecord record) {
    String text = title.text();
    KnownTitle known = titles[slotOf(text)];
    if (known == null
        || !known.text().equals(text)
        || !Objects.equals(known.language(), title.language())
        || !known.languages().equals(record.languages())) {
      Wording wording = analysis.ofTitle(text, title.language(), record.languages());
      known = new KnownTitle(text, title.language(), record.languages(), wording);
      titles[slotOf(text)] = text.length() <= LONGEST_KEPT ? known : null;
    }
    return TitleWords.of(title, known.wording());
  }

  private static int slotOf(String text) {
    return ((text.hashCode() * 0x9E3779B9) >>> 8) % SLOTS;
  }
}
