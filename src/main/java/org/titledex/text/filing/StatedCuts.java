package org.titledex.text.filing;

import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.text.Openings;
import org.titledex.text.TitleText;
import org.titledex.text.folding.Letters;

/**
 * Finds the place in a clean title that a cataloguer's count or sort form points to. A title in two
 * scripts may come with the counts 2 and 3 and no word of which is whose:
 *
 * <pre>
 *   al-Ayyām    3 ends an article, so it files under Ayyām
 *   الأيام      2 ends an article; 3 would cut the word
 *   Sir Orfeo   a count of 4 ends no article, but falls between words and is believed
 * </pre>
 */
final class StatedCuts {
  /** The answer when what was stated does not fit the text. */
  static final int NONE = -1;

  private static final int LONGEST_NON_SORT = 60;

  private StatedCuts() {}

  /**
   * Where filing starts by the count that fits best; 0 if the cataloguer says that all files. A
   * title in two scripts has its counts unpaired, so one that ends an article wins, and one that
   * merely falls between words is believed only when it cannot be the other script's.
   */
  static int byCounts(
      String raw, String text, List<Integer> counts, List<Articles.LeadingArticle> articles) {
    int betweenWords = NONE;
    for (int count : counts) {
      if (count <= 0) {
        continue;
      }
      int cut = place(raw, count, text);
      int articleEnd =
          endsArticle(text, cut, articles) ? cut : byOtherSpelling(count, text, articles);
      if (articleEnd != NONE) {
        return settle(text, articleEnd);
      }
      if (fallsBetweenWords(text, cut) && (betweenWords == NONE || cut < betweenWords)) {
        betweenWords = cut;
      }
    }
    if (counts.contains(0)) {
      return 0;
    }
    return betweenWords != NONE && (isRomanized(text) || isBracketed(text, betweenWords))
        ? settle(text, betweenWords)
        : NONE;
  }

  /** What is evidently wrong with counts of which none fits, or null if nothing is. */
  static @Nullable String fault(String raw, String text, List<Integer> counts) {
    if (counts.stream()
        .anyMatch(count -> count > 0 && fallsBetweenWords(text, place(raw, count, text)))) {
      return null;
    }
    int count = Collections.min(counts);
    boolean overruns =
        count >= raw.codePointCount(0, raw.length())
            || place(raw, Math.max(count, 0), text) >= text.length();
    return "non-sort count "
        + count
        + (count < 0 ? " is negative" : overruns ? " overruns the title" : " cuts a word");
  }

  /** Where the text starts to read as the sort form does, case, accents and punctuation aside. */
  static int bySortForm(String text, String sortForm, List<Articles.LeadingArticle> articles) {
    String wanted = Letters.UNICODE.bare(sortForm);
    for (int cut = 0; cut < Math.min(text.length(), LONGEST_NON_SORT) && !wanted.isEmpty(); cut++) {
      if (Openings.isLetter(text.codePointAt(cut))
          && (!Openings.insideWord(text, cut) || endsArticle(text, cut, articles))) {
        String rest = Letters.UNICODE.bare(text.substring(cut));
        if (rest.startsWith(wanted) || wanted.startsWith(rest)) {
          return settle(text, cut);
        }
      }
    }
    return NONE;
  }

  /** Where filing starts if the clean text opens with this non-sort start and has more to it. */
  static int after(String nonSort, String text) {
    String start = TitleText.tidy(nonSort);
    return text.startsWith(start) && Openings.firstLetter(text, start.length()) < text.length()
        ? settle(text, start.length())
        : NONE;
  }

  /** The count may have been made with accents apart or composed, or without a bidi mark. */
  private static int byOtherSpelling(
      int count, String text, List<Articles.LeadingArticle> articles) {
    if (!articles.isEmpty()) {
      for (String spelling : List.of(text, Normalizer.normalize(text, Normalizer.Form.NFD))) {
        int cut = place(spelling, count, text);
        if (endsArticle(text, cut, articles)) {
          return cut;
        }
      }
    }
    return NONE;
  }

  /** The place in the clean text that is so many characters into a spelling of it. */
  private static int place(String spelling, int count, String text) {
    if (count >= spelling.codePointCount(0, spelling.length())) {
      return NONE;
    }
    String start = TitleText.tidy(spelling.substring(0, spelling.offsetByCodePoints(0, count)));
    return text.startsWith(start) ? start.length() : start.startsWith(text) ? text.length() : NONE;
  }

  private static boolean endsArticle(String text, int cut, List<Articles.LeadingArticle> articles) {
    for (Articles.LeadingArticle article : articles) {
      if (cut > 0 && Openings.firstLetter(text, cut) == Openings.firstLetter(text, article.cut())) {
        return true;
      }
    }
    return false;
  }

  private static boolean fallsBetweenWords(String text, int cut) {
    if (cut < 0 || Openings.firstLetter(text, cut) == text.length()) {
      return false;
    }
    // An ayn or alif is part of its word, though it does not file.
    return cut == 0
        || !(Openings.insideWord(text, cut)
            || (Character.isLetter(text.codePointBefore(cut))
                && Character.isLetter(text.codePointAt(cut))));
  }

  private static int settle(String text, int cut) {
    return cut <= Openings.firstLetter(text, 0) ? 0 : Openings.settle(text, cut);
  }

  private static boolean isRomanized(String text) {
    int first = text.codePointAt(Openings.firstLetter(text, 0));
    return Character.isDigit(first)
        || Character.UnicodeScript.of(first) == Character.UnicodeScript.LATIN;
  }

  private static boolean isBracketed(String text, int cut) {
    return cut > 0 && Character.getType(text.charAt(cut - 1)) == Character.END_PUNCTUATION;
  }
}
