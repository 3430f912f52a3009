package org.titledex.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.titledex.Titledex;
import org.titledex.cli.options.PageOptions;
import org.titledex.cli.terminal.Phrasing;
import org.titledex.cli.terminal.Table;
import org.titledex.cli.terminal.Table.Column;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.BadRequestException;
import org.titledex.model.NumberRun;
import org.titledex.model.SeriesPage;
import org.titledex.model.SeriesRequest;
import org.titledex.model.VolumePage;
import org.titledex.model.VolumesRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Find a series, list its volumes, or look up a number.",
    footer = {
      "",
      "Examples:",
      "  titledex series --index idx loeb",
      "  titledex series --index idx --volumes Loeb classical library",
      "  titledex series --index idx --number 'v. 170' Loeb classical library"
    })
final class SeriesCommand extends IndexedCommand {
  @Parameters(
      paramLabel = "WORD",
      description =
          "Words of a name, or an ISSN; none for all. For volumes, a whole name, an ISSN or an id.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--volumes",
      description = "List the series' volumes in the order of their numbers.")
  boolean volumes;

  @Option(
      names = "--number",
      paramLabel = "NUMBER",
      description = "Look up the volumes with this number, however it is captioned.")
  @Nullable String number;

  @Option(
      names = "--from",
      paramLabel = "NUMBER",
      description = "List the volumes from this number on.")
  @Nullable String from;

  @Option(
      names = "--around",
      paramLabel = "IRI",
      description = "List this record with the volumes just before and after it.")
  @Nullable String around;

  @Mixin PageOptions page;

  SeriesCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    String name = String.join(" ", words);
    boolean wantsVolumes = volumes || number != null || from != null || around != null;
    if (wantsVolumes && name.isBlank()) {
      throw new BadRequestException("series", "name the series whose volumes you want");
    }
    try (Titledex index = where.open(terminal)) {
      if (wantsVolumes) {
        VolumesRequest request =
            page.of(new VolumesRequest(name)).number(number).from(from).around(around);
        return show(index.volumes(request), AnswerJson::of, this::printVolumes);
      }
      return show(
          index.series(page.of(new SeriesRequest(name))), AnswerJson::of, this::printSeries);
    }
  }

  private void printSeries(SeriesPage found) {
    if (found.series().isEmpty()) {
      terminal.print("No series found.");
      return;
    }
    Table table =
        new Table(
            terminal, new Column("Series", 56), new Column("ISSN", 9), new Column("Volumes", 10));
    for (SeriesPage.Series series : found.series()) {
      table.row(series.name(), series.issn(), Phrasing.number(series.count()));
      series.otherNames().forEach(name -> table.note("also: " + name));
      if (found.series().stream()
              .filter(other -> other.name().equalsIgnoreCase(series.name()))
              .count()
          > 1) {
        table.note("id: " + series.id());
      }
    }
    table.print();
    terminal.tell("Add --volumes to a series' name to list it.");
    PageOptions.offer("More", found.next(), terminal);
  }

  private static String summary(NumberRun run) {
    return (run.run() > 1 ? "Series " + run.run() + ", numbers " : "Numbers ")
        + run.first()
        + " to "
        + run.last()
        + ": "
        + (run.missing() == 0 ? "none" : Phrasing.number(run.missing()))
        + " missing";
  }

  private void printVolumes(VolumePage found) {
    if (found.hits().isEmpty()) {
      terminal.print(found.series().isEmpty() ? "No series has this name." : "No volumes found.");
      return;
    }
    found.series().forEach(series -> terminal.print("Series: " + series.name()));
    found.runs().stream()
        .filter(run -> run.first() < run.last())
        .map(SeriesCommand::summary)
        .forEach(terminal::print);
    Table table =
        new Table(
            terminal, new Column("Number", 18), new Column("Title", 48), new Column("Date", 10));
    for (VolumePage.Volume volume : found.hits()) {
      if (volume.gapBefore() != null) {
        table.row("", "(not held: " + volume.gapBefore() + ")", "");
      }
      String shown =
          Objects.toString(volume.number(), "") + (volume.uncertain() ? " (uncertain)" : "");
      table.row(shown.strip(), volume.hit().title(), volume.hit().date());
      table.note(volume.hit().id());
    }
    table.print();
    terminal.print("");
    terminal.print(found.hits().size() + " of " + Phrasing.count(found.total(), "volume") + ".");
    PageOptions.offer("More", found.next(), terminal);
  }
}
