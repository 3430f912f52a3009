package org.titledex.search.reconcile;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.titledex.model.CatalogRecord;
import org.titledex.model.ReconcileRequest;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.search.judge.Judge;
import org.titledex.search.judge.Judging;
import org.titledex.search.judge.ScoredRecord;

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

  private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");

  private final Judge judge;
  private final List<List<String>> creators;
  private final List<Integer> years;

  ReconcileScorer(ReconcileRequest citation, Judging judging) {
    judge = judging.of(citation.title());
    creators =
        citation.creators().stream().map(this::nameWords).filter(name -> !name.isEmpty()).toList();
    years = citation.dates().stream().flatMap(ReconcileScorer::yearsIn).toList();
  }

  List<Integer> years() {
    return years;
  }

  int of(CatalogRecord record) {
    double score = ofTitle(judge.score(record));
    if (!creators.isEmpty()) {
      score *= factor(record.creators(), this::isCited);
    }
    if (!years.isEmpty()) {
      score *= factor(record.years(), years::contains);
    }
    return (int) Math.round(score);
  }

  /** Only a whole title as it was typed, in any script or spelling, is the same title. */
  private double ofTitle(ScoredRecord scored) {
    Title title = scored.title();
    if (title == null) {
      return 0;
    }
    // An anthology is not the story in it.
    boolean own = title.kind() != TitleKind.CONTAINED;
    if (own && scored.isTitleAlone()) {
      List<String> typed = judge.query().wording().folded();
      boolean whole = typed.equals(judge.analysis().foldedWords(title.text()));
      return whole && title.preferred() ? SAME : SAME_MAIN_OR_VARIANT;
    }
    double both = scored.covered() + scored.explained();
    double overlap = both == 0 ? 0 : 2 * scored.covered() * scored.explained() / both;
    return AT_MOST_IF_DIFFERENT * overlap * (own ? 1 : CONTRADICTED);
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

  private List<String> nameWords(String name) {
    return judge.analysis().foldedWords(name).stream()
        .filter(word -> Character.isLetter(word.codePointAt(0)))
        .toList();
  }

  private static Stream<Integer> yearsIn(String date) {
    return YEAR.matcher(date).results().map(year -> Integer.valueOf(year.group()));
  }
}
