package org.titledex.cli.terminal;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.titledex.model.SeriesEntry;

/** Small pieces of text that several commands print. */
public final class Phrasing {
  private Phrasing() {}

  /** Such as "1 record" or "1,200 records". */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** The parts that say anything. */
  public static String join(String separator, @Nullable String... parts) {
    return Arrays.stream(parts)
        .filter(part -> part != null && !part.isEmpty())
        .collect(Collectors.joining(separator));
  }

  /** A series as a catalog card gives it. */
  public static String statement(SeriesEntry entry) {
    String statement = join(" ; ", join(", ", entry.name(), entry.issn()), entry.number());
    return entry.uncertain() ? statement + " (uncertain)" : statement;
  }
}
