package org.titledex.text.scripts;

import com.ibm.icu.lang.UScript;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.folding.Letters;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Wording.FormKind;
import org.titledex.text.words.Wording.Word;

/**
 * Lets Japanese be found in romaji, however its long vowels and consonants are spelt. Kana and
 * romaji alike are read into the sounds of {@code analyzers/kana.txt}, and doubled letters and "ou"
 * are then made single:
 *
 * <pre>
 *   きょうと  Kyōto  kyouto  kyooto  kyohto     kyoto
 *   シンブン  shimbun  sinbun                   shinbun
 * </pre>
 *
 * The term is marked as Japanese, or "house" would find "hose". Kana has no spaces to go by, so a
 * title has a term for each stretch that could be a word.
 */
final class Romaji {
  private static final String MARK = Forms.LANGUAGE_MARK + "ja";
  private static final int LONGEST_SPELLING = 3;
  private static final int LONGEST_WORD = 60;
  private static final int MOST_JOINED = 3;

  /** A stretch from the middle of a run has from so many to so many sounds. */
  private static final int SHORTEST_INNER = 3;

  private static final int LONGEST_INNER = 8;

  /** A stretch that starts or ends its run has at most so many. */
  private static final int LONGEST_OUTER = 20;

  /**
   * One syllable of kana, and the words that it is.
   *
   * @param spoken differs from {@code written} for は and へ, which as particles are wa and e
   */
  private record KanaSound(String written, String spoken, int first, int last) {}

  private final Map<String, String> sounds = new HashMap<>();
  private final Map<String, String> particles = new HashMap<>();

  Romaji(Rules rules) {
    for (Row row : rules.rows("analyzers/kana.txt")) {
      for (String entry : row.cells()) {
        String[] spellings = entry.split("=", -1);
        if (spellings.length < 2) {
          throw row.fault("expected sound=spelling=spelling, not " + entry);
        }
        if (entry.startsWith("~")) {
          particles.put(spellings[1], spellings[0].substring(1));
        } else {
          Stream.of(spellings).forEach(spelling -> sounds.put(spelling, spellings[0]));
        }
      }
    }
  }

  /** Adds the terms of words in Latin letters that could be Japanese, and of a few in a row. */
  void addRomanized(Forms forms) {
    @Nullable String[] read = new String[forms.size()];
    boolean all = true;
    for (int i = 0; i < read.length; i++) {
      read[i] = forms.isPlainLatin(i) ? read(forms.folded(i)) : null;
      all &= read[i] != null || !forms.isPlainLatin(i);
    }
    for (int first = 0; first < read.length; first++) {
      StringBuilder joined = new StringBuilder();
      int end = Math.min(read.length, first + (all ? MOST_JOINED : 1));
      for (int last = first; last < end && read[last] != null; last++) {
        add(forms, joined.append(read[last]), first, last);
      }
    }
  }

  /** Whether a text has a word that could be Japanese, with the long o that is rare elsewhere. */
  boolean looksRomanized(Forms forms) {
    for (Word word : forms.words) {
      String exact = word.exact();
      boolean marked =
          !exact.equals(word.folded())
              && (exact.indexOf('ō') >= 0 || exact.contains("yū") || exact.contains("chū"));
      if (marked && read(word.folded()) != null) {
        return true;
      }
    }
    return false;
  }

  /** Adds the terms of a title's kana. */
  void addKana(Forms forms) {
    List<List<KanaSound>> runs = new ArrayList<>();
    for (int first = 0, last = 0; first < forms.size(); first = ++last) {
      if (forms.initial(first).script() == UScript.HIRAGANA) {
        while (last + 1 < forms.size() && Runs.continuesRun(forms, last + 1)) {
          last++;
        }
        runs.add(soundsOf(forms, first, last));
      }
    }
    runs.removeIf(List::isEmpty);
    for (int at = 0; at < runs.size(); at++) {
      addStretches(forms, runs.get(at));
      addJoins(forms, runs.subList(at, Math.min(runs.size(), at + MOST_JOINED)));
    }
  }

