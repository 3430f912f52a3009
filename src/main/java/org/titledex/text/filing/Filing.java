package org.titledex.text.filing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.model.FilingBasis;
import org.titledex.rules.Rules;
import org.titledex.text.Languages;
import org.titledex.text.NonSortMarks;
import org.titledex.text.Openings;
import org.titledex.text.TitleText;

/**
 * Finds the form that a title files under: by a non-sort element, marks in the text, a count or a
 * sort form, in that order, and failing those by the articles of its language.
 *
 * <pre>
 *   Alpes, with the element "Les"    Les |Alpes      joined to the text
 *   Das @Ende                        Das |Ende       by the mark
 *   The marsh, with the count 4      The |marsh      by the count
 *   The marsh, with the count 2      The |marsh      inferred; the count is reported as a fault
 *   Die Hard, in English             |Die Hard       no article of its language
 * </pre>
 *
 * Thread-safe.
 */
public final class Filing {
  /**
   * What the data says of a title's non-sort start and language.
   *
   * @param nonSortElement a start given apart; the text may repeat it or not
   * @param counts of leading characters of the raw text; some may be for the title's other script
   * @param titleLanguage a BCP 47 tag, like the record's languages
   */
  public record Hints(
      @Nullable String nonSortElement,
      List<Integer> counts,
      @Nullable String sortForm,
      @Nullable String titleLanguage,
      List<String> recordLanguages) {
    /** For a text of which nothing is known. */
    public static final Hints NONE = new Hints(null, List.of(), null, null, List.of());
  }

  /**
   * A clean title, which is {@code nonSort} (with any space after it) and then {@code filing}.
   *
   * @param fault describes an evidently wrong count
   */
  public record Filed(
      String text, String nonSort, String filing, FilingBasis basis, @Nullable String fault) {}

  private final Articles articles;
  private final ArticleClues clues;
  private final List<String> defaultLanguages;

  /** Files by the articles of these rules. */
  public Filing(Rules rules, Languages languages) {
    articles = new Articles(rules);
    clues = new ArticleClues(rules);
    defaultLanguages = languages.defaults();
  }

  /** Files a title, given just as the data has it. */
  public Filed file(String rawText, Hints hints) {
    String text = TitleText.clean(rawText);
    String element =
        hints.nonSortElement() == null
            ? ""
            : TitleText.tidy(NonSortMarks.remove(hints.nonSortElement()));
    if (!element.isEmpty()) {
      return byElement(element, text);
    }
    String marked = NonSortMarks.opening(rawText);
    int cut = marked == null ? StatedCuts.NONE : StatedCuts.after(marked, text);
    if (cut != StatedCuts.NONE) {
      return filed(text, cut, FilingBasis.MARK, null);
    }
    List<Articles.LeadingArticle> found = articles.atStartOf(text);
    for (Articles.LeadingArticle article : found) {
      if (text.charAt(article.cut() - 1) == '@') {
        return byAtSign(text, article.cut());
      }
    }
    cut = StatedCuts.byCounts(rawText, text, hints.counts(), found);
    if (cut != StatedCuts.NONE) {
      return filed(text, cut, FilingBasis.COUNT, null);
    }
    String fault =
        hints.counts().isEmpty() ? null : StatedCuts.fault(rawText, text, hints.counts());
    cut =
        hints.sortForm() == null
            ? StatedCuts.NONE
            : StatedCuts.bySortForm(text, hints.sortForm(), found);
    return cut != StatedCuts.NONE
        ? filed(text, cut, FilingBasis.SORT_FORM, fault)
        : filed(text, infer(text, found, hints), FilingBasis.INFERRED, fault);
  }

  /**
   * What typed text of unknown language would be without a leading article of any language. Empty
   * when it starts with none, or has nothing after it.
   */
  public List<String> withoutArticle(String typed) {
    String text = TitleText.tidy(NonSortMarks.remove(typed));
    List<String> forms = new ArrayList<>(0);
    for (Articles.LeadingArticle found : articles.atStartOf(text)) {
      String form = text.substring(found.cut());
      if (!forms.contains(form)) {
        forms.add(form);
      }
    }
    return forms;
  }

  /** Where a clean name in a record of these languages starts to file, as a title of it would. */
  public int afterArticle(String name, List<String> recordLanguages) {
    return infer(
        name, articles.atStartOf(name), new Hints(null, List.of(), null, null, recordLanguages));
  }

  private int infer(String text, List<Articles.LeadingArticle> candidates, Hints hints) {
    if (candidates.isEmpty()) {
      return 0;
    }
    String own = hints.titleLanguage();
    List<String> languages = new ArrayList<>();
    for (String tag :
        own != null
            ? List.of(own)
            : hints.recordLanguages().isEmpty() ? defaultLanguages : hints.recordLanguages()) {
      languages.add(Languages.primary(tag));
    }
    for (Articles.LeadingArticle found : candidates) {
      if (own != null
          ? found.article().languages().contains(languages.get(0))
          : clues.isArticle(text, found, languages)) {
        return articles.filesWhole(text, languages) ? 0 : found.cut();
      }
    }
    return 0;
  }

  private Filed byElement(String element, String text) {
    int cut = StatedCuts.after(element, text);
    if (cut > 0 && (!Openings.insideWord(text, cut) || isAttached(element, text))) {
      return filed(text, cut, FilingBasis.ELEMENT, null);
    }
    String nonSort =
        joins(element) || isAttached(element, element + text) ? element : element + " ";
    return text.isEmpty()
        ? filed(element, 0, FilingBasis.WHOLE, null)
        : filed(nonSort + text, nonSort.length(), FilingBasis.ELEMENT, null);
  }

  private boolean isAttached(String element, String text) {
    return articles.atStartOf(text).stream()
        .anyMatch(found -> found.article().attached() && found.cut() == element.length());
  }

  /** PICA puts {@code @} before the first word that files, and a space even after an elision. */
  private static Filed byAtSign(String text, int cut) {
    String article = text.substring(0, cut - 1).stripTrailing();
    String nonSort = joins(article) ? article : article + " ";
    return filed(nonSort + text.substring(cut), nonSort.length(), FilingBasis.MARK, null);
  }

  private static boolean joins(String nonSort) {
    char last = Openings.fold(nonSort.charAt(nonSort.length() - 1));
    return last == '\'' || last == '-' || Character.getType(last) == Character.START_PUNCTUATION;
  }

  private static Filed filed(String text, int cut, FilingBasis basis, @Nullable String fault) {
    return new Filed(
        text,
        text.substring(0, cut),
        text.substring(cut),
        cut == 0 ? FilingBasis.WHOLE : basis,
        fault);
  }
}
