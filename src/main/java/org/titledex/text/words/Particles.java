package org.titledex.text.words;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.Lazy;
import org.titledex.text.folding.Letters;

/**
 * The little words of {@code analyzers/little-words.txt}, and those of {@code
 * analyzers/particles.txt}, which cling to their neighbours.
 */
public final class Particles {
  private record ClingingPrefix(String letters, int remainder, boolean inQueries) {}

  private final Set<String> elided = new HashSet<>();
  private final Set<String> hyphenated = new HashSet<>();
  private final Set<String> trailing = new HashSet<>();
  private final Lazy<Set<String>> little;
  private final Lazy<Set<String>> before;
  private final Lazy<Set<String>> after;
  private final Lazy<List<ClingingPrefix>> prefixes;

  /** Those of other scripts are folded only when such a word is met, as folding them loads ICU. */
  Particles(Rules rules, Letters letters) {
    List<String> befores = new ArrayList<>();
    List<String> afters = new ArrayList<>();
    List<ClingingPrefix> unfolded = new ArrayList<>();
    for (Row row : rules.rows("analyzers/particles.txt")) {
      switch (row.cell(0)) {
        case "elided" -> elided.addAll(fold(row.from(1), letters));
        case "hyphenated" -> hyphenated.addAll(fold(row.from(1), letters));
        case "trailing" -> trailing.addAll(row.from(1));
        case "before" -> befores.addAll(row.from(1));
        case "after" -> afters.addAll(row.from(1));
        case "prefix", "inner" -> {
          int remainder =
              row.cell(1).length() == 1 ? Character.digit(row.cell(1).charAt(0), 10) : 0;
          if (remainder < 1) {
            throw row.fault("expected a number of letters from 1 to 9, not " + row.cell(1));
          }
          for (String prefix : row.from(2)) {
            unfolded.add(new ClingingPrefix(prefix, remainder, row.cell(0).equals("prefix")));
          }
        }
        default -> throw row.fault("unknown kind " + row.cell(0));
      }
    }
    little =
        new Lazy<>(
            () ->
                fold(
                    rules.rows("analyzers/little-words.txt").stream()
                        .flatMap(row -> row.from(1).stream())
                        .toList(),
                    letters));
    before = new Lazy<>(() -> fold(befores, letters));
    after = new Lazy<>(() -> fold(afters, letters));
    prefixes =
        new Lazy<>(
            () ->
                unfolded.stream()
                    .map(
                        p ->
                            new ClingingPrefix(
                                letters.fold(p.letters()), p.remainder(), p.inQueries()))
                    .toList());
  }

  /** Whether a folded word is an article, preposition or conjunction in some language. */
  public boolean isLittle(String folded) {
    return little.get().contains(folded);
  }

  public boolean isElided(String folded) {
    return elided.contains(folded);
  }

  public boolean isHyphenatedArticle(String folded) {
    return hyphenated.contains(folded);
  }

  public boolean isTrailing(String syllable) {
    return trailing.contains(syllable);
  }

  /** Whether some would write these two words as one. */
  public boolean mayJoin(String first, String second) {
    return !isAscii(first)
        && !isAscii(second)
        && (before.get().contains(first) || after.get().contains(second));
  }

  /** What is left of a word by each prefix that it may have. */
  public List<String> withoutPrefixes(String folded, boolean inQuery) {
    if (isAscii(folded)) {
      return List.of();
    }
    List<String> rests = new ArrayList<>();
    for (ClingingPrefix prefix : prefixes.get()) {
      int length = prefix.letters().length();
      if ((prefix.inQueries() || !inQuery)
          && folded.length() >= length + prefix.remainder()
          && folded.startsWith(prefix.letters())) {
        rests.add(folded.substring(length));
      }
    }
    return rests;
  }

  private static boolean isAscii(String folded) {
    return folded.charAt(0) < 0x80;
  }

  private static Set<String> fold(List<String> words, Letters letters) {
    Set<String> folded = new HashSet<>();
    for (String word : words) {
      folded.add(letters.fold(word));
    }
    return folded;
  }
}
