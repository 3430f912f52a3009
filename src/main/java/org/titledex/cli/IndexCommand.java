package org.titledex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.titledex.Titledex;
import org.titledex.cli.options.BuildOptions;
import org.titledex.cli.options.IndexOptions;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.RunSummary;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.IndexReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    header = "Add RDF to an index, or update what it holds.",
    description =
        "Formats and compression are told from the content. A resource that is described again replaces its earlier description. The run is one commit, and a running server shows it at once.",
    footer = {
      "",
      "Examples:",
      "  titledex index --index idx exports/",
      "  titledex index --index idx --replace --locales sv,da all.nt.gz",
      "  zcat changes.ttl.gz | titledex index --index idx -"
    })
final class IndexCommand extends IndexedCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files, folders, or - for standard input.")
  List<Path> paths = new ArrayList<>();

  @Mixin BuildOptions building;

  IndexCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    long start = System.nanoTime();
    try (Titledex index = Titledex.open(building.settings(where, terminal))) {
      IndexReport report = building.run(index, paths, terminal);
      if (report.committed()) {
        IndexOptions.showNotices(index, terminal);
      }
      show(
          report,
          AnswerJson::of,
          done ->
              terminal.print(
                  done.committed()
                      ? RunSummary.totals("Indexed", done, start)
                      : "Nothing was changed."));
      return building.failed(report) ? ExitStatus.FAILED : ExitStatus.DONE;
    }
  }
}
