package org.titledex.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.titledex.model.Hit;
import org.titledex.model.MatchedTitle;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Find records by title.",
    description =
        "Type what a reader would: a title or part of one, with or without its author; a series and number; an ISBN. Quotation marks ask for a phrase. A filter may be repeated to allow several values.",
    footer = {
      "",
      "Examples:",
      "  titledex search --index idx --explain war and pease",
      "  titledex search --index idx --language fr --sort date",
      "  titledex search --index idx --group work --format book hamlet"
    })
final class SearchCommand extends IndexedCommand {
  @Parameters(paramLabel = "WORD", description = "The query; none finds everything.")
  List<String> words = new ArrayList<>();

  @Option(names = "--explain", description = "Say why each hit matched and how it files.")
  boolean explain;

  @Option(
      names = "--sort",
      paramLabel = "ORDER",
      description = "relevance (default), title, date (newest first) or oldest.")
  SearchRequest.Sort sort = SearchRequest.Sort.RELEVANCE;

  @Option(names = "--locale", paramLabel = "TAG", description = "The alphabet to sort titles by.")
  @Nullable String locale;

  @Option(
      names = "--facets",
      paramLabel = "NAMES",
      split = ",",
      hideParamSyntax = true,
      description =
          "Count the matches by any of format, type, model, language, kind, series, decade.")
  List<String> facets = new ArrayList<>();

  @Mixin PageOptions page;
  @Mixin GroupOptions group;
  @Mixin FilterOptions filters;

  SearchCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    SearchRequest request =
        page.of(new SearchRequest(String.join(" ", words)))
            .sort(sort)
            .locale(locale)
            .groupByWork(group.byWork())
            .facets(facets)
            .filters(filters.filters())
            .explain(explain);
    try (Titledex index = where.open(terminal)) {
      return show(index.search(request), AnswerJson::of, this::print);
    }
  }

  private void print(SearchResult result) {
    if (result.hits().isEmpty()) {
      terminal.print("No records found.");
      return;
    }
    if (result.match() == SearchResult.Match.PARTIAL) {
      terminal.print(
          "The best match does not have all the words. Set aside: "
              + String.join("; ", result.setAside()));
    }
    if (result.corrected() != null) {
      terminal.print("Showing results for: " + result.corrected());
    }
    Table table =
        new Table(
            terminal, new Column("Title", 44), new Column("Creator", 22), new Column("Date", 10));
    for (Hit hit : result.hits()) {
      table.row(hit.title(), hit.creators().stream().findFirst().orElse(null), hit.date());
      notes(hit).forEach(table::note);
    }
    table.print();
    terminal.print("");
    String total =
        (result.totalExact() ? "" : "at least ")
            + Phrasing.count(result.total(), group.byWork() ? "work" : "record");
    terminal.print(result.hits().size() + " of " + total + ".");
    result.facets().forEach(this::printFacet);
    PageOptions.offer("More", result.next(), terminal);
  }

  private void printFacet(String name, List<SearchResult.FacetValue> values) {
    Stream<String> counts =
        values.stream().map(it -> it.value() + " (" + Phrasing.number(it.count()) + ")");
    terminal.print(name + ": " + counts.collect(Collectors.joining(", ")));
  }

  private static List<String> notes(Hit hit) {
    List<String> notes = new ArrayList<>(List.of(hit.id()));
    String publication =
        Phrasing.join("; ", String.join(", ", hit.formats()), hit.edition(), hit.publisher());
    if (!publication.isEmpty()) {
      notes.add(publication);
    }
    if (hit.editions() != null && hit.editions().count() > 1) {
      notes.add(
          Phrasing.count(hit.editions().count(), "edition") + ": --work " + hit.editions().work());
    }
    MatchedTitle matched = hit.matched();
    if (matched != null && !matched.preferred()) {
      notes.add("matched " + matched.kind() + " title: " + matched.text());
    }
    if (hit.partOf() != null) {
      notes.add("part of: " + Objects.requireNonNullElse(hit.partOf().title(), hit.partOf().id()));
    }
    hit.series().forEach(entry -> notes.add("series: " + Phrasing.statement(entry)));
    if (hit.explanation() != null) {
      hit.explanation().forEach(reason -> notes.add("- " + reason));
    }
    return notes;
  }
}
