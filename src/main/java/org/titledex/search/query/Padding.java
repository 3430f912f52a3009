package org.titledex.search.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.Lazy;
import org.titledex.text.forms.Analysis;

/** The phrases that readers put round a title, from {@code padding.txt}. Thread-safe. */
public final class Padding {
  private static final String FILE = "index-config/queries/padding.txt";

  /** The file says what each means. A phrase of several kinds is tried in this order. */
  enum PaddingKind {
    EDITION,
    OPENING,
    PADDING,
    CITATION,
    AUTHOR,
    DOUBTFUL
  }

  record PaddingPhrase(PaddingKind kind, List<String> words) {}

  private final Lazy<Map<String, List<PaddingPhrase>>> byFirstWord;

  /** Checks the file at once, and folds its words when first asked. */
  public Padding(Rules rules, Analysis analysis) {
    List<Row> rows = rules.rows(FILE);
    rows.forEach(Padding::kindOf);
    byFirstWord = new Lazy<>(() -> read(rows, analysis));
  }

  /** The phrases that stand at a place among some folded words, the longest first. */
  List<PaddingPhrase> at(List<String> words, int place) {
    List<PaddingPhrase> phrases = byFirstWord.get().get(words.get(place));
    return phrases == null
        ? List.of()
        : phrases.stream()
            .filter(
                phrase -> {
                  int end = place + phrase.words().size();
                  return end <= words.size() && words.subList(place, end).equals(phrase.words());
                })
            .toList();
  }

  private static Map<String, List<PaddingPhrase>> read(List<Row> rows, Analysis analysis) {
    Map<String, List<PaddingPhrase>> phrases = new HashMap<>();
    for (Row row : rows) {
      for (String text : String.join(" ", row.from(1)).split(",", -1)) {
        List<String> words = analysis.foldedWords(text);
        if (!words.isEmpty()) {
          phrases
              .computeIfAbsent(words.get(0), unused -> new ArrayList<>())
              .add(new PaddingPhrase(kindOf(row), words));
        }
      }
    }
    phrases
        .values()
        .forEach(
            alike ->
                alike.sort(
                    Comparator.comparing((PaddingPhrase one) -> -one.words().size())
                        .thenComparing(PaddingPhrase::kind)));
    return phrases;
  }

  private static PaddingKind kindOf(Row row) {
    try {
      return PaddingKind.valueOf(row.cell(0).toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw row.fault("no kind of padding is called " + row.cell(0));
    }
  }
}
