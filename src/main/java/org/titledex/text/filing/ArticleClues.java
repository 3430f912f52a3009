package org.titledex.text.filing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.Openings;

/** Judges an article in a title that may not be in its record's language. */
final class ArticleClues {
  private static final int LONGEST_LOOK = 200;

  private final List<String> sure = new ArrayList<>();

  /** Each of these gives the languages that list a word. */
  private final Map<String, Set<String>> words = new HashMap<>();

  private final Map<String, Set<String>> articles = new HashMap<>();
  private final Map<String, Set<String>> homographs = new HashMap<>();

  ArticleClues(Rules rules) {
    for (Row row : rules.rows("analyzers/article-clues.txt")) {
      String name = row.cell(0);
      if (name.equals("sure")) {
        sure.addAll(Articles.list(row));
        continue;
      }
      int dot = name.indexOf('.');
      Map<String, Set<String>> table =
          switch (dot < 0 ? "" : name.substring(dot + 1)) {
            case "words" -> words;
            case "articles" -> articles;
            case "homographs" -> homographs;
            default -> throw row.fault("expected sure, xx.words, xx.articles or xx.homographs");
          };
      for (String word : Articles.list(row)) {
        table.computeIfAbsent(word, unused -> new HashSet<>()).add(name.substring(0, dot));
      }
    }
  }

  /** Whether to cut what was found, when all that is known is the record's languages. */
  boolean isArticle(String text, Articles.LeadingArticle found, List<String> recordLanguages) {
    Articles.Article article = found.article();
    if (!Collections.disjoint(article.languages(), recordLanguages)) {
      return !readsAs(homographs.get(article.word()), article.languages(), text, found.cut());
    }
    return isSure(text, article)
        || readsAs(articles.get(article.word()), recordLanguages, text, found.cut());
  }

  private boolean isSure(String text, Articles.Article article) {
    int start = Openings.firstLetter(text, 0);
    String head = article.head().strip();
    for (String opening : sure) {
      if (opening.charAt(0) == text.charAt(start) && opening.equalsIgnoreCase(head)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the main title has little words of the one set of languages, and none of the other. */
  private boolean readsAs(
      @Nullable Set<String> these, Collection<String> ratherThan, String text, int from) {
    if (these == null) {
      return false;
    }
    int colon = text.indexOf(':', from);
    String main =
        text.substring(
            from,
            Math.min(
                colon < 0 ? text.length() : colon, Math.min(text.length(), from + LONGEST_LOOK)));
    boolean shown = false;
    for (String word : main.split(" ", -1)) {
      Set<String> languages = words.getOrDefault(word, Set.of());
      if (!Collections.disjoint(languages, ratherThan)) {
        return false;
      }
      shown |= !Collections.disjoint(languages, these);
    }
    return shown;
  }
}
