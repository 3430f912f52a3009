package org.titledex.text.spelling;

import java.util.List;
import org.titledex.text.folding.FoldedLetter.LetterRole;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Forms.Gap;
import org.titledex.text.words.Particles;
import org.titledex.text.words.Symbols;
import org.titledex.text.words.WordAnalyzer;
import org.titledex.text.words.Wording.FormKind;

/** Forms for what some write as one word and others as several: post-war, U.S.S.R., C sharp. */
public final class Compounds {
  private static final int MOST_JOINED = 12;

  private final Particles particles;
  private final Symbols symbols;

  public Compounds(WordAnalyzer analyzer) {
    particles = analyzer.particles;
    symbols = analyzer.symbols;
  }

  public void addTo(Forms forms) {
    addHyphenated(forms);
    addInitialisms(forms);
    for (int i = 0; i < forms.size(); i++) {
      addSigns(forms, i);
      addProduct(forms, i);
      if (forms.gapAfter(i) == Gap.SPACE
          && particles.mayJoin(forms.folded(i), forms.folded(i + 1))) {
        forms.addJoined(i, i + 1, FormKind.SPELLING);
      }
    }
  }

  /** Whether this word is an article or the like that is fastened to the next, as in l'été. */
  public boolean isFastenedParticle(Forms forms, int word) {
    return forms.gapAfter(word) == Gap.NOTHING
        ? particles.isElided(forms.folded(word))
        : forms.gapAfter(word) == Gap.HYPHEN && particles.isHyphenatedArticle(forms.folded(word));
  }

  /** "4 x 4" and "4×4" as "4x4". */
  private static void addProduct(Forms forms, int word) {
    if (isTimes(forms, word)) {
      String product = forms.folded(word - 1) + "x" + forms.folded(word + 1);
      forms.add(product, word - 1, word + 1, FormKind.SPELLING);
    }
  }

  private static boolean isTimes(Forms forms, int word) {
    return (forms.folded(word).equals("x") || forms.folded(word).equals("×"))
        && word > 0
        && word + 1 < forms.size()
        && isDigit(forms.folded(word - 1).charAt(0))
        && isDigit(forms.folded(word + 1).charAt(0));
  }

  /** Each run of words with no space between them, and each pair within it. */
  private static void addHyphenated(Forms forms) {
    for (int first = 0, last = 0; first < forms.size(); first = ++last) {
      while (isFastened(forms, last)) {
        last++;
      }
      if (last > first
          && last - first < MOST_JOINED
          && !allInitials(forms, first, last)
          && !forms.words.get(first).optional()
          && !forms.words.get(last).optional()) {
        forms.addJoined(first, last, FormKind.SPELLING);
      }
      for (int i = first; last - first > 1 && i < last; i++) {
        if (!allInitials(forms, i, i + 1)
            && !forms.words.get(i).optional()
            && !forms.words.get(i + 1).optional()) {
          forms.addJoined(i, i + 1, FormKind.SPELLING);
        }
      }
    }
  }

  private static boolean isFastened(Forms forms, int word) {
    Gap gap = forms.gapAfter(word);
    if (gap != Gap.NOTHING && gap != Gap.HYPHEN && gap != Gap.STOP) {
      return false;
    }
    return !isTimes(forms, word + 1)
        && forms.initial(word).role() != LetterRole.CHARACTER
        && forms.initial(word + 1).role() != LetterRole.CHARACTER
        && !(isDigit(forms.folded(word).charAt(0)) && isDigit(forms.folded(word + 1).charAt(0)));
  }

  /** A run of single letters may begin or end with a word such as "a", so it is tried without. */
  private static void addInitialisms(Forms forms) {
    for (int first = 0, last = 0; first < forms.size(); first = ++last) {
      while (isInitial(forms, last)
          && forms.gapAfter(last) != Gap.OTHER
          && isInitial(forms, last + 1)) {
        last++;
      }
      if (last > first && last - first < MOST_JOINED) {
        forms.addJoined(first, last, FormKind.SPELLING);
        if (last - first > 1 && forms.gapAfter(first) == Gap.SPACE) {
          forms.addJoined(first + 1, last, FormKind.SPELLING);
        }
        if (last - first > 1 && forms.gapAfter(last - 1) != Gap.STOP) {
          forms.addJoined(first, last - 1, FormKind.SPELLING);
        }
      }
    }
  }

  private static boolean allInitials(Forms forms, int first, int last) {
    for (int i = first; i <= last; i++) {
      if (!isInitial(forms, i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isInitial(Forms forms, int word) {
    String folded = forms.folded(word);
    return folded.length() == 1
        && !isDigit(folded.charAt(0))
        && forms.initial(word).role() == LetterRole.LETTER;
  }

  private void addSigns(Forms forms, int word) {
    String folded = forms.folded(word);
    if (forms.initial(word).role() != LetterRole.LETTER) {
      return;
    }
    String bare = "";
    for (Symbols.Sign sign : symbols.signs()) {
      if (folded.endsWith(sign.symbol())) {
        bare = folded.substring(0, folded.length() - sign.symbol().length());
        forms.add(bare + String.join("", sign.words()), word, word, FormKind.SPELLING);
      } else if ((folded.length() == 1 || sign.words().size() > 1)
          && follow(forms, word, sign.words())) {
        forms.add(folded + sign.symbol(), word, word + sign.words().size(), FormKind.SPELLING);
      }
    }
    if (!forms.isQuery()) {
      forms.add(bare, word, word, FormKind.SPELLING);
    }
  }

  private static boolean follow(Forms forms, int word, List<String> expected) {
    for (int i = 0; i < expected.size(); i++) {
      if (!forms.runsOn(word + i) || !forms.folded(word + i + 1).equals(expected.get(i))) {
        return false;
      }
    }
    return true;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
