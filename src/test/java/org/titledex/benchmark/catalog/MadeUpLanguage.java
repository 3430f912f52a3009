package org.titledex.benchmark.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * A line of {@code languages.txt}, and phrases in it. They are like real titles in the ways that
 * cost an index time: a few words are in a great many titles (Zipf's law), each word has its usual
 * followers, so that titles share whole phrases, and new words never stop coming.
 */
final class MadeUpLanguage {
  private static final List<MadeUpLanguage> ALL = read();
  private static final List<MadeUpLanguage> BY_SHARE =
      ALL.stream().flatMap(one -> Collections.nCopies(one.share, one).stream()).toList();

  private static final int WORDS = 25_000;

  /** Flattens the top of Zipf's curve, where the little words would be. */
  private static final double HEAD = 12;

  private static final double COINED = 0.06;
  private static final double LITTLE = 0.45;

  /** The word of rank n has this many followers, divided by n. */
  private static final int FOLLOWERS = 7_000;

  private final String code;
  private final int share;
  private final String article;
  private final List<String> little;
  private final List<String> words;
  private final String space;

  private MadeUpLanguage(List<List<String>> columns) {
    code = columns.get(0).get(0);
    share = Integer.parseInt(columns.get(1).get(0));
    article = columns.get(2).get(0);
    little = columns.get(3);
    boolean ideographs = Character.isIdeographic(little.get(0).charAt(0));
    space = ideographs ? "" : " ";
    SplittableRandom random = new SplittableRandom(code.hashCode());
    words =
        Stream.generate(
                () -> {
                  StringBuilder word = new StringBuilder();
                  int syllables =
                      ideographs ? 1 + random.nextInt(2) : 1 + (3 + random.nextInt(7)) / 4;
                  for (int i = 0; i < syllables; i++) {
                    word.append(any(columns.get(4), random)).append(any(columns.get(5), random));
                  }
                  return word + any(columns.get(6), random);
                })
            .limit(WORDS)
            .toList();
  }

  static MadeUpLanguage drawn(SplittableRandom random) {
    return any(BY_SHARE, random);
  }

  static MadeUpLanguage of(String code) {
    return ALL.stream().filter(one -> one.code.equals(code)).findFirst().orElseThrow();
  }

  String code() {
    return code;
  }

  /** The article as it opens a title, or nothing. */
  String article() {
    return article.isEmpty() ? "" : spaced(article);
  }

  /** So many words, the little ones included, with a capital at the start. */
  String phrase(SplittableRandom random, int length) {
    StringBuilder phrase = new StringBuilder();
    int rank = rank(random);
    for (int left = length; ; ) {
      phrase.append(
          left < length && random.nextDouble() < COINED ? coined(random) : words.get(rank));
      if (--left <= 0) {
        return capital(phrase.toString());
      }
      phrase.append(space);
      long follower = (long) (Math.pow(random.nextDouble(), 3) * (1 + FOLLOWERS / (rank + HEAD)));
      SplittableRandom usual = new SplittableRandom(((long) rank << 32) + follower);
      if (usual.nextDouble() < LITTLE && left > 1) {
        phrase.append(
            spaced(little.get((int) Math.pow(little.size() + 1, usual.nextDouble()) - 1)));
        left--;
      }
      rank = rank(usual);
    }
  }

  /** A word that is probably in no other record. */
  String coined(SplittableRandom random) {
    String start = any(words, random);
    String end = any(words, random);
    return start.substring(0, Math.min(4, start.length()))
        + end.substring(Math.max(0, end.length() - 4));
  }

  static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private String spaced(String word) {
    return word.endsWith("-") ? word : word + space;
  }

  private static int rank(SplittableRandom random) {
    return (int) (HEAD * Math.pow(WORDS / HEAD, random.nextDouble()) - HEAD);
  }

  private static <T> T any(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<MadeUpLanguage> read() {
    try (InputStream in =
        Objects.requireNonNull(
            MadeUpLanguage.class.getResourceAsStream("/org/titledex/benchmark/languages.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> Stream.of(line.split(" \\| ")).map(MadeUpLanguage::choices).toList())
          .map(MadeUpLanguage::new)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> choices(String column) {
    return Stream.of(column.split(" ")).map(choice -> choice.replace("_", "")).toList();
  }
}
