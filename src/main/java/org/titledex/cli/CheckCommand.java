package org.titledex.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.Titledex;
import org.titledex.cli.options.ReadOptions;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.Phrasing;
import org.titledex.cli.terminal.ProgressDisplay;
import org.titledex.cli.terminal.RunSummary;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.Finding;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Progress;
import org.titledex.model.TitledexException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "List what a cataloguer should mend in MARC or RDF, without indexing it.",
    description =
        "Each line gives the record, the rule and the fault: wrong non-sort counts, empty titles, rival preferred titles, bad ISSNs, numbering that cannot be read or paired, untidy text. Titled resources that were not taken for records are listed as mentions, and are no faults. With --strict, any fault makes the status 1.")
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;
  private long findings;
  private long mentions;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files, folders, or - for standard input.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--json",
      description = "Answer with {\"findings\": [...], \"mentions\": [...], \"report\": {...}}.")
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
  public Integer call() throws IOException {
    // In JSON the mentions follow the faults, and there may be too many to hold.
    Path waiting = Files.createTempFile("titledex-mentions", ".json");
    try (PrintWriter later = new PrintWriter(Files.newBufferedWriter(waiting))) {
      return check(later, waiting);
    } finally {
      Files.deleteIfExists(waiting);
    }
  }

  private int check(PrintWriter later, Path waiting) throws IOException {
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
      report = Titledex.check(request, config, finding -> print(finding, later, progress));
    }
    if (json) {
      String opening = findings == 0 ? "{\"findings\":[" : "";
      terminal.out().println(opening + "],\"mentions\":[");
      if (later.checkError()) {
        throw new TitledexException(waiting + ": the list of mentions could not be written");
      }
      try (Stream<String> lines = Files.lines(waiting)) {
        lines.forEach(terminal.out()::println);
      }
      terminal.out().println("],\"report\":" + Terminal.escaped(AnswerJson.of(report)) + "}");
    }
    RunSummary.faults(report, terminal);
    terminal.tell(
        RunSummary.totals("Checked", report, start)
            + " "
            + Phrasing.count(findings, "fault")
            + " to mend."
            + (mentions == 0 ? "" : " " + Phrasing.count(mentions, "mention") + " not indexed."));
    return reading.strict && findings > 0
        ? ExitStatus.FAILED
        : ExitStatus.after(report, reading.strict);
  }

  private void print(Finding finding, PrintWriter later, ProgressDisplay progress) {
    if (terminal.outIsScreen()) {
      progress.close();
    }
    if (json && !finding.isFault()) {
      later.println((mentions == 0 ? "" : ",") + Terminal.escaped(AnswerJson.of(finding)));
    } else if (json) {
      terminal
          .out()
          .println(
              (findings == 0 ? "{\"findings\":[" : ",") + Terminal.escaped(AnswerJson.of(finding)));
    } else {
      terminal.print(finding.record() + ": " + finding.rule() + ": " + finding.message());
    }
    if (finding.isFault()) {
      findings++;
    } else {
      mentions++;
    }
  }
}
