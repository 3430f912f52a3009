package org.titledex.benchmark.catalog;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * One synthetic record, made from its number alone. What it lacks is an empty string.
 *
 * @param nonfiling how many characters of the title are its article
 * @param original the title in its own script, where {@code title} is romanized
 */
public record Book(
    int number,
    String language,
    String title,
    int nonfiling,
    String original,
    String subtitle,
    List<String> variants,
    String surname,
    String forename,
    int year,
    String series,
    int volume) {
  private static final MadeUpLanguage ENGLISH = MadeUpLanguage.of("eng");
  private static final MadeUpLanguage ARABIC_SCRIPT = MadeUpLanguage.of("ara-Arab");

  /** One book in twenty is another edition of an earlier one; two in five are in a series. */
  public static Book numbered(int number, int catalogSize) {
    SplittableRandom edition = new SplittableRandom(-1L - number);
    SplittableRandom work =
        new SplittableRandom(edition.nextInt(20) == 0 ? edition.nextInt(number + 1) : number);
    MadeUpLanguage language = MadeUpLanguage.drawn(work);
    String article = work.nextInt(6) == 0 ? language.article() : "";
    // Half of the titles have six words or fewer, and one in twenty has twenty or more.
    int length = (int) Math.max(1, Math.min(30, Math.exp(1.9 + 0.66 * work.nextGaussian())));
    int variants = edition.nextInt(100) < 23 ? 1 + edition.nextInt(5) / 4 : 0;
    return new Book(
        number,
        language.code(),
        article + language.phrase(work, length),
        article.length(),
        language.code().equals("ara") && work.nextInt(10) == 0
            ? ARABIC_SCRIPT.phrase(work, length)
            : "",
        work.nextInt(3) == 0 ? language.phrase(work, 6) : "",
        Stream.generate(() -> language.phrase(edition, 4)).limit(variants).toList(),
        MadeUpLanguage.capital(ENGLISH.coined(work)),
        MadeUpLanguage.capital(ENGLISH.coined(work)),
        1800 + edition.nextInt(226),
        edition.nextInt(100) < 38 ? series(edition, catalogSize) : "",
        1 + edition.nextInt(20_000));
  }

  /** There is a series for each hundred records, and a few of them are very long. */
  private static String series(SplittableRandom random, int catalogSize) {
    SplittableRandom series =
        new SplittableRandom((long) (Math.pow(random.nextDouble(), 3) * (catalogSize / 100.0 + 1)));
    return ENGLISH.phrase(series, 2) + " " + ENGLISH.coined(series) + " series";
  }

  public String id() {
    return iri("Work");
  }

  String iri(String fragment) {
    return "http://example.org/book/" + number + "#" + fragment;
  }

  public String creator() {
    return surname + ", " + forename;
  }

  /** Words for a note or a subject heading, which only the verbose export has. */
  String remark(int which, int length) {
    return ENGLISH.phrase(new SplittableRandom(((long) which << 32) + number), length);
  }
}
