package org.titledex.mapping.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Property;

/** The dates that any resource gives, as text. */
public final class Dates {
  public static final int LONGEST_DATE = 200;
  private static final Pattern ZONED =
      Pattern.compile("^(-?\\d{4}(?:-\\d\\d){0,2})(?:Z|[+-]\\d\\d:\\d\\d)$");

  private static final Pattern COMPACT_SPAN =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)/(\\d{4})(\\d\\d)(\\d\\d)");

  private Dates() {}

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
    if (!node.has(end) && node.nodes(Property.TIME_SPAN).isEmpty()) {
      return null;
    }
    List<String> dates = new ArrayList<>(values(node, end));
    node.nodes(Property.TIME_SPAN).forEach(span -> dates.addAll(values(span, end)));
    if (dates.isEmpty()) {
      return null;
    }
    return end == Property.END_DATE ? Collections.max(dates) : Collections.min(dates);
  }

  /** From its start to its end, as "1917/1919" or "1917". */
  public static @Nullable String span(Node event) {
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
    return between(start, end);
  }

  /** "18030301/18030331", as a span is written here. */
  private static String spelledOut(String date) {
    Matcher span = date.length() == 17 ? COMPACT_SPAN.matcher(date) : null;
    return span != null && span.matches()
        ? between(span.replaceFirst("$1-$2-$3"), span.replaceFirst("$4-$5-$6"))
        : date;
  }

  private static String between(String first, String last) {
    String start = first;
    String end = last;
    if (start.endsWith("-01-01") && end.endsWith("-12-31")) {
      start = start.substring(0, start.length() - "-01-01".length());
      end = end.substring(0, end.length() - "-12-31".length());
    }
    return start.equals(end) ? start : start + "/" + end;
  }

  /** Literal dates, and those of RiC-O Date nodes, without a time of day. */
  public static List<String> values(Node node, Property property) {
    if (!node.has(property)) {
      return List.of();
    }
    List<String> dates = new ArrayList<>(2);
    for (Literal literal : node.literals(property)) {
      dates.add(clean(literal));
    }
    for (Node date : node.nodes(property)) {
      Stream.of(
              Property.CODE, Property.DATE_STATEMENT, Property.VALUE, Property.LABEL, Property.NAME)
          .map(form -> Texts.first(date, form))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresentOrElse(
              text -> dates.add(Texts.cut(text, LONGEST_DATE)),
              () -> Containers.literalsOf(date, null).forEach(member -> dates.add(clean(member))));
    }
    dates.replaceAll(date -> spelledOut(withoutTime(date)));
    dates.removeIf(String::isEmpty);
    return dates;
  }

  private static String clean(Literal date) {
    return TitleText.clean(Mending.mend(Texts.cut(date.text(), LONGEST_DATE)));
  }

  private static String withoutTime(String date) {
    int time = date.indexOf('T');
    return time >= 10 && date.charAt(time - 3) == '-' && date.startsWith(":", time + 3)
        ? date.substring(0, time)
        : date.indexOf(':') < 0 && !date.endsWith("Z")
            ? date
            : ZONED.matcher(date).replaceFirst("$1");
  }
}
