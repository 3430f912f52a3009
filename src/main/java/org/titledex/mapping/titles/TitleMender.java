package org.titledex.mapping.titles;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.mapping.values.Concepts;
import org.titledex.mapping.values.Scripts;
import org.titledex.mapping.values.Texts;
import org.titledex.text.filing.Filing;
import org.titledex.text.folding.Letters;
import org.titledex.vocabulary.Concept;

/**
 * Takes out of a title what is no part of it, and puts its article in front. Thread-safe.
 *
 * <pre>
 * Drove ways / by Ada Renwick     Drove ways, and a statement of responsibility
 * Les drailles = Drove ways       Les drailles, and a parallel title
 * Drowned bell, The               The Drowned bell
 * &lt;&lt; Das &gt;&gt; Rheintal, Die @Flut   Das Rheintal, Die Flut
 * </pre>
 *
 * "Input / output", "E = mc2" and "Vitamins B, C, A" stay as they are.
 */
public final class TitleMender {
  private static final Pattern ARTICLE_LAST =
      Pattern.compile(
          "(?<=[^\\s,]{2})(?:, (\\p{L}{1,5}['’-]?)|(?:,? \\()(\\p{Lu}\\p{L}{0,4}['’-]?)\\))(\\.?)(?=\\s*$| ?: | /\\s*$)");
  private static final Pattern SPACED_MARKS = Pattern.compile("<< (\\S{1,8}) ?>>");
  private static final Pattern WORD_GAP = Pattern.compile("[^\\p{L}\\p{M}]+");
  private static final Pattern FORMULA = Pattern.compile("[+×^<>]");
  private static final int FIRST_WORDS = 5;
  private static final int FIRST_SLASHES = 10;

  private final Filing filing;
  private final Concepts concepts;

  public TitleMender(Filing filing, Concepts concepts) {
    this.filing = filing;
    this.concepts = concepts;
  }

  /**
   * Where a statement of responsibility starts in a title, with its slash; else the title's end.
   */
  int responsibilityAt(String title, Supplier<List<String>> creators) {
    for (int slash : marksIn(title, '/').stream().limit(FIRST_SLASHES).toList()) {
      String rest = title.substring(slash + 3);
      if (hasCredit(rest) || names(rest, creators.get())) {
        return slash;
      }
    }
    return title.length();
  }

  /** The title, and each parallel title that follows it. */
  List<String> parallels(String title) {
    List<String> titles = new ArrayList<>(2);
    int start = 0;
    for (int sign : marksIn(title, '=')) {
      if (areParallel(title.substring(start, sign), title.substring(sign + 3))) {
        titles.add(title.substring(start, sign));
        start = sign + 3;
      }
    }
    titles.add(title.substring(start));
    return titles;
  }

  /** The main title with its article in front, and with marks that filing can read. */
  String main(String raw, Filing.Hints hints) {
    Matcher marked = raw.startsWith("<<") ? SPACED_MARKS.matcher(raw) : null;
    if (marked != null
        && marked.lookingAt()
        && !filing.withoutArticle(before(marked.group(1), "word")).isEmpty()) {
      return before("<<" + marked.group(1) + ">>", raw.substring(marked.end()).strip());
    }
    Matcher last = articleLast(raw);
    if (last == null
        || hints.nonSortElement() != null
        || hints.counts().stream().anyMatch(count -> count > 0)) {
      return raw;
    }
    String word = last.group(1) != null ? last.group(1) : last.group(2);
    // An initial, or a state as in "Shreveport, La." and "Dover, DE".
    boolean abbreviation =
        word.length() < 3
            && (!last.group(3).isEmpty()
                || word.equals("a")
                || (word.length() == 2 && Character.isUpperCase(word.charAt(1))));
    String article = Character.toUpperCase(word.charAt(0)) + word.substring(1);
    String turned =
        before(article, raw.substring(0, last.start()).strip() + raw.substring(last.end()));
    boolean second = !filing.file(raw, hints).nonSort().isEmpty();
    return !abbreviation && !second && filing.file(turned, hints).nonSort().strip().equals(article)
        ? turned
        : raw;
  }

