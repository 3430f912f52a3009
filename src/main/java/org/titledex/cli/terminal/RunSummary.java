package org.titledex.cli.terminal;

import java.util.Locale;
import org.titledex.model.IndexReport;

/** The closing words of a run that reads RDF or changes the index. */
public final class RunSummary {
  private RunSummary() {}

  /** Warnings by kind with their first few places, then the inputs that could not be read. */
  public static void faults(IndexReport report, Terminal terminal) {
    for (IndexReport.WarningGroup group : report.warnings()) {
      terminal.tell("warning: " + group.kind() + " (" + number(group.count()) + ")");
      group.places().forEach(place -> terminal.tell("    " + place));
      if (group.count() > group.places().size() && !group.places().isEmpty()) {
        terminal.tell("    and " + number(group.count() - group.places().size()) + " more");
      }
    }
    report.errors().forEach(terminal::complain);
  }

  /**
   * One line, such as "Indexed 2 records, 5 titles and 1 series statement from 1 file in 0.4 s".
   */
  public static String totals(String verb, IndexReport report, long startNanos) {
    StringBuilder line = new StringBuilder(verb + " " + count(report.records(), "record"));
    line.append(", ").append(count(report.titles(), "title"));
    line.append(" and ").append(count(report.series(), "series statement"));
    if (report.files() > 0) {
      line.append(" from ").append(count(report.files(), "file"));
    }
    line.append(String.format(Locale.ROOT, " in %.1f s", (System.nanoTime() - startNanos) / 1e9));
    if (report.removed() > 0) {
      line.append("; ").append(count(report.removed(), "record")).append(" removed");
    }
    if (report.passedOver() > 0) {
      line.append("; ")
          .append(count(report.passedOver(), "file"))
          .append(" passed over as not RDF");
    }
    line.append("; ").append(count(report.warningCount(), "warning"));
    if (!report.errors().isEmpty()) {
      line.append(", ").append(count(report.errors().size(), "error"));
    }
    return line.append('.').toString();
  }

  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
