package org.titledex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.titledex.Titledex;
import org.titledex.cli.options.ReadOptions;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.ProgressDisplay;
import org.titledex.cli.terminal.RunSummary;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.Finding;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "List what a cataloguer should mend in MARC or RDF, without indexing it.",
    description =
        "Each line gives the record, the rule and the fault: wrong non-sort counts, empty titles, rival preferred titles, bad ISSNs, numbering that cannot be read or paired. With --strict, any fault makes the status 1.")
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;
  private long findings;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files, folders, or - for standard input.")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--json", description = "Answer with {\"findings\": [...], \"report\": {...}}.")
  boolean json;

  @Option(
      names = "--config",
      paramLabel = "DIR",
      description = "A folder of rules that override the bundled ones.")
  @Nullable Path config;

  @Mixin ReadOptions reading;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    long start = System.nanoTime();
    IndexReport report;
    try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
      // Findings are printed as they come, and would cross the bar on a shared screen.
      Progress shown =
          (stage, done, total) -> {
            if (stage == Progress.Stage.READING || !terminal.outIsScreen()) {
              progress.advanced(stage, done, total);
            }
          };
      IndexRequest request = reading.request(paths, terminal).progress(shown);
      report = Titledex.check(request, config, finding -> print(finding, progress));
    }
    if (json) {
      String opening = findings == 0 ? "{\"findings\":[" : "";
      terminal
          .out()
          .println(opening + "],\"report\":" + Terminal.escaped(AnswerJson.of(report)) + "}");
    }
    RunSummary.faults(report, terminal);
    terminal.tell(
        RunSummary.totals("Checked", report, start)
            + " "
            + RunSummary.count(findings, "fault")
            + " to mend.");
    boolean faulty = findings > 0 || report.warningCount() > 0;
    return !report.errors().isEmpty() || (reading.strict && faulty)
        ? ExitStatus.FAILED
        : ExitStatus.DONE;
  }

  private void print(Finding finding, ProgressDisplay progress) {
    if (terminal.outIsScreen()) {
      progress.close();
    }
    if (json) {
      terminal
          .out()
          .println(
              (findings == 0 ? "{\"findings\":[" : ",") + Terminal.escaped(AnswerJson.of(finding)));
    } else {
      terminal.print(finding.record() + ": " + finding.rule() + ": " + finding.message());
    }
    findings++;
  }
}
