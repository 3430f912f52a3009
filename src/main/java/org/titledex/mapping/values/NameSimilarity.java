package org.titledex.mapping.values;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.titledex.text.folding.Letters;

/** How alike two names of a series are, by the words that they share. */
public final class NameSimilarity {
  private static final int MOST_WORDS = 40;

  /** Words that start alike for this long count as one: "Supplement" and "Supplementum". */
  private static final int STEM = 6;

  /** The share of the shorter name that must be in the longer. */
  private static final double ENOUGH = 0.6;

  private NameSimilarity() {}

  /** The stems of a name, without case and accents. */
  public static Set<String> words(String name) {
    Set<String> words = new HashSet<>();
    for (String word : Letters.UNICODE.bareWords(name)) {
      if (words.size() < MOST_WORDS) {
        words.add(word.substring(0, Math.min(word.length(), STEM)));
      }
    }
    return words;
  }

  /** Whether two names look like one name in two languages, by how their long words start. */
  public static boolean areCognate(String one, String other) {
    Set<String> shared = starts(one);
    int fewest = Math.min(shared.size(), starts(other).size());
    shared.retainAll(starts(other));
    return !shared.isEmpty() && shared.size() * 3 >= fewest;
  }

  private static Set<String> starts(String name) {
    return words(name).stream()
        .filter(word -> word.length() >= STEM - 1)
        .map(word -> word.substring(0, STEM - 2))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** From 0, for names that share too little to be one series', to 1 for the same words. */
  public static double of(Set<String> one, Set<String> other) {
    int shared = 0;
    for (String word : one) {
      shared += other.contains(word) ? 1 : 0;
    }
    double ofShorter = shared / (double) Math.max(1, Math.min(one.size(), other.size()));
    return ofShorter < ENOUGH ? 0 : (ofShorter + 2.0 * shared / (one.size() + other.size())) / 2;
  }
}
