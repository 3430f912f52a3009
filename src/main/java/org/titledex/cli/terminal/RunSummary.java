package org.titledex.cli.terminal;

import static org.titledex.cli.terminal.Phrasing.count;
import static org.titledex.cli.terminal.Phrasing.number;

import java.util.Locale;
import org.titledex.model.IndexReport;

/** The closing words of a run that reads records or changes the index. */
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

  /** What a run that reads files did to the index, or would have done. */
  public static void print(IndexReport report, boolean dryRun, long startNanos, Terminal terminal) {
    boolean weighed = report.committed() || report.records() > 0 || report.removed() > 0;
    if (report.committed() || (dryRun && weighed)) {
      terminal.print(totals(report.committed() ? "Indexed" : "Read", report, startNanos));
    }
    if (weighed) {
      terminal.print(
          String.format(
              Locale.ROOT,
              report.committed()
                  ? "Records: %,d added, %,d changed, %,d removed."
                  : "Records: %,d would be added, %,d changed, %,d removed.",
              report.added(),
              report.changed(),
              report.removed()));
      nameRemoved(report, terminal);
    }
    if (!report.committed()) {
      terminal.print("Nothing was changed.");
    }
  }

  /** A line for each of the first few records removed. */
  public static void nameRemoved(IndexReport report, Terminal terminal) {
    for (IndexReport.RemovedRecord record : report.firstRemoved()) {
      terminal.print("  - " + record.id() + (record.title() == null ? "" : "  " + record.title()));
    }
    if (report.removed() > report.firstRemoved().size()) {
      terminal.print("  and " + number(report.removed() - report.firstRemoved().size()) + " more");
    }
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
    if (report.passedOver() > 0) {
      line.append("; ")
          .append(count(report.passedOver(), "file"))
          .append(" passed over as neither RDF nor MARC");
    }
    line.append("; ").append(count(report.warningCount(), "warning"));
    if (!report.errors().isEmpty()) {
      line.append(", ").append(count(report.errors().size(), "error"));
    }
    return line.append('.').toString();
  }
}
