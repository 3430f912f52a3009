package org.titledex.mapping.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.titledex.mapping.values.NameSimilarity;
import org.titledex.mapping.values.Texts;
import org.titledex.numbering.Numberings;

/**
 * Pairs a record's series statements with their authorized forms: by likeness, then by elimination.
 */
final class AuthorizedNameMatcher {
  /** Names must be this alike to be paired although their numbers differ. */
  private static final double CLOSE = 0.9;

  private static final double SAME_ISSN = 2;
  private static final double SAME_NUMBER = 0.25;

  private record NamePair(SeriesNaming statement, SeriesNaming authorized, double score) {}

  private final List<SeriesNaming> statements;
  private final List<SeriesNaming> authorized;
  private final Numberings numberings;

  AuthorizedNameMatcher(
      List<SeriesNaming> statements, List<SeriesNaming> authorized, Numberings numberings) {
    this.statements = statements;
    this.authorized = authorized;
    this.numberings = numberings;
  }

  /** The authorized form of each statement that is known to have one. */
  Map<SeriesNaming, SeriesNaming> pairs() {
    Map<SeriesNaming, SeriesNaming> pairs = new HashMap<>();
    List<NamePair> matches = new ArrayList<>();
    for (SeriesNaming statement : statements) {
      for (SeriesNaming form : authorized) {
        double score = score(statement, form);
        if (score > 0) {
          matches.add(new NamePair(statement, form, score));
        }
      }
    }
    matches.sort(Comparator.comparingDouble(match -> -match.score()));
    while (!matches.isEmpty()) {
      NamePair best = matches.remove(0);
      Predicate<NamePair> rival =
          match ->
              match.statement().equals(best.statement())
                  || match.authorized().equals(best.authorized());
      if (matches.stream().noneMatch(rival.and(match -> match.score() == best.score()))) {
        pairs.put(best.statement(), best.authorized());
      }
      matches.removeIf(rival);
    }
    if (pairs.size() < statements.size() && pairs.size() < authorized.size()) {
      eliminate(pairs);
    }
    return pairs;
  }

  /** Pairs what is left where a statement and a form are each the other's only possibility. */
  private void eliminate(Map<SeriesNaming, SeriesNaming> pairs) {
    List<SeriesNaming> left = statements.stream().filter(form -> !pairs.containsKey(form)).toList();
    List<SeriesNaming> right =
        authorized.stream().filter(form -> !pairs.containsValue(form)).toList();
    for (SeriesNaming statement : left) {
      List<SeriesNaming> possible =
          right.stream().filter(form -> mayPair(statement, form)).toList();
      if (possible.size() == 1
          && left.stream().filter(other -> mayPair(other, possible.get(0))).count() == 1) {
        pairs.put(statement, possible.get(0));
      }
    }
  }

  /** Whether nothing speaks against the two being one series. */
  boolean mayPair(SeriesNaming statement, SeriesNaming form) {
    if (!Texts.agree(statement.issn, form.issn)) {
      return false;
    }
    if (!statement.numbers.isEmpty() && !form.numbers.isEmpty()) {
      return shareNumber(statement, form);
    }
    return !statement.untraced;
  }

  private double score(SeriesNaming statement, SeriesNaming form) {
    if (statement.issn != null && form.issn != null) {
      return statement.issn.equals(form.issn) ? SAME_ISSN : 0;
    }
    double likeness = statement.name.equalsIgnoreCase(form.name) ? 1 : likeness(statement, form);
    if (likeness == 0 || statement.numbers.isEmpty() || form.numbers.isEmpty()) {
      return likeness;
    }
    if (shareNumber(statement, form)) {
      return likeness + SAME_NUMBER;
    }
    return likeness >= CLOSE ? likeness : 0;
  }

  private static double likeness(SeriesNaming statement, SeriesNaming form) {
    Set<String> said = NameSimilarity.words(statement.name);
    Set<String> authorized = NameSimilarity.words(form.name);
    double best = NameSimilarity.of(said, authorized);
    if (statement.responsibility != null) {
      best =
          Math.max(
              best,
              NameSimilarity.of(
                  NameSimilarity.words(statement.name + " " + statement.responsibility),
                  authorized));
    }
    // Other names are shorter, and so say less.
    for (String other : form.otherNames.stream().limit(3).toList()) {
      best = Math.max(best, CLOSE * NameSimilarity.of(said, NameSimilarity.words(other)));
    }
    for (String other : statement.otherNames.stream().limit(3).toList()) {
      best = Math.max(best, CLOSE * NameSimilarity.of(NameSimilarity.words(other), authorized));
    }
    return best;
  }

  private boolean shareNumber(SeriesNaming statement, SeriesNaming form) {
    return share(statement, form, AuthorizedNameMatcher::digitsOf)
        || share(statement, form, number -> numberings.parse(number).sortKey());
  }

  private static boolean share(
      SeriesNaming statement, SeriesNaming form, Function<String, Object> value) {
    Set<Object> values = new HashSet<>();
    statement.numbers.forEach(number -> values.add(value.apply(number)));
    return form.numbers.stream().anyMatch(number -> values.contains(value.apply(number)));
  }

  /** A number without its captions, which is enough to tell that two forms are of one volume. */
  private static String digitsOf(String number) {
    String digits = SeriesNaming.digitsOf(number);
    return digits.isEmpty() ? Texts.bare(number) : digits;
  }
}
