package org.titledex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.titledex.Titledex;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.RunSummary;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.IndexReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Remove records from an index.",
    description = "The IRI of any member removes its whole record. An unknown IRI is a warning.",
    footer = {"", "Example:", "  titledex delete --index idx - < withdrawn.txt"})
final class DeleteCommand extends IndexedCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "IRI",
      description = "Records' IRIs, or - to read them from standard input, one a line.")
  List<String> ids = new ArrayList<>();

  DeleteCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    try (Titledex index = where.open(terminal)) {
      List<String> all = new ArrayList<>(ids);
      if (all.removeIf("-"::equals)) {
        String listed = new String(terminal.in().readAllBytes(), UTF_8).replace("\uFEFF", "");
        listed.lines().map(String::strip).filter(id -> !id.isEmpty()).forEach(all::add);
      }
      IndexReport report = index.delete(all);
      RunSummary.faults(report, terminal);
      show(
          report,
          AnswerJson::of,
          done -> terminal.print("Removed " + RunSummary.count(done.removed(), "record") + "."));
      return report.errors().isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
    }
  }
}
