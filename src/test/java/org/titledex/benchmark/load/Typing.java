package org.titledex.benchmark.load;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How a reader types. It uses none of Titledex's own analysis, so that it favours neither side. */
final class Typing {
  private static final Pattern MARKS = Pattern.compile("[\\p{Mn}\\p{Lm}]");
  private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Typing() {}

  /** In lower case, without accents or punctuation. */
  static String plain(String text) {
    String bare = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return GAPS.matcher(bare.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
  }

  static List<String> words(String text) {
    return List.of(plain(text).split(" "));
  }

  static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 128);
  }

  /** The places of the words that have at least so many letters. */
  static List<Integer> longWords(List<String> words, int letters) {
    return IntStream.range(0, words.size())
        .filter(i -> words.get(i).length() >= letters && isAscii(words.get(i)))
        .boxed()
        .toList();
  }

  /** The word with a letter dropped, swapped, mistaken or doubled. */
  static String slip(String word, Random random) {
    int at = random.nextInt(word.length() - 1);
    String before = word.substring(0, at);
    return switch (random.nextInt(4)) {
      case 0 -> before + word.substring(at + 1);
      case 1 -> before + word.charAt(at + 1) + word.charAt(at) + word.substring(at + 2);
      case 2 -> before + (char) ('a' + random.nextInt(26)) + word.substring(at + 1);
      default -> before + word.charAt(at) + word.substring(at);
    };
  }

  static List<String> replaced(List<String> words, int at, String word) {
    List<String> changed = new ArrayList<>(words);
    changed.set(at, word);
    return changed;
  }

  static String line(List<String> words) {
    return String.join(" ", words);
  }

  static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
