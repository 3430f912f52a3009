package org.titledex.text.spelling;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.util.ArrayList;
import java.util.List;
import org.titledex.text.folding.FoldedLetter.LetterRole;
import org.titledex.text.folding.Letters;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Wording.FormKind;
import org.titledex.text.words.Wording.Word;

/** Forms for the parts of one word, which a reader may take for words of their own. */
public final class WordParts {
  private static final int SHORTEST_HALF = 3;
  private static final int LONGEST_HALVED = 30;
  private static final int MOST_PARTS = 4;

  private final Letters letters;

  public WordParts(Letters letters) {
    this.letters = letters;
  }

  public void addTo(Forms forms) {
    for (int i = 0; i < forms.size(); i++) {
      addParts(forms, i);
      if (!forms.isQuery() && forms.initial(i).role() == LetterRole.UNSPACED) {
        addHalves(forms, i);
      }
    }
  }

  /**
   * A title's word is also found by its parts either side of an apostrophe or of digits, as in
   * "cent'anni" and "COVID19". A query's is not, as one part would then do for the whole, unless
   * the other part is the s of a possessive.
   */
  private void addParts(Forms forms, int place) {
    Word word = forms.words.get(place);
    String folded = word.folded();
    if (forms.isQuery()) {
      if (word.exact().endsWith("'s")) {
        forms.add(folded.substring(0, folded.length() - 1), place, place, FormKind.SPELLING);
      }
      return;
    }
    if (word.exact().indexOf('\'') >= 0) {
      addBetweenApostrophes(forms, place);
    } else if (!Compounds.isDigit(folded.charAt(0))
        && Compounds.isDigit(folded.charAt(folded.length() - 1))) {
      int digits = folded.length() - 1;
      while (Compounds.isDigit(folded.charAt(digits - 1))) {
        digits--;
      }
      forms.add(folded.substring(0, digits), place, place, FormKind.SPELLING);
      forms.add(folded.substring(digits), place, place, FormKind.SPELLING);
    }
  }

  /** Every stretch between apostrophes: a reader may drop one and type a space for another. */
  private void addBetweenApostrophes(Forms forms, int place) {
    Word word = forms.words.get(place);
    List<Integer> starts = new ArrayList<>(List.of(word.start()));
    for (int at = word.start(); at <= word.end() && starts.size() <= MOST_PARTS; at++) {
      if (at == word.end() || partsWord(forms.text.charAt(at))) {
        for (int start : starts) {
          forms.add(letters.fold(forms.text.substring(start, at)), place, place, FormKind.SPELLING);
        }
        starts.add(at + 1);
      }
    }
  }

  /**
   * The Thai dictionary takes many compounds for one word, so a long word is found by its halves.
   */
  private void addHalves(Forms forms, int word) {
    String folded = forms.folded(word);
    if (folded.length() > LONGEST_HALVED) {
      return;
    }
    for (int cut = SHORTEST_HALF; cut <= folded.length() - SHORTEST_HALF; cut++) {
      if (letters.of(folded.charAt(cut)).role() == LetterRole.UNSPACED
          && !UCharacter.hasBinaryProperty(
              folded.charAt(cut - 1), UProperty.LOGICAL_ORDER_EXCEPTION)) {
        forms.add(folded.substring(0, cut), word, word, FormKind.SPELLING);
        forms.add(folded.substring(cut), word, word, FormKind.SPELLING);
      }
    }
  }

  /** The alif of romanization is a letter, though it is written like an apostrophe. */
  private boolean partsWord(char c) {
    return c != 'ʼ' && letters.of(c).role() == LetterRole.APOSTROPHE;
  }
}
