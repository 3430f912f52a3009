package org.titledex.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.titledex.Titledex;
import org.titledex.cli.options.IndexOptions;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.Phrasing;
import org.titledex.cli.terminal.RunSummary;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.DeleteRequest;
import org.titledex.model.IndexReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Remove records from an index.",
    description =
        "The IRI of any member removes its whole record, unless --only is given. An unknown IRI is a warning.",
    footer = {"", "Example:", "  titledex delete --index idx - < withdrawn.txt"})
final class DeleteCommand extends IndexedCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "IRI",
      description = "Records' IRIs, or - to read them from standard input, one a line.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--only",
      description =
          "Remove just the members named, an Instance with its Items, and keep their records.")
  boolean only;

  @Option(names = "--dry-run", description = "Report what would be removed, and change nothing.")
  boolean dryRun;

  DeleteCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    try (Titledex index = Titledex.open(where.settings(terminal))) {
      List<String> all = new ArrayList<>(ids);
      if (all.removeIf("-"::equals)) {
        String listed = Terminal.textOf(terminal.in().readAllBytes());
        listed.lines().map(String::strip).filter(id -> !id.isEmpty()).forEach(all::add);
      }
      IndexReport report = index.delete(new DeleteRequest(all).only(only).dryRun(dryRun));
      if (report.committed()) {
        IndexOptions.showNotices(index, terminal);
      }
      RunSummary.faults(report, terminal);
      show(report, AnswerJson::of, this::print);
      return ExitStatus.after(report, false);
    }
  }

  private void print(IndexReport report) {
    terminal.print(
        (dryRun ? "Would remove " : "Removed ")
            + Phrasing.count(report.removed(), "record")
            + (report.changed() == 0
                ? ""
                : (dryRun ? " and change " : " and changed ") + Phrasing.number(report.changed()))
            + ".");
    RunSummary.nameRemoved(report, terminal);
  }
}
