package org.titledex.text.scripts;

import com.ibm.icu.lang.UScript;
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
 * Makes kana and hangul match as runs, though each sign is a word. Every sign of a title gets a
 * term of itself with the sign before, whatever stands between them. In a query, a sign that
 * follows another with no space is found by that term alone.
 *
 * <pre>
 *   title  デザインガイド    で  ざ でざ  い ざい  ん いん  が んが  い がい  ど いど
 *   query  インド           い  いん  んど                   the title lacks んど
 * </pre>
 *
 * In a Korean title a Chinese character counts as each of its readings in {@code
 * analyzers/hanja.txt}, so that 부산 finds 釜山.
 */
final class Runs {
  private final Particles particles;
  private final Lazy<Map<String, List<String>>> hanja;

  Runs(Rules rules, WordAnalyzer analyzer) {
    particles = analyzer.particles;
    hanja = new Lazy<>(() -> CharacterReadings.of(rules.rows("analyzers/hanja.txt")));
  }

  /** Adds the terms of a title or name. */
  void addToTitle(Forms forms, boolean korean) {
    for (int i = 0; i < forms.size(); i++) {
      if (!isSign(forms, i)) {
        for (String reading : signs(forms, i, korean)) {
          forms.add(reading, i, i, FormKind.SCRIPT);
        }
      }
      if (i > 0) {
        addPairs(forms, i - 1, i, korean);
      }
      // A reader may leave out the particle of "조선의 미술".
      if (i > 1 && !continuesRun(forms, i) && particles.isTrailing(forms.folded(i - 1))) {
        addPairs(forms, i - 2, i, korean);
      }
    }
  }

  /** Binds the signs of a query's runs. */
  void addToQuery(Forms forms) {
    for (int i = 1; i < forms.size(); i++) {
      if (continuesRun(forms, i)) {
        forms.bind(i);
        forms.add(forms.folded(i - 1) + forms.folded(i), i, i, FormKind.RUN);
        if (isTrailingParticle(forms, i)) {
          forms.add(forms.folded(i - 2) + forms.folded(i - 1), i - 1, i, FormKind.SPELLING);
        }
      }
    }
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

  private void addPairs(Forms forms, int before, int word, boolean korean) {
    FormKind kind = isSign(forms, before) && isSign(forms, word) ? FormKind.RUN : FormKind.SCRIPT;
    for (String first : signs(forms, before, korean)) {
      for (String second : signs(forms, word, korean)) {
        forms.add(first + second, word, word, kind);
      }
    }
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
