package org.titledex.search.reconcile;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.titledex.model.Hit;
import org.titledex.model.MatchedTitle;
import org.titledex.model.ReconcileRequest;
import org.titledex.model.TitleKind;

/**
 * Scores a record against a citation. A search's rank says which hit is best but not whether it is
 * right, and a match is written into the user's data unseen; so this is stricter than search is.
 */
final class ReconcileScorer {
  private static final double SAME = 100;
  private static final double SAME_MAIN_OR_VARIANT = 96;
  private static final double AT_MOST_IF_DIFFERENT = 85;

  /** Factors for a creator or a date that the record lacks, or gives otherwise. */
  private static final double UNKNOWN = 0.97;

  private static final double CONTRADICTED = 0.75;

  private static final Pattern ACCENTS =
      Pattern.compile("[\\u0300-\\u036F\\uFE20-\\uFE2F\\u02B9-\\u02BF'’]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}+#]+");
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");

  private final String title;
  private final Set<String> titlePairs;
  private final List<List<String>> creators;
  private final List<Integer> years;

  ReconcileScorer(ReconcileRequest citation) {
    title = key(citation.title());
    titlePairs = letterPairs(title);
    creators =
        citation.creators().stream()
            .map(ReconcileScorer::nameWords)
            .filter(name -> !name.isEmpty())
            .toList();
    years = citation.dates().stream().flatMap(ReconcileScorer::yearsIn).toList();
  }

  List<Integer> years() {
    return years;
  }

  int of(Hit hit) {
    double score =
        Math.max(ofTitle(hit.title(), SAME), ofTitle(hit.filing(), SAME_MAIN_OR_VARIANT));
    if (hit.matched() != null && isOwn(hit.matched())) {
      score = Math.max(score, ofTitle(hit.matched().text(), SAME_MAIN_OR_VARIANT));
    }
    if (!creators.isEmpty()) {
      score *= factor(hit.creators(), this::isCited);
    }
    if (!years.isEmpty()) {
      score *=
          factor(
              Stream.ofNullable(hit.date()).flatMap(ReconcileScorer::yearsIn).toList(),
              years::contains);
    }
    return (int) Math.round(score);
  }

  /** An anthology is not the story in it. */
  private static boolean isOwn(MatchedTitle title) {
    return title.kind() != TitleKind.CONTAINED;
  }

  private double ofTitle(String text, double ifSame) {
    String whole = key(text);
    String main = key(text.split(" : ", 2)[0]);
    if (title.isEmpty()) {
      return 0;
    }
    if (title.equals(whole) || title.equals(main)) {
      return title.equals(whole) ? ifSame : SAME_MAIN_OR_VARIANT;
    }
    return AT_MOST_IF_DIFFERENT * Math.max(overlap(whole), overlap(main));
  }

  /** Dice's coefficient. */
  private double overlap(String other) {
    Set<String> pairs = letterPairs(other);
    int both = pairs.size() + titlePairs.size();
    pairs.retainAll(titlePairs);
    return both == 0 ? 0 : 2.0 * pairs.size() / both;
  }

  private static <T> double factor(List<T> recorded, Predicate<T> agrees) {
    if (recorded.isEmpty()) {
      return UNKNOWN;
    }
    return recorded.stream().anyMatch(agrees) ? 1 : CONTRADICTED;
  }

  /** The same surname, in either order, and forenames or initials that do not disagree. */
  private boolean isCited(String creator) {
    String[] parts = creator.split(",", 3);
    List<String> surname = nameWords(parts[0]);
    List<String> forenames = parts.length > 1 ? nameWords(parts[1]) : List.of();
    for (List<String> cited : creators) {
      List<String> rest = cited.stream().filter(word -> !surname.contains(word)).toList();
      if (rest.isEmpty()
          || (!surname.isEmpty()
              && cited.containsAll(surname)
              && (forenames.isEmpty() || abbreviates(rest.get(0), forenames.get(0))))) {
        return true;
      }
    }
    return false;
  }

  private static boolean abbreviates(String one, String other) {
    return one.startsWith(other) || other.startsWith(one);
  }

  private static List<String> nameWords(String name) {
    return words(name).filter(word -> !Character.isDigit(word.charAt(0))).toList();
  }

  private static String key(String text) {
    return words(text).collect(Collectors.joining(" "));
  }

  private static Stream<String> words(String text) {
    String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return BETWEEN_WORDS
        .splitAsStream(plain.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty());
  }

  private static Set<String> letterPairs(String key) {
    Set<String> pairs = new HashSet<>();
    for (int end = 2; end <= key.length(); end++) {
      pairs.add(key.substring(end - 2, end));
    }
    return pairs;
  }

  private static Stream<Integer> yearsIn(String date) {
    return YEAR.matcher(date).results().map(year -> Integer.valueOf(year.group()));
  }
}
