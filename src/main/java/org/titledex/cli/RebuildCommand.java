package org.titledex.cli;

import java.util.ArrayList;
import java.util.List;
import org.titledex.Titledex;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.ProgressDisplay;
import org.titledex.cli.terminal.RunSummary;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.IndexReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Remake an index from the descriptions that it keeps.",
    description =
        "Use it for a new locale, changed rules or a new release. It needs no export, and a running server answers throughout.")
final class RebuildCommand extends IndexedCommand {
  @Option(
      names = "--locales",
      paramLabel = "sv,da",
      split = ",",
      hideParamSyntax = true,
      description = "Languages whose alphabets to file by (default: the index's own).")
  List<String> locales = new ArrayList<>();

  RebuildCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    long start = System.nanoTime();
    IndexReport report;
    try (Titledex index = Titledex.open(where.settings(terminal));
        ProgressDisplay progress = new ProgressDisplay(terminal)) {
      report = index.rebuild(locales, progress);
    }
    RunSummary.faults(report, terminal);
    show(report, AnswerJson::of, done -> terminal.print(RunSummary.totals("Rebuilt", done, start)));
    return ExitStatus.after(report, false);
  }
}
