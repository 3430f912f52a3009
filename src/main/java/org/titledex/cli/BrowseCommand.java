package org.titledex.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.Titledex;
import org.titledex.cli.options.FilterOptions;
import org.titledex.cli.options.GroupOptions;
import org.titledex.cli.options.PageOptions;
import org.titledex.cli.terminal.Phrasing;
import org.titledex.cli.terminal.Table;
import org.titledex.cli.terminal.Table.Column;
import org.titledex.cli.terminal.Terminal;
import org.titledex.json.AnswerJson;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowseRequest;
import org.titledex.model.Editions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "List titles in filing order, from any point.",
    footer = {"", "Example:", "  titledex browse --index idx the great"})
final class BrowseCommand extends IndexedCommand {
  private static final int LONGEST_REFERENCE = 64;

  @Parameters(
      paramLabel = "WORD",
      description = "Where to start, with or without an article; none for the top.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "The alphabet to file by, of those that the index has.")
  @Nullable String locale;

  @Option(names = "--no-variants", description = "Leave out see-references from variant titles.")
  boolean noVariants;

  @Mixin PageOptions page;
  @Mixin GroupOptions group;
  @Mixin FilterOptions filters;

  BrowseCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    BrowseRequest request =
        page.of(new BrowseRequest(String.join(" ", words)))
            .locale(locale)
            .groupByWork(group.byWork())
            .variants(!noVariants)
            .filters(filters.filters());
    try (Titledex index = where.open(terminal)) {
      return show(index.browse(request), found -> AnswerJson.of(found, request), this::print);
    }
  }

  private void print(BrowsePage found) {
    if (found.entries().isEmpty()) {
      terminal.print("No titles file here or later.");
    } else {
      Table table = new Table(terminal, new Column("Title", 68), new Column("Records", 10));
      for (BrowsePage.Heading heading : found.entries()) {
        table.row(heading.title(), Phrasing.number(heading.count()));
        heading.records().stream()
            .filter(record -> !record.preferred())
            .map(record -> "see: " + shortened(record.title()))
            .distinct()
            .forEach(table::note);
        heading.records().stream()
            .filter(record -> record.editions() != null && record.editions().count() > 1)
            .map(BrowseCommand::editionsOf)
            .forEach(table::note);
      }
      table.print();
    }
    PageOptions.offer("Earlier", found.previous(), terminal);
    PageOptions.offer("Later", found.next(), terminal);
  }

  private static String shortened(String title) {
    String main = title.split(" : ", 2)[0];
    int lastSpace = main.lastIndexOf(' ', LONGEST_REFERENCE);
    if (main.length() > LONGEST_REFERENCE && lastSpace > 0) {
      return main.substring(0, lastSpace) + " ...";
    }
    return title.length() > LONGEST_REFERENCE && !main.equals(title) ? main + " ..." : title;
  }

  private static String editionsOf(BrowsePage.FiledRecord record) {
    Editions editions = requireNonNull(record.editions());
    return Phrasing.join(
        ": ",
        record.creators().stream().findFirst().orElse(null),
        Phrasing.count(editions.count(), "edition") + ", --work " + editions.work());
  }
}
