package org.titledex.index.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.titledex.engine.Field;
import org.titledex.text.forms.Analysis;

/**
 * The terms by which a series is found from its name in short, or spaced another way. They only
 * gather candidates, and {@link ShortName} then judges each.
 *
 * <pre>
 *   Trust notes on canal science   initials   tncs, ncs, cs; with little words tnocs, nocs, ocs
 *                                  unspaced   trustnoteson
 *   科学丛书                        unspaced   kexuecongshu
 * </pre>
 *
 * Thread-safe.
 */
public final class ShortNames {
  /** A name with more words is not looked for in short. */
  static final int MOST_WORDS = 16;

  /** How many words at the start of a name, such as those of its publisher, may be left off. */
  static final int MOST_LEFT_OFF = 6;

  /** How many letters of an unspaced name are in its term. */
  static final int UNSPACED_LETTERS = 12;

  /** These keep the terms apart from the words that share their field. */
  static final String INITIALS = "\2";

  static final String UNSPACED = "\3";

  private static final int MOST_READINGS = 16;

  private final Analysis analysis;

  public ShortNames(Analysis analysis) {
    this.analysis = analysis;
  }

  /** The terms of a form. */
  public Set<String> termsOf(NameForm form) {
    Set<String> terms = new LinkedHashSet<>();
    for (String key : form.bare()) {
      List<String> words = wordsOf(key);
      if (!words.isEmpty() && !isCharacter(words.get(0))) {
        addInitials(terms, words, true);
        addInitials(terms, words, false);
      }
      unspaced(words).forEach(start -> terms.add(UNSPACED + start));
    }
    return terms;
  }

  /** Reads typed text as a name in short, to be looked up in the field that has the terms. */
  public ShortName read(String typed, Field field) {
    String text = typed.length() > NameKeys.LONGEST_NAME ? "" : typed;
    return new ShortName(this, text, analysis.words(text), field);
  }

  /** The words of a key; none if there are too many. */
  static List<String> wordsOf(String key) {
    List<String> words = new ArrayList<>(Arrays.asList(key.split(" ", -1)));
    words.removeIf(String::isEmpty);
    return words.size() > MOST_WORDS ? List.of() : words;
  }

  /** Whether an abbreviation may pass over a word. The "A" of "Series A" counts. */
  boolean isLittle(String word, boolean last) {
    return !Character.isLetterOrDigit(word.codePointAt(0))
        || (analysis.isLittleWord(word) && !(last && word.length() == 1));
  }

  /** The ways to write a word in Latin letters: itself, or the pinyin of a Chinese character. */
  List<String> spellingsOf(String word) {
    return word.charAt(0) < 0x80 ? List.of(word) : analysis.pinyinOf(word);
  }

  private void addInitials(Set<String> terms, List<String> words, boolean withLittle) {
    StringBuilder initials = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      if (withLittle || !isLittle(words.get(i), i == words.size() - 1)) {
        initials.append(initialOf(words.get(i)));
      }
    }
    for (int from = 0;
        from <= Math.max(0, Math.min(MOST_LEFT_OFF, initials.length() - 2));
        from++) {
      terms.add(INITIALS + initials.substring(from));
    }
  }

  /** One char even for a letter that takes two, so that initials can be cut anywhere. */
  static char initialOf(String word) {
    return Character.isSurrogate(word.charAt(0)) ? '?' : word.charAt(0);
  }

  private Set<String> unspaced(List<String> words) {
    Set<String> starts = words.isEmpty() ? Set.of() : Set.of("");
    for (String word : words) {
      Set<String> longer = new LinkedHashSet<>();
      for (String start : starts) {
        for (String spelling :
            start.length() < UNSPACED_LETTERS ? spellingsOf(word) : List.of("")) {
          if (longer.size() < MOST_READINGS) {
            longer.add(startOf(start + spelling));
          }
        }
      }
      starts = longer;
    }
    return starts;
  }

  static String startOf(String unspaced) {
    int length = Math.min(unspaced.length(), UNSPACED_LETTERS);
    boolean midLetter = length > 0 && Character.isHighSurrogate(unspaced.charAt(length - 1));
    return unspaced.substring(0, midLetter ? length + 1 : length);
  }

  private static boolean isCharacter(String word) {
    return word.charAt(0) >= 0x3000;
  }
}