  private static void addStretches(Forms forms, List<KanaSound> run) {
    // Hiragana runs on into its particles, so two signs at either end may be a word.
    int shortestOuter = Runs.isKatakana(forms, run.get(0).first()) ? SHORTEST_INNER : 2;
    for (int from = 0; from < run.size(); from++) {
      for (int to = from + 1; to <= Math.min(run.size(), from + LONGEST_OUTER); to++) {
        int length = to - from;
        boolean couldBeWord =
            (from == 0 || to == run.size())
                ? length >= shortestOuter || length == run.size()
                : length >= SHORTEST_INNER && length <= LONGEST_INNER;
        if (couldBeWord) {
          add(forms, run.subList(from, to));
        }
      }
    }
  }

  /** A cataloguer parts the words of a reading more often than a reader does. */
  private static void addJoins(Forms forms, List<List<KanaSound>> runs) {
    List<KanaSound> joined = new ArrayList<>(runs.get(0));
    for (List<KanaSound> next : runs.subList(1, runs.size())) {
      if (next.get(0).first() != joined.get(joined.size() - 1).last() + 1
          || joined.size() + next.size() > LONGEST_OUTER) {
        return;
      }
      joined.addAll(next);
      add(forms, joined);
    }
  }

  private List<KanaSound> soundsOf(Forms forms, int first, int last) {
    List<KanaSound> run = new ArrayList<>();
    for (int i = first; i <= last; i++) {
      String sign = signAt(forms, i);
      String pair = i < last ? sounds.get(sign + signAt(forms, i + 1)) : null;
      String sound = pair != null ? pair : sounds.get(sign);
      if (sound != null) {
        String spoken = Runs.isKatakana(forms, i) ? sound : particles.getOrDefault(sign, sound);
        run.add(new KanaSound(sound, spoken, i, pair == null ? i : ++i));
      }
    }
    return run;
  }

  private static String signAt(Forms forms, int word) {
    return Letters.hiragana(forms.words.get(word).exact()).replace("ー", "");
  }

  /** The sounds of a word in romaji, or null if it is none. */
  private @Nullable String read(String word) {
    if (word.length() > LONGEST_WORD) {
      return null;
    }
    StringBuilder read = new StringBuilder();
    for (int at = 0; at < word.length(); ) {
      int end = Math.min(word.length(), at + LONGEST_SPELLING);
      while (end > at && !sounds.containsKey(word.substring(at, end))) {
        end--;
      }
      if (end > at) {
        read.append(sounds.get(word.substring(at, end)));
      } else if (word.charAt(at) == 'm'
          && at + 1 < word.length()
          && "bmp".indexOf(word.charAt(at + 1)) >= 0) {
        read.append('n');
      } else if (!lengthens(word, at)) {
        return null;
      }
      at = Math.max(end, at + 1);
    }
    return read.toString();
  }

  /** The first p of "Nippon", the t of "matcha", the h of "Ohno". */
  private static boolean lengthens(String word, int at) {
    return word.startsWith(word.substring(at, at + 1), at + 1)
        || word.startsWith("tch", at)
        || word.startsWith("oh", at - 1);
  }

  private static void add(Forms forms, List<KanaSound> stretch) {
    StringBuilder written = new StringBuilder();
    StringBuilder spoken = new StringBuilder();
    for (KanaSound sound : stretch) {
      written.append(sound.written());
      spoken.append(spoken.isEmpty() && stretch.size() > 1 ? sound.written() : sound.spoken());
    }
    int first = stretch.get(0).first();
    int last = stretch.get(stretch.size() - 1).last();
    add(forms, written, first, last);
    if (spoken.compareTo(written) != 0) {
      add(forms, spoken, first, last);
    }
  }

  private static void add(Forms forms, StringBuilder sounds, int first, int last) {
    StringBuilder term = new StringBuilder(sounds.length() + MARK.length());
    char before = ' ';
    for (int at = 0; at < sounds.length(); at++) {
      char c = sounds.charAt(at);
      if (c != before && !(c == 'u' && before == 'o')) {
        term.append(c);
        before = c;
      }
    }
    forms.add(term.append(MARK).toString(), first, last, FormKind.SCRIPT);
  }
}
