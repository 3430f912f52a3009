package org.titledex.text.folding;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Normalizer2;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Rules;
import org.titledex.text.folding.FoldedLetter.LetterRole;

/**
 * The one folding: "Łódź" is "lodz" to search, series numbers, filing and the readers of records
 * alike. It works a code point at a time, from a table that is filled as code points are met.
 * Thread-safe: a race only works out the same immutable entry twice.
 */
public final class Letters {
  /** Folds by Unicode alone, for comparisons that a library's rule files are not to change. */
  public static final Letters UNICODE = new Letters(new Folding(null));

  private final @Nullable FoldedLetter[] table = new FoldedLetter[Character.MAX_VALUE + 1];
  private final Folding folding;

  public Letters(Rules rules) {
    this(new Folding(rules));
  }

  private Letters(Folding folding) {
    this.folding = folding;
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

  /** The folded letters and digits of a text, and nothing else: "L'Été, 2" gives "lete2". */
  public String bare(String text) {
    return String.join("", bareWords(text));
  }

  /** The folded runs of letters and digits in a text: "L'Été, 2" gives "lete" and "2". */
  public List<String> bareWords(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int at = 0; at <= text.length(); ) {
      int codePoint = at < text.length() ? text.codePointAt(at) : ' ';
      FoldedLetter letter = of(codePoint);
      if (letter.role() != LetterRole.SPACE && letter.role() != LetterRole.SYMBOL) {
        word.append(letter.folded());
      } else if (!word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
      at += Character.charCount(codePoint);
    }
    return words;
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

  /** The one sign that a folded kana and the next are searched as, as ヴェ is べ; else null. */
  public @Nullable String ofPair(String folded, FoldedLetter next) {
    return next.script() == UScript.HIRAGANA ? folding.ofPair(folded, next) : null;
  }

  /** The other forms of a folded Chinese character. */
  public List<String> variantsOf(String folded) {
    return folding.variantsOf(folded);
  }

  /** The text with its katakana as hiragana. */
  public static String hiragana(String text) {
    char[] signs = text.toCharArray();
    for (int at = 0; at < signs.length; at++) {
      signs[at] = isKatakana(signs[at]) ? (char) (signs[at] - 'ァ' + 'ぁ') : signs[at];
    }
    return new String(signs);
  }

  public static boolean isKatakana(char c) {
    return c >= 'ァ' && c <= 'ヶ';
  }

  /** Puts marks on their letters, and Hangul letters into their syllable. */
  public static String compose(CharSequence word) {
    return Normalizer2.getNFCInstance().normalize(word);
  }
}
