package org.titledex.text.forms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Rules;
import org.titledex.text.Lazy;
import org.titledex.text.Recent;
import org.titledex.text.folding.Letters;
import org.titledex.text.scripts.Keyboards;
import org.titledex.text.words.Purpose;
import org.titledex.text.words.WordAnalyzer;
import org.titledex.text.words.Wording;

/**
 * Turns titles, names and queries into the words and forms that search compares. Takes any string,
 * in time proportional to its length. Thread-safe; the tables of a language or script are loaded
 * when it is first met.
 */
public final class Analysis {
  private static final int LONGEST_KEPT = 200;

  private record KnownName(String text, Wording wording) {}

  /** Authors and series recur, in an export as among the hits of a query. */
  private final Recent<KnownName> names = new Recent<>(1 << 10);

  private final Lazy<WordAnalyzer> words;
  private final Lazy<FormFinder> forms;
  private final Lazy<Keyboards> keyboards;

  public Analysis(Rules rules) {
    words = new Lazy<>(() -> new WordAnalyzer(rules));
    forms = new Lazy<>(() -> new FormFinder(rules, words.get()));
    keyboards = new Lazy<>(() -> new Keyboards(rules));
  }

  /**
   * A title, with the forms of its language: that of its own BCP 47 tag, else those of its record,
   * else the one that its script suggests.
   */
  public Wording ofTitle(
      String text, @Nullable String titleLanguage, List<String> recordLanguages) {
    return ofTitle(text, words(text), titleLanguage, recordLanguages);
  }

  /** The same for a title whose {@link #words} are at hand. */
  public Wording ofTitle(
      String text,
      List<Wording.Word> split,
      @Nullable String titleLanguage,
      List<String> recordLanguages) {
    return forms
        .get()
        .analyze(text, split, Purpose.TITLE, StatedLanguages.of(titleLanguage, recordLanguages));
  }

  /** The name of a creator or the like, with its spellings and romanizations but no stems. */
  public Wording ofName(String text) {
    KnownName known = names.at(text.hashCode());
    if (known == null || !known.text().equals(text)) {
      known =
          new KnownName(
              text, forms.get().analyze(text, words(text), Purpose.NAME, StatedLanguages.NONE));
      if (text.length() <= LONGEST_KEPT) {
        names.put(text.hashCode(), known);
      }
    }
    return known.wording();
  }

  /** A query, with the forms of every language of its scripts. */
  public Wording ofQuery(String text) {
    return forms.get().analyze(text, words(text), Purpose.QUERY, StatedLanguages.NONE);
  }

  /** The folded words alone, which are the same whatever the text is and whatever its language. */
  public List<String> foldedWords(String text) {
    return words.get().folded(text);
  }

  /** The words alone, without their other forms. */
  public List<Wording.Word> words(String text) {
    return words.get().words(text);
  }

  /** Whether a folded word is an article, preposition or conjunction in some language. */
  public boolean isLittleWord(String folded) {
    return words.get().particles.isLittle(folded);
  }

  /** The pinyin syllables that a folded word is read as, if it is a Chinese character. */
  public List<String> pinyinOf(String folded) {
    return Character.isIdeographic(folded.codePointAt(0))
        ? forms.get().eastAsian.pinyinOf(folded)
        : List.of();
  }

  /** What typed text would have been on each other keyboard layout; see {@link Keyboards}. */
  public List<String> inOtherLayouts(String typed) {
    return keyboards.get().otherReadings(typed);
  }

  /** The folding that words are made with. */
  public Letters letters() {
    return words.get().letters;
  }
}
