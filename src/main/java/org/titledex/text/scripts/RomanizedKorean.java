package org.titledex.text.scripts;

import java.util.List;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.spelling.Respelling;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Wording.FormKind;
import org.titledex.text.words.Wording.Word;

/**
 * Lets Korea's Revised Romanization and the libraries' McCune-Reischauer meet: "Jeju" and "Cheju",
 * "jeonseol" and "chŏnsŏl". Both are cut down to what they share by {@code analyzers/korean.txt},
 * and the term is marked as Korean, or "bang" would find "pang".
 */
final class RomanizedKorean {
  private static final String MARK = Forms.LANGUAGE_MARK + "ko";
  private static final char NOT_KOREAN = '!';

  private final Respelling shared;

  RomanizedKorean(Rules rules) {
    List<Row> rows = rules.rows("analyzers/korean.txt");
    shared =
        new Respelling(
            rows.stream().flatMap(row -> row.cells().stream()).toList(),
            rows.isEmpty() ? new Row("analyzers/korean.txt", 1, List.of()) : rows.get(0));
  }

  /** Whether a text has the short vowels of McCune-Reischauer. */
  static boolean looksRomanized(Forms forms) {
    for (Word word : forms.words) {
      if (word.exact().indexOf('ŏ') >= 0 || word.exact().indexOf('ŭ') >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Adds the term of each word, and of each pair, since the systems part words differently. A query
   * gets the pairs only if all its words could be Korean.
   */
  void addTo(Forms forms) {
    boolean[] korean = new boolean[forms.size()];
    boolean all = true;
    for (int i = 0; i < korean.length; i++) {
      korean[i] = forms.isPlainLatin(i) && add(forms, forms.folded(i), i, i);
      all &= korean[i] || !forms.isPlainLatin(i);
    }
    for (int i = 0; i + 1 < korean.length && (all || !forms.isQuery()); i++) {
      if (korean[i] && korean[i + 1] && forms.runsOn(i)) {
        add(forms, forms.folded(i) + forms.folded(i + 1), i, i + 1);
      }
    }
  }

  private boolean add(Forms forms, String word, int first, int last) {
    String respelt = shared.apply(word);
    if (respelt.indexOf(NOT_KOREAN) >= 0) {
      return false;
    }
    StringBuilder term = new StringBuilder();
    for (int at = 0; at < respelt.length(); at++) {
      if (at == 0 || respelt.charAt(at) != respelt.charAt(at - 1)) {
        term.append(respelt.charAt(at));
      }
    }
    forms.add(term.append(MARK).toString(), first, last, FormKind.SCRIPT);
    return true;
  }
}