  /** Tries the pattern only at commas and brackets, since a search costs more than the filing. */
  private static @Nullable Matcher articleLast(String raw) {
    for (int space = raw.indexOf(' ', 1); space > 0; space = raw.indexOf(' ', space + 1)) {
      boolean comma = raw.charAt(space - 1) == ',';
      if (comma || raw.startsWith("(", space + 1)) {
        Matcher last = ARTICLE_LAST.matcher(raw).useTransparentBounds(true);
        if (last.region(comma ? space - 1 : space, raw.length()).lookingAt()) {
          return last;
        }
      }
    }
    return null;
  }

  /** A subtitle or a part's name, without the marks for what would not file. */
  String part(String clean) {
    return clean.contains("@") || clean.startsWith("<<")
        ? filing.file(main(clean, Filing.Hints.NONE), Filing.Hints.NONE).text()
        : clean;
  }

  private static String before(String article, String rest) {
    String bare = article.replace(">>", "");
    return article + ("'’-".indexOf(bare.charAt(bare.length() - 1)) >= 0 ? "" : " ") + rest;
  }

  /** Where an ISBD mark stands between spaces and outside brackets. */
  private static List<Integer> marksIn(String title, char mark) {
    List<Integer> places = new ArrayList<>(0);
    int depth = 0;
    for (int i = 1; i + 3 < Math.min(title.length(), RecordTitles.LONGEST); i++) {
      char c = title.charAt(i);
      depth = Math.max(0, depth + (c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0));
      if (depth == 0 && c == ' ' && title.charAt(i + 1) == mark && title.charAt(i + 2) == ' ') {
        places.add(i);
      }
    }
    return places;
  }

  /** Western credits come first and in lower case; East Asian ones end a name. */
  private boolean hasCredit(String text) {
    String first = Texts.cut(text, 200).split(" [;/] ", 2)[0].strip();
    List<String> words = WORD_GAP.splitAsStream(first).filter(word -> !word.isEmpty()).toList();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean ending =
          Scripts.isOriginal(word)
              && word.length() > 1
              && (isCredit(word.substring(word.length() - 1))
                  || isCredit(word.substring(word.length() - 2)))
              && Scripts.writingOf(word) != Scripts.Writing.OTHER;
      boolean opening =
          i < FIRST_WORDS
              && isCredit(word)
              && (i + 1 < words.size() || Scripts.isOriginal(word))
              && (i == 0
                  || !Character.isUpperCase(words.get(0).charAt(0))
                  || Scripts.isOriginal(word))
              && words.stream()
                  .skip(i + 1L)
                  .limit(FIRST_WORDS)
                  .anyMatch(name -> !Character.isLowerCase(name.charAt(0)));
      if (ending || opening || (Scripts.isOriginal(word) && i > 0 && isCredit(word))) {
        return true;
      }
    }
    return false;
  }

  private boolean isCredit(String word) {
    return concepts.called(word) == Concept.CREDIT;
  }

  /** Whether the text holds the family name, or the start of the name, of one of these. */
  private static boolean names(String text, List<String> creators) {
    List<String> words = Letters.UNICODE.bareWords(Texts.cut(text, 200));
    for (String creator : creators) {
      List<String> name = Letters.UNICODE.bareWords(creator.split("[,(]", 2)[0]);
      if (!name.isEmpty()
          && (words.containsAll(name)
              || (Scripts.isOriginal(creator)
                  && Texts.bare(text).contains(String.join("", name))))) {
        return true;
      }
    }
    return false;
  }

  private static boolean areParallel(String one, String other) {
    boolean scripts = Scripts.isOriginal(one) != Scripts.isOriginal(other);
    return hasWord(one)
        && hasWord(other)
        && !FORMULA.matcher(one + other).find()
        && (scripts
            || (!Character.isLowerCase(other.charAt(0))
                && (one.contains(" ") || other.strip().contains(" ") || Scripts.isOriginal(one))));
  }

  private static boolean hasWord(String text) {
    return WORD_GAP
        .splitAsStream(text)
        .anyMatch(word -> word.length() > (Scripts.isOriginal(word) ? 1 : 2));
  }
}
