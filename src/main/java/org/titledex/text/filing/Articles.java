package org.titledex.text.filing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.Openings;

/** The initial articles of each language, and the openings that only look like them. */
final class Articles {
  /**
   * One spelling of an article.
   *
   * @param word the article as the rules list it
   * @param head what is cut, from the first letter to any closing space
   * @param second the second character of the head, or 0
   * @param follows what must stand after the cut
   */
  record Article(String word, String head, char second, String follows, Set<String> languages) {
    Article(String word, String head, String follows, Set<String> languages) {
      this(word, head, head.length() > 1 ? head.charAt(1) : 0, follows, languages);
    }

    /** Whether it is written as one word with the next, as in Arabic and Hebrew script. */
    boolean attached() {
      return Character.isLetter(head.charAt(head.length() - 1));
    }
  }

  /** An article at the start of a text, which without it files from {@code cut}. */
  record LeadingArticle(Article article, int cut) {}

  private record WholeOpening(String pattern, boolean endsWithWord, Set<String> languages) {}

  /** What may stand between an article and the word it goes with. */
  private static final String BEFORE_A_WORD = " .…*@";

  private final Map<Character, List<Article>> articles = new HashMap<>();
  private final Map<Character, List<WholeOpening>> exceptions = new HashMap<>();

  Articles(Rules rules) {
    for (Row row : rules.rows("analyzers/articles.txt")) {
      for (String word : list(row)) {
        Article article = article(word.toLowerCase(Locale.ROOT), row);
        articles
            .computeIfAbsent(article.head().charAt(0), unused -> new ArrayList<>())
            .add(article);
      }
    }
    Comparator<Article> byLength = Comparator.comparingInt(article -> article.head().length());
    articles.values().forEach(alike -> alike.sort(byLength.reversed()));
    for (Row row : rules.rows("analyzers/article-exceptions.txt")) {
      for (String opening : list(row)) {
        char first = Openings.fold(opening.charAt(0));
        String pattern = first + opening.substring(1).replace("*", "").replace('’', '\'');
        exceptions
            .computeIfAbsent(first, unused -> new ArrayList<>())
            .add(new WholeOpening(pattern, !opening.endsWith("*"), languages(row)));
      }
    }
  }

  /** The articles of any language that a clean text may start with, longest first. */
  List<LeadingArticle> atStartOf(String text) {
    int start = Openings.firstLetter(text, 0);
    if (start == text.length()) {
      return List.of();
    }
    // Dozens of articles start with an a, and nearly all differ from the text in its next letter.
    char next = start + 1 < text.length() ? text.charAt(start + 1) : 0;
    char second = next >= 'a' && next <= 'z' ? next : 0;
    List<LeadingArticle> found = new ArrayList<>(0);
    boolean afterApostrophe = start > 0 && Openings.fold(text.charAt(start - 1)) == '\'';
    for (Article article : articles.getOrDefault(Openings.fold(text.charAt(start)), List.of())) {
      int end =
          second == 0 || article.second() == 0 || article.second() == second
              ? Openings.match(text, start, article.head())
              : -1;
      if (end >= 0
          && (afterApostrophe || !article.word().startsWith("'"))
          && goesWithWord(text, end, article)) {
        found.add(
            new LeadingArticle(article, article.attached() ? end : Openings.settle(text, end)));
      }
    }
    return found;
  }

  /** Whether a text in one of these languages starts with a name or phrase that files whole. */
  boolean filesWhole(String text, List<String> languages) {
    int start = Openings.firstLetter(text, 0);
    for (WholeOpening opening :
        exceptions.getOrDefault(Openings.fold(text.charAt(start)), List.of())) {
      int end = Openings.match(text, start, opening.pattern());
      if (end >= 0
          && !(opening.endsWithWord() && Openings.insideWord(text, end))
          && (opening.languages().contains("*")
              || !Collections.disjoint(opening.languages(), languages))) {
        return true;
      }
    }
    return false;
  }

  /** The items, parted by commas, after a row's first cell. */
  static List<String> list(Row row) {
    List<String> items =
        Stream.of(String.join(" ", row.from(1)).split(","))
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .toList();
    if (items.isEmpty()) {
      throw row.fault("expected a list after \"" + row.cell(0) + "\"");
    }
    return items;
  }

  /** An article needs a word after it: "A &amp; P" and "The" have none. */
  private static boolean goesWithWord(String text, int end, Article article) {
    if (article.attached()) {
      // One letter more would be a word of its own, such as Hebrew "har", mountain.
      int second = Openings.firstLetter(text, Math.min(end + 1, text.length()));
      return Openings.insideWord(text, end) && Openings.insideWord(text, second);
    }
    for (int at = end, cut = Openings.settle(text, end); at < cut; at++) {
      if (BEFORE_A_WORD.indexOf(text.charAt(at)) < 0) {
        return false;
      }
    }
    return Openings.firstLetter(text, end) < text.length()
        && Openings.match(text, end, article.follows()) >= 0;
  }

  private static Article article(String word, Row row) {
    String form = word.startsWith("'") ? word.substring(1) : word;
    if (form.isEmpty() || !Openings.isLetter(form.charAt(0))) {
      throw row.fault("\"" + word + "\" is not an article");
    }
    int bar = form.indexOf('|');
    if (bar >= 0) {
      return new Article(word, form.substring(0, bar), form.substring(bar + 1), languages(row));
    }
    boolean joins = form.endsWith("-") || form.endsWith("'");
    return new Article(word, joins ? form : form + " ", "", languages(row));
  }

  private static Set<String> languages(Row row) {
    return Set.copyOf(List.of(row.cell(0).split(",")));
  }
}
