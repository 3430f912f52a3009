package org.titledex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.titledex.Titledex;
import org.titledex.cli.options.BuildOptions;
import org.titledex.cli.options.IndexOptions;
import org.titledex.cli.options.SourceOptions;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.RunSummary;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.BadRequestException;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Add MARC or RDF to an index, or update what it holds.",
    description =
        "Formats and compression are told from the content. A record that is sent again in full replaces the old one; a passing reference, or anything with no title, only adds. The run is one commit, and a running server shows it at once.",
    footer = {
      "",
      "Examples:",
      "  titledex index --index idx exports/",
      "  titledex index --index idx --replace --locales sv,da all.nt.gz",
      "  titledex index --index idx --source town --prune --dry-run town.mrc",
      "  zcat changes.ttl.gz | titledex index --index idx -"
    })
final class IndexCommand extends IndexedCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files, folders, or - for standard input.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--prune",
      description = "The input is all of its source: remove that source's other records.")
  boolean prune;

  @Mixin SourceOptions sending;
  @Mixin BuildOptions building;

  IndexCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    if (prune && building.replace) {
      throw new BadRequestException(
          "--prune", "cannot go with --replace, which removes the records of every source");
    }
    long start = System.nanoTime();
    try (Titledex index = Titledex.open(building.settings(where, terminal))) {
      IndexRequest request = sending.applyTo(building.request(paths, terminal)).prune(prune);
      IndexReport report = BuildOptions.run(index, request, terminal);
      if (report.committed()) {
        IndexOptions.showNotices(index, terminal);
      }
      show(report, AnswerJson::of, done -> RunSummary.print(done, sending.dryRun, start, terminal));
      return ExitStatus.after(report, building.reading.strict);
    }
  }
}
