package org.titledex.mapping.facts;

import static org.titledex.mapping.facts.Years.NO_YEAR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Node;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Dates;
import org.titledex.mapping.values.Scripts;
import org.titledex.mapping.values.Texts;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;
import org.titledex.vocabulary.Vocabulary;

/** The dates of one record: the one to show, and every year in any of them. */
public final class RecordDates {

  /** Which dates stand for the record, the best first. */
  private enum Precedence {
    PUBLICATION,
    OTHER_EVENT,
    OWN,
    COPYRIGHT_OR_ORIGIN
  }

  private record Dated(Precedence precedence, int year, String shown) {}

  private static final Comparator<Dated> BEST_FIRST =
      Comparator.comparing((Dated date) -> date.year() == NO_YEAR)
          .thenComparing(Dated::precedence)
          .thenComparingInt(Dated::year)
          .thenComparing(date -> date.shown().contains("X") || date.shown().contains("~"))
          .thenComparingInt(date -> date.shown().length())
          .thenComparing(Dated::shown);

  private final Years finder;
  private final Set<Integer> years = new TreeSet<>();
  private @Nullable Dated best;
  private boolean bestIsCoded;
  private @Nullable Node bestMember;

  RecordDates(Vocabulary vocabulary) {
    finder = new Years(vocabulary);
  }

  /** Takes in the dates of a member and of its publication or production. */
  @SuppressWarnings("ReferenceEquality")
  public void read(Node node) {
    Dated before = best;
    for (Node event : node.nodes(Property.PROVISION)) {
      readEvent(
          event, event.is(Type.PUBLICATION) ? Precedence.PUBLICATION : Precedence.OTHER_EVENT);
    }
    for (Node activity : node.nodes(Property.CONTRIBUTION)) {
      if (activity.has(Property.DATE) || activity.has(Property.TIME_SPAN)) {
        readEvent(
            activity,
            activity.is(Type.PUBLICATION)
                ? Precedence.PUBLICATION
                : activity.is(Type.SUPPORT)
                    ? Precedence.COPYRIGHT_OR_ORIGIN
                    : Precedence.OTHER_EVENT);
      }
    }
    readEvent(node, Precedence.OWN);
    for (String date : Dates.values(node, Property.OTHER_DATE)) {
      offer(new Dated(Precedence.COPYRIGHT_OR_ORIGIN, finder.collect(date, years), date), false);
    }
    bestMember = best == before ? bestMember : node;
  }

  /** Takes in the dates of a part, which stand for the record only if it has none of its own. */
  public void readPart(Node part) {
    readEvent(part, Precedence.COPYRIGHT_OR_ORIGIN);
  }

  /** Whether the date to show is the one that was read from this member. */
  boolean isShownFrom(Node member) {
    return member.equals(bestMember);
  }

  public @Nullable String shown() {
    return best == null ? null : best.shown();
  }

  /** The year to sort by, then the others in order. */
  public List<Integer> years() {
    if (best == null || best.year() == NO_YEAR) {
      return List.of();
    }
    List<Integer> all = new ArrayList<>(years.size() + 1);
    all.add(best.year());
    for (int year : years) {
      if (year != best.year()) {
        all.add(year);
      }
    }
    return List.copyOf(all);
  }

  private void readEvent(Node event, Precedence precedence) {
    List<String> coded = Dates.values(event, Property.DATE);
    List<String> worded = Dates.values(event, Property.DATE_STATEMENT);
    if (event.has(Property.TIME_SPAN)) {
      coded = new ArrayList<>(coded);
      worded = new ArrayList<>(worded);
      for (Node span : event.nodes(Property.TIME_SPAN)) {
        coded.addAll(Dates.values(span, Property.DATE));
        Optional.ofNullable(Agents.name(span))
            .filter(name -> name.chars().anyMatch(Character::isDigit))
            .map(name -> Texts.cut(name, Dates.LONGEST_DATE))
            .ifPresent(worded::add);
      }
    }
    String span = Dates.span(event);
    int spanYear = span == null ? NO_YEAR : finder.collect(span, years);
    String words = null;
    for (String date : worded) {
      Set<Integer> found = new TreeSet<>();
      int year = finder.collect(date, found);
      // A coded date sorts and filters, so the title page's own year can stay, for those who type
      // it.
      if (event.has(Property.DATE)) {
        found.removeIf(other -> other > 0 && other < 1000);
        found.addAll(Years.asPrinted(date));
      }
      years.addAll(found);
      words = words == null || Scripts.isOriginal(words) ? date : words;
      if (coded.isEmpty() && span == null) {
        offer(new Dated(precedence, year, date), false);
      }
    }
    for (String date : coded) {
      int year = finder.collect(date, years);
      // A coded date such as 19XX or 1970~/1973~ is not for readers.
      String shown = words == null || (date.length() == 4 && Years.isDigits(date)) ? date : words;
      offer(new Dated(precedence, spanYear == NO_YEAR ? year : spanYear, shown), true);
    }
    if (span != null && coded.isEmpty()) {
      offer(new Dated(precedence, spanYear, words == null ? span : words), true);
    }
  }

  /** A coded date beats one in words, which may be in another calendar. */
  private void offer(Dated date, boolean coded) {
    boolean samePrecedence =
        best != null
            && best.precedence() == date.precedence()
            && best.year() != NO_YEAR
            && date.year() != NO_YEAR;
    boolean byCoding = samePrecedence && coded != bestIsCoded;
    if (best == null || (byCoding ? coded : BEST_FIRST.compare(date, best) < 0)) {
      best = date;
      bestIsCoded = coded;
    }
  }
}
