package org.titledex.mapping.facts;

import static org.titledex.mapping.facts.Years.NO_YEAR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Texts;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** The dates of one record: the one to show, and every year in any of them. */
public final class RecordDates {
  private static final int MOST_YEARS = 100;
  private static final int LONGEST_DATE = 200;

  /** Which dates stand for the record, the best first. */
  private enum Standing {
    PUBLICATION,
    OTHER_EVENT,
    OWN,
    COPYRIGHT_OR_ORIGIN
  }

  private record Dated(Standing standing, int year, String shown) {}

  private static final Comparator<Dated> BEST_FIRST =
      Comparator.comparing((Dated date) -> date.year() == NO_YEAR)
          .thenComparing(Dated::standing)
          .thenComparingInt(Dated::year)
          .thenComparingInt(date -> date.shown().length())
          .thenComparing(Dated::shown);

  private final Set<Integer> years = new TreeSet<>();
  private @Nullable Dated best;
  private boolean bestIsCoded;
  private @Nullable Node bestMember;

  /** Takes in the dates of a member and of its publication or production. */
  @SuppressWarnings("ReferenceEquality")
  public void read(Node node) {
    Dated before = best;
    for (Node event : node.nodes(Property.PROVISION)) {
      readEvent(event, event.is(Type.PUBLICATION) ? Standing.PUBLICATION : Standing.OTHER_EVENT);
    }
    for (Node activity : node.nodes(Property.CONTRIBUTION)) {
      if (activity.has(Property.DATE) || activity.has(Property.TIME_SPAN)) {
        readEvent(
            activity,
            activity.is(Type.PUBLICATION)
                ? Standing.PUBLICATION
                : activity.is(Type.SUPPORT) ? Standing.COPYRIGHT_OR_ORIGIN : Standing.OTHER_EVENT);
      }
    }
    readEvent(node, Standing.OWN);
    for (String date : values(node, Property.OTHER_DATE)) {
      offer(new Dated(Standing.COPYRIGHT_OR_ORIGIN, Years.collect(date, years), date), false);
    }
    bestMember = best == before ? bestMember : node;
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
      if (year != best.year() && all.size() < MOST_YEARS) {
        all.add(year);
      }
    }
    return List.copyOf(all);
  }

  /** As {@link #limit}, but with any time of day. */
  public static @Nullable String asRecorded(Node event, Property end) {
    for (Node span : event.nodes(Property.TIME_SPAN)) {
      String date = Texts.any(span, end);
      if (date != null) {
        return Texts.cut(date, LONGEST_DATE);
      }
    }
    return null;
  }

  /** When something began or ended, by its own dates or its time-span's. */
  public static @Nullable String limit(Node node, Property end) {
    List<String> dates = new ArrayList<>(values(node, end));
    node.nodes(Property.TIME_SPAN).forEach(span -> dates.addAll(values(span, end)));
    if (dates.isEmpty()) {
      return null;
    }
    return end == Property.END_DATE ? Collections.max(dates) : Collections.min(dates);
  }

  private void readEvent(Node event, Standing standing) {
    List<String> coded = values(event, Property.DATE);
    List<String> worded = values(event, Property.DATE_STATEMENT);
    if (event.has(Property.TIME_SPAN)) {
      coded = new ArrayList<>(coded);
      worded = new ArrayList<>(worded);
      for (Node span : event.nodes(Property.TIME_SPAN)) {
        coded.addAll(values(span, Property.DATE));
        Optional.ofNullable(Agents.name(span))
            .filter(name -> name.chars().anyMatch(Character::isDigit))
            .ifPresent(worded::add);
      }
    }
    String span = span(event);
    int spanYear = span == null ? NO_YEAR : Years.collect(span, years);
    String words = null;
    for (String date : worded) {
      int year = Years.collect(date, years);
      words = words == null || Texts.isOriginalScript(words) ? date : words;
      if (coded.isEmpty() && span == null) {
        offer(new Dated(standing, year, date), false);
      }
    }
    for (String date : coded) {
      int year = Years.collect(date, years);
      // A coded date such as 19XX or 1970~/1973~ is not for readers.
      String shown = words == null || (date.length() == 4 && isDigits(date)) ? date : words;
      offer(new Dated(standing, spanYear == NO_YEAR ? year : spanYear, shown), true);
    }
    if (span != null && coded.isEmpty()) {
      offer(new Dated(standing, spanYear, words == null ? span : words), true);
    }
  }

  /** A coded date beats one in words, which may be in another calendar. */
  private void offer(Dated date, boolean coded) {
    boolean sameStanding =
        best != null
            && best.standing() == date.standing()
            && best.year() != NO_YEAR
            && date.year() != NO_YEAR;
    boolean byCoding = sameStanding && coded != bestIsCoded;
    if (best == null || (byCoding ? coded : BEST_FIRST.compare(date, best) < 0)) {
      best = date;
      bestIsCoded = coded;
    }
  }

  private static @Nullable String span(Node event) {
    if (!event.has(Property.START_DATE)
        && !event.has(Property.END_DATE)
        && !event.has(Property.TIME_SPAN)) {
      return null;
    }
    String start = limit(event, Property.START_DATE);
    String end = limit(event, Property.END_DATE);
    if (start == null || end == null || start.equals(end)) {
      return start == null ? end : start;
    }
    if (start.endsWith("-01-01") && end.endsWith("-12-31")) {
      start = start.substring(0, start.length() - "-01-01".length());
      end = end.substring(0, end.length() - "-12-31".length());
    }
    return start.equals(end) ? start : start + "/" + end;
  }

  /** Literal dates, and those of RiC-O Date nodes, without a time of day. */
  private static List<String> values(Node node, Property property) {
    if (!node.has(property)) {
      return List.of();
    }
    List<String> dates = new ArrayList<>(2);
    for (Literal literal : node.literals(property)) {
      dates.add(TitleText.clean(Texts.cut(literal.text(), LONGEST_DATE)));
    }
    for (Node date : node.nodes(property)) {
      Stream.of(
              Property.CODE, Property.DATE_STATEMENT, Property.VALUE, Property.LABEL, Property.NAME)
          .map(form -> Texts.first(date, form))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(text -> dates.add(Texts.cut(text, LONGEST_DATE)));
    }
    dates.replaceAll(RecordDates::withoutTime);
    dates.removeIf(String::isEmpty);
    return dates;
  }

  private static String withoutTime(String date) {
    int time = date.indexOf('T');
    return time >= 10 && date.charAt(time - 3) == '-' && date.startsWith(":", time + 3)
        ? date.substring(0, time)
        : date;
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
