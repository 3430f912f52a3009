package org.titledex.cli;

import org.titledex.Titledex;
import org.titledex.cli.options.HarvestOptions;
import org.titledex.cli.options.IndexOptions;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.Phrasing;
import org.titledex.cli.terminal.ProgressDisplay;
import org.titledex.cli.terminal.RunSummary;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.HarvestReport;
import org.titledex.model.HarvestRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Bring an index up to date with an OAI-PMH repository.",
    description =
        "The first harvest fetches everything, and later ones only what has changed or been deleted. Each is one commit, and a running server shows it at once. One that is stopped goes on where it was.",
    footer = {
      "",
      "Examples:",
      "  titledex harvest --index idx https://library.example/oai",
      "  titledex harvest --index idx --set theses --full https://library.example/oai"
    })
final class HarvestCommand extends IndexedCommand {
  @Mixin HarvestOptions harvesting;

  HarvestCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    long start = System.nanoTime();
    // Java would otherwise withhold a proxy's password from it when the repository is on https.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    HarvestRequest request = harvesting.request(terminal);
    try (Titledex index = Titledex.open(where.settings(terminal))) {
      HarvestReport report;
      try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
        request.progress(progress);
        request.log(
            line -> {
              progress.close();
              terminal.tell(line);
            });
        report = index.harvest(request);
      }
      RunSummary.faults(report.indexed(), terminal);
      report.notices().forEach(notice -> terminal.tell("notice: " + notice));
      if (report.indexed().committed()) {
        IndexOptions.showNotices(index, terminal);
      }
      show(report.indexed(), AnswerJson::of, done -> print(report, start));
      return ExitStatus.after(report.indexed(), harvesting.strict);
    }
  }

  private void print(HarvestReport report, long start) {
    terminal.print(
        "Fetched "
            + Phrasing.count(report.fetched() - report.deleted(), "record")
            + " and "
            + Phrasing.count(report.deleted(), "deletion")
            + " in "
            + report.prefix()
            + (report.from() == null ? "" : " since " + report.from())
            + " from "
            + report.source()
            + ".");
    RunSummary.print(report.indexed(), harvesting.sending.dryRun, start, terminal);
  }
}
