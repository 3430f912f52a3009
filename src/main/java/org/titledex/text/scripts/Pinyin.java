package org.titledex.text.scripts;

import com.ibm.icu.lang.UScript;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.Lazy;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Wording.FormKind;

/**
 * Lets Chinese be found by pinyin, joined or apart.
 *
 * <p>A title has a term for every run of two to four syllables, and a query joins its words in the
 * same way. A single syllable is too often a Western word ("long", "sun"), so its term is marked,
 * and a query asks for it only next to other pinyin or a Chinese character.
 */
final class Pinyin {
  private static final String MARK = Forms.LANGUAGE_MARK + "zh";
  private static final int MOST_SYLLABLES = 4;
  private static final int TELLING_SYLLABLES = 3;
  private static final int MOST_READINGS = 16;
  private static final int LONGEST_SYLLABLE = 6;

  private final Set<String> syllables = new HashSet<>();
  private final Lazy<Map<String, List<String>>> readings;

  Pinyin(Rules rules) {
    List<Row> rows = rules.rows("analyzers/pinyin.txt");
    for (Row row : rows) {
      syllables.add(row.cell(0));
    }
    readings = new Lazy<>(() -> CharacterReadings.of(rows));
  }

  /** Adds the readings of a title's Chinese characters. */
  void addReadings(Forms forms) {
    for (int first = 0; first < forms.size(); first++) {
      List<String> joined = readingsOf(forms, first);
      boolean alone =
          (first == 0 || !isHanRunningOn(forms, first - 1)) && !isHanRunningOn(forms, first);
      for (String syllable : joined) {
        forms.add(syllable + MARK, first, first, FormKind.SCRIPT);
        if (alone) {
          forms.add(syllable, first, first, FormKind.SCRIPT);
        }
      }
      for (int last = first + 1;
          last - first < MOST_SYLLABLES && forms.runsOn(last - 1) && !joined.isEmpty();
          last++) {
        joined = extend(joined, readingsOf(forms, last));
        for (String term : joined) {
          forms.add(term, first, last, FormKind.SCRIPT);
        }
      }
    }
  }

  /** Adds the joins of words that could be pinyin, in a query or in a romanized Chinese title. */
  void addJoins(Forms forms) {
    int[] counts = new int[forms.size()];
    for (int i = 0; i < counts.length; i++) {
      List<String> parts = split(forms.folded(i));
      counts[i] = parts.size();
      if (forms.isQuery() && counts[i] > MOST_SYLLABLES) {
        forms.add(String.join("", parts.subList(0, MOST_SYLLABLES)), i, i, FormKind.SCRIPT);
      }
    }
    for (int first = 0; first < counts.length; first++) {
      int total = counts[first];
      if (total == 1
          && forms.isQuery()
          && (isChinese(forms, counts, first - 1) || isChinese(forms, counts, first + 1))) {
        forms.add(forms.folded(first) + MARK, first, first, FormKind.SCRIPT);
      }
      for (int last = first + 1; total > 0 && forms.runsOn(last - 1) && counts[last] > 0; last++) {
        total += counts[last];
        if (total > MOST_SYLLABLES) {
          break;
        }
        forms.addJoined(first, last, FormKind.SPELLING);
      }
    }
  }

  /**
   * Whether a text is pinyin written a syllable at a time, as libraries write it, or starts so: a
   * name may go on with a place or a date.
   */
  boolean opensWithSyllables(Forms forms) {
    for (int i = 0; i < Math.min(forms.size(), TELLING_SYLLABLES); i++) {
      if (!syllables.contains(forms.folded(i))) {
        return false;
      }
    }
    return true;
  }

  /** The syllables that a folded Chinese character is read as. */
  List<String> readingsOf(String character) {
    return readings.get().getOrDefault(character, List.of());
  }

  private static boolean isChinese(Forms forms, int[] counts, int word) {
    return word >= 0
        && word < counts.length
        && (counts[word] > 0 || forms.initial(word).script() == UScript.HAN);
  }

  private static boolean isHanRunningOn(Forms forms, int word) {
    return forms.runsOn(word)
        && forms.initial(word).script() == UScript.HAN
        && forms.initial(word + 1).script() == UScript.HAN;
  }

  private List<String> readingsOf(Forms forms, int word) {
    return readingsOf(forms.folded(word));
  }

  private static List<String> extend(List<String> starts, List<String> syllables) {
    List<String> joined = new ArrayList<>();
    for (String start : starts) {
      for (String syllable : syllables) {
        if (joined.size() < MOST_READINGS) {
          joined.add(start + syllable);
        }
      }
    }
    return joined;
  }

  /**
   * The syllables of a word, or none if it is not pinyin. As in pinyin's own spelling, a consonant
   * goes with the vowel after it: "fangan" is fan-gan.
   */
  private List<String> split(String word) {
    List<String> parts = new ArrayList<>();
    for (int start = 0; start < word.length(); ) {
      int end = syllableEnd(word, start);
      if (end == start) {
        return List.of();
      }
      parts.add(word.substring(start, end));
      start = end;
    }
    return parts;
  }

  private int syllableEnd(String word, int start) {
    int fallback = start;
    for (int end = Math.min(word.length(), start + LONGEST_SYLLABLE); end > start; end--) {
      if (syllables.contains(word.substring(start, end))) {
        if (end == word.length() || "aeiou".indexOf(word.charAt(end)) < 0) {
          return end;
        }
        fallback = Math.max(fallback, end);
      }
    }
    return fallback;
  }
}
