package org.titledex.text.spelling;

import com.ibm.icu.lang.UScript;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.folding.FoldedLetter;
import org.titledex.text.folding.FoldedLetter.LetterRole;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Forms.Gap;
import org.titledex.text.words.Particles;
import org.titledex.text.words.WordAnalyzer;
import org.titledex.text.words.Wording.FormKind;

/**
 * Lets "ground water" and "groundwater" meet, by giving two words the term of both as one.
 *
 * <p>A short query joins any two words, which costs the index nothing. A title that did so would
 * double its terms, so it joins only those that {@code analyzers/compounds.txt} makes likely.
 */
public final class OpenCompounds {
  private static final int MOST_WORDS_ALL_JOINED = 8;
  private static final int SHORTEST_PART = 3;

  private final Set<String> prefixes = new HashSet<>();
  private final Set<String> heads = new HashSet<>();
  private final Set<String> compounding = new HashSet<>();
  private final Particles particles;

  public OpenCompounds(Rules rules, WordAnalyzer analyzer) {
    particles = analyzer.particles;
    for (Row row : rules.rows("analyzers/compounds.txt")) {
      for (String cell : row.from(1)) {
        String word = analyzer.letters.fold(cell);
        switch (row.cell(0)) {
          case "first" -> prefixes.add(word);
          case "second" -> Collections.addAll(heads, word, word + "s");
          case "languages" -> compounding.add(word);
          default -> throw row.fault("expected first, second or languages, not " + row.cell(0));
        }
      }
    }
  }

  /** Adds the joins of a text in these languages. */
  public void addTo(Forms forms, List<String> languages) {
    boolean joinsAll =
        forms.isQuery()
            ? forms.size() <= MOST_WORDS_ALL_JOINED
            : !Collections.disjoint(compounding, languages);
    for (int i = 0; i + 1 < forms.size(); i++) {
      String first = forms.folded(i);
      String second = forms.folded(i + 1);
      if (!forms.runsOn(i) || second.length() < 2 || !isAlphabetic(forms, i + 1)) {
        continue;
      }
      if (prefixes.contains(first)
          ? !particles.isLittle(second)
          : heads.contains(second) && isPart(forms, i)) {
        forms.addWord(first + second, i, i + 1);
      } else if (joinsAll
          && forms.gapAfter(i) == Gap.SPACE
          && isPart(forms, i)
          && isPart(forms, i + 1)) {
        forms.addJoined(i, i + 1, FormKind.SPELLING);
      }
    }
  }

  private boolean isPart(Forms forms, int word) {
    return forms.folded(word).length() >= SHORTEST_PART
        && isAlphabetic(forms, word)
        && !particles.isLittle(forms.folded(word));
  }

  private static boolean isAlphabetic(Forms forms, int word) {
    FoldedLetter initial = forms.initial(word);
    return initial.role() == LetterRole.LETTER && initial.script() != UScript.COMMON;
  }
}
