package org.titledex.text.folding;

import com.ibm.icu.text.Normalizer2;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Rules;
import org.titledex.text.folding.FoldedLetter.LetterRole;

/**
 * Folds text a code point at a time, from a table that is filled as code points are met.
 * Thread-safe: a race only works out the same immutable entry twice.
 */
public final class Letters {
  private final @Nullable FoldedLetter[] table = new FoldedLetter[Character.MAX_VALUE + 1];
  private final Folding folding;

  public Letters(Rules rules) {
    folding = new Folding(rules);
  }

  public FoldedLetter of(int codePoint) {
    if (codePoint >= table.length) {
      return folding.describe(codePoint);
    }
    FoldedLetter letter = table[codePoint];
    if (letter == null) {
      letter = folding.describe(codePoint);
      table[codePoint] = letter;
    }
    return letter;
  }

  /** One word, folded. */
  public String fold(String word) {
    StringBuilder folded = new StringBuilder(word.length());
    for (int at = 0; at < word.length(); ) {
      int codePoint = word.codePointAt(at);
      folded.append(of(codePoint).folded());
      at += Character.charCount(codePoint);
    }
    return folded.toString();
  }

  /**
   * A word of a text in lower case and composed, with one kind of apostrophe and none at its ends.
   */
  public String exact(String text, int start, int end) {
    StringBuilder exact = new StringBuilder(end - start);
    boolean marked = false;
    boolean apostrophe = false;
    for (int at = start; at < end; ) {
      int codePoint = text.codePointAt(at);
      FoldedLetter letter = of(codePoint);
      at += Character.charCount(codePoint);
      if (letter.role() == LetterRole.APOSTROPHE || letter.role() == LetterRole.MODIFIER) {
        apostrophe = !exact.isEmpty();
      } else if (!letter.exact().isEmpty()) {
        exact.append(apostrophe ? "'" : "").append(letter.exact());
        marked |= letter.role() == LetterRole.MARK;
        apostrophe = false;
      }
    }
    return marked ? compose(exact) : exact.toString();
  }

  /** Puts marks on their letters, and Hangul letters into their syllable. */
  public static String compose(CharSequence word) {
    return Normalizer2.getNFCInstance().normalize(word);
  }
}
