package org.titledex.text.scripts;

import com.ibm.icu.lang.UScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.titledex.rules.Rules;
import org.titledex.text.Lazy;
import org.titledex.text.folding.Letters;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Forms.Gap;
import org.titledex.text.words.Particles;
import org.titledex.text.words.WordAnalyzer;
import org.titledex.text.words.Wording.FormKind;

/**
 * Makes kana and hangul match as runs, though each sign is a word. Every sign of a title gets terms
 * of itself with the one and the two signs before it, whatever stands between them. In a query, a
 * sign that follows others with no space is found by the longest such term alone.
 *
 * <pre>
 *   title  ガイドライン    が   い がい   ど いど がいど   ら どら いどら   ...
 *   query  ドライ          ど   どら      どらい          all are the title's
 *   query  インド          い   いん      いんど          the last is not
 * </pre>
 *
 * In a Korean title a Chinese character counts as each of its readings in {@code
 * analyzers/hanja.txt}, so that 부산 finds 釜山.
 */
final class Runs {
  /** Pairs are not enough: many a title has both イン and ンド. */
  private static final int MOST_SIGNS = 3;

  /** Signs in a row; not as written if one is the reading of a character. */
  private record Stretch(String text, int signs, boolean asWritten) {}

  private final Particles particles;
  private final Lazy<Map<String, List<String>>> hanja;

  Runs(Rules rules, WordAnalyzer analyzer) {
    particles = analyzer.particles;
    hanja = new Lazy<>(() -> CharacterReadings.of(rules.rows("analyzers/hanja.txt")));
  }

  /** Adds the terms of a title or name. */
  void addToTitle(Forms forms, boolean korean) {
    List<List<Stretch>> endingAt = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      List<Stretch> before = new ArrayList<>(i == 0 ? List.of() : endingAt.get(i - 1));
      // A reader may leave out the particle of "조선의 미술".
      if (i > 1 && !continuesRun(forms, i) && particles.isTrailing(forms.folded(i - 1))) {
        before.addAll(endingAt.get(i - 2));
      }
      before.add(0, new Stretch("", 0, true));
      List<Stretch> here = new ArrayList<>();
      for (Stretch start : before) {
        for (String sign : signs(forms, i, korean)) {
          Stretch stretch =
              new Stretch(
                  start.text() + sign, start.signs() + 1, start.asWritten() && isSign(forms, i));
          forms.add(stretch.text(), i, i, stretch.asWritten() ? FormKind.RUN : FormKind.SCRIPT);
          if (stretch.signs() < MOST_SIGNS) {
            here.add(stretch);
          }
        }
      }
      endingAt.add(here);
    }
  }

  /** Binds the signs of a query's runs. */
  void addToQuery(Forms forms) {
    for (int i = 1; i < forms.size(); i++) {
      if (continuesRun(forms, i)) {
        forms.bind(i);
        forms.add(termOf(forms, i), i, i, FormKind.RUN);
        if (isTrailingParticle(forms, i)) {
          forms.add(termOf(forms, i - 1), i - 1, i, FormKind.SPELLING);
        }
      }
    }
  }

  private static String termOf(Forms forms, int word) {
    StringBuilder term = new StringBuilder(forms.folded(word));
    for (int i = word; word - i + 1 < MOST_SIGNS && continuesRun(forms, i); i--) {
      term.insert(0, forms.folded(i - 1));
    }
    return term.toString();
  }

  /** Whether a sign follows one of its kind with nothing between; hiragana and katakana differ. */
  static boolean continuesRun(Forms forms, int word) {
    return word > 0
        && forms.gapAfter(word - 1) == Gap.NOTHING
        && isSign(forms, word)
        && forms.initial(word).script() == forms.initial(word - 1).script()
        && isKatakana(forms, word) == isKatakana(forms, word - 1);
  }

  static boolean isKatakana(Forms forms, int word) {
    return Letters.isKatakana(forms.words.get(word).exact().charAt(0));
  }

  private List<String> signs(Forms forms, int word, boolean korean) {
    if (isSign(forms, word)) {
      return List.of(forms.folded(word));
    }
    return korean && forms.initial(word).script() == UScript.HAN
        ? hanja.get().getOrDefault(forms.folded(word), List.of())
        : List.of();
  }

  /** Whether this is a particle that ends a word of two signs or more, which a title may lack. */
  private boolean isTrailingParticle(Forms forms, int word) {
    return forms.gapAfter(word) == Gap.SPACE
        && continuesRun(forms, word - 1)
        && particles.isTrailing(forms.folded(word));
  }

  private static boolean isSign(Forms forms, int word) {
    int script = forms.initial(word).script();
    return script == UScript.HIRAGANA || script == UScript.HANGUL;
  }
}
