package org.titledex.json;

import java.util.List;
import java.util.Map;
import org.titledex.model.Alphabet;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowseRequest;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Filters;
import org.titledex.model.Finding;
import org.titledex.model.IndexReport;
import org.titledex.model.SearchResult;
import org.titledex.model.SeriesPage;
import org.titledex.model.Status;
import org.titledex.model.Suggestion;
import org.titledex.model.VolumePage;

/** The answers as JSON in UTF-8, the same over HTTP and in the terminal. */
public final class AnswerJson {
  private AnswerJson() {}

  /** A page of a search. */
  public static byte[] of(SearchResult result) {
    return JsonWriter.object(
        json ->
            json.number("total", result.total())
                .flag("total_exact", result.totalExact())
                .text("match", result.match())
                .text("corrected", result.corrected())
                .objects("hits", result.hits(), RecordJson::hit)
                .object("facets", result.facets(), AnswerJson::facets)
                .text("next", result.next()));
  }

  /** Suggestions. */
  public static byte[] of(List<Suggestion> suggestions) {
    return JsonWriter.object(
        json -> json.objects("suggestions", suggestions, AnswerJson::suggestion));
  }

  /** A stretch of the title list; each entry links to its records under the request's filters. */
  public static byte[] of(BrowsePage page, BrowseRequest request) {
    return JsonWriter.object(
        json ->
            json.objects("entries", page.entries(), (entry, it) -> heading(entry, it, request))
                .text("previous", page.previous())
                .text("next", page.next()));
  }

  /** The letters to jump to. */
  public static byte[] of(Alphabet alphabet) {
    return JsonWriter.object(
        json ->
            json.text("locale", alphabet.locale())
                .objects("letters", alphabet.letters(), AnswerJson::letter));
  }

  /** A page of series. */
  public static byte[] of(SeriesPage page) {
    return JsonWriter.object(
        json ->
            json.objects("series", page.series(), AnswerJson::series).text("next", page.next()));
  }

  /** A page of one series. */
  public static byte[] of(VolumePage page) {
    return JsonWriter.object(
        json ->
            json.number("total", page.total())
                .objects("series", page.series(), AnswerJson::series)
                .objects("hits", page.hits(), AnswerJson::volume)
                .text("next", page.next()));
  }

  /** A whole record. */
  public static byte[] of(CatalogRecord record) {
    return JsonWriter.object(json -> RecordJson.record(json, record));
  }

  /** What an index holds. */
  public static byte[] of(Status status) {
    return JsonWriter.object(
        json ->
            json.number("records", status.records())
                .number("titles", status.titles())
                .texts("locales", status.locales())
                .number("format", status.format())
                .texts("notices", status.notices()));
  }

  /** What a run did. */
  public static byte[] of(IndexReport report) {
    return JsonWriter.object(
        json ->
            json.flag("committed", report.committed())
                .number("files", report.files())
                .number("passed_over", report.passedOver())
                .number("records", report.records())
                .number("titles", report.titles())
                .number("series", report.series())
                .number("removed", report.removed())
                .objects("warnings", report.warnings(), AnswerJson::warnings)
                .texts("errors", report.errors()));
  }

  /** A fault to mend. */
  public static byte[] of(Finding finding) {
    return JsonWriter.object(
        json ->
            json.text("record", finding.record())
                .text("rule", finding.rule())
                .text("message", finding.message()));
  }

  private static void facets(JsonWriter json, Map<String, List<SearchResult.FacetValue>> facets) {
    facets.forEach((name, values) -> json.objects(name, values, AnswerJson::facetValue));
  }

  private static void facetValue(JsonWriter json, SearchResult.FacetValue value) {
    json.text("value", value.value()).number("count", value.count());
  }

  private static void suggestion(JsonWriter json, Suggestion suggestion) {
    json.text("title", suggestion.title())
        .text("id", suggestion.id())
        .text("language", suggestion.language());
  }

  private static void heading(JsonWriter json, BrowsePage.Heading heading, BrowseRequest request) {
    json.text("title", heading.title())
        .text("filing", heading.filing())
        .text("language", heading.language())
        .number("count", heading.count())
        .objects("records", heading.records(), AnswerJson::filedRecord)
        .text("heading", heading.heading())
        .text("link", link(heading, request.filters()));
  }

  private static String link(BrowsePage.Heading heading, Filters filters) {
    StringBuilder link =
        new StringBuilder("search?heading=").append(Urls.encode(heading.heading()));
    filters
        .values()
        .forEach(
            (name, values) -> {
              if (!name.equals("heading")) {
                values.forEach(
                    it -> link.append('&').append(name).append('=').append(Urls.encode(it)));
              }
            });
    return link.toString();
  }

  private static void filedRecord(JsonWriter json, BrowsePage.FiledRecord record) {
    json.text("id", record.id())
        .text("title", record.title())
        .text("language", record.language())
        .flag("preferred", record.preferred())
        .texts("creators", record.creators())
        .text("date", record.date());
  }

  private static void letter(JsonWriter json, Alphabet.Letter letter) {
    json.text("label", letter.label())
        .text("from", letter.from())
        .text("script", letter.script())
        .flag("filled", letter.filled());
  }

  private static void series(JsonWriter json, SeriesPage.Series series) {
    json.text("id", series.id())
        .text("name", series.name())
        .text("issn", series.issn())
        .number("count", series.count())
        .texts("other_names", series.otherNames());
  }

  private static void volume(JsonWriter json, VolumePage.Volume volume) {
    RecordJson.hit(json, volume.hit());
    json.text("number", volume.number())
        .flag("uncertain", volume.uncertain())
        .text("gap_before", volume.gapBefore());
  }

  private static void warnings(JsonWriter json, IndexReport.WarningGroup group) {
    json.text("kind", group.kind()).number("count", group.count()).texts("places", group.places());
  }
}
