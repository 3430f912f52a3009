package org.titledex.json;

import org.titledex.model.CatalogRecord;
import org.titledex.model.Description;
import org.titledex.model.Hit;
import org.titledex.model.Identifier;
import org.titledex.model.Link;
import org.titledex.model.MatchedTitle;
import org.titledex.model.Member;
import org.titledex.model.Provenance;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Showing;
import org.titledex.model.Title;
import org.titledex.model.TitleParts;

/** The fields of hits and records. */
final class RecordJson {
  private RecordJson() {}

  static void hit(JsonWriter json, Hit hit) {
    json.text("id", hit.id())
        .text("type", hit.type())
        .text("title", hit.title())
        .text("filing", hit.filing())
        .text("language", hit.language())
        .texts("creators", hit.creators())
        .text("date", hit.date())
        .texts("languages", hit.languages())
        .objects("series", hit.series(), RecordJson::seriesEntry)
        .object("part_of", hit.partOf(), RecordJson::link)
        .object("matched", hit.matched(), RecordJson::matched)
        .texts("explanation", hit.explanation());
  }

  static void record(JsonWriter json, CatalogRecord record) {
    hit(json, Hit.of(record));
    json.text("model", record.model())
        .objects("titles", record.titles(), RecordJson::title)
        .texts("responsibility", record.responsibility())
        .numbers("years", record.years())
        .objects("members", record.members(), RecordJson::member)
        .objects("identifiers", record.identifiers(), RecordJson::identifier)
        .objects("descriptions", record.descriptions(), RecordJson::description)
        .objects("exhibitions", record.exhibitions(), RecordJson::showing)
        .texts("shown_at", record.shownAt())
        .texts("places", record.places())
        .objects("links", record.links(), RecordJson::link);
  }

  private static void matched(JsonWriter json, MatchedTitle title) {
    json.text("text", title.text())
        .text("language", title.language())
        .text("kind", title.kind())
        .flag("preferred", title.preferred())
        .text("status", title.status())
        .objects("highlights", title.highlights(), RecordJson::highlight);
  }

  private static void highlight(JsonWriter json, MatchedTitle.Highlight highlight) {
    json.number("start", highlight.start()).number("end", highlight.end());
  }

  private static void title(JsonWriter json, Title title) {
    json.text("text", title.text())
        .text("filing", title.filing())
        .text("filing_basis", title.filingBasis())
        .text("language", title.language())
        .flag("preferred", title.preferred())
        .text("kind", title.kind())
        .text("label", title.label())
        .text("of", title.of())
        .text("paired_with", title.pairedWith())
        .text("status", title.status());
    TitleParts parts = title.parts();
    json.text("non_sort", parts.nonSort())
        .text("main", parts.main())
        .texts("subtitles", parts.subtitles())
        .texts("part_numbers", parts.partNumbers())
        .texts("part_names", parts.partNames());
    Provenance provenance = title.provenance();
    json.texts("origins", provenance.origins())
        .texts("sources", provenance.sources())
        .texts("notes", provenance.notes())
        .text("from", provenance.from())
        .text("until", provenance.until());
  }

  private static void seriesEntry(JsonWriter json, SeriesEntry entry) {
    json.text("name", entry.name())
        .text("number", entry.number())
        .text("issn", entry.issn())
        .text("authorized_name", entry.authorizedName())
        .texts("other_names", entry.otherNames())
        .text("responsibility", entry.responsibility())
        .text("note", entry.note())
        .flag("uncertain", entry.uncertain());
  }

  private static void member(JsonWriter json, Member member) {
    json.text("id", member.id()).text("type", member.type());
  }

  private static void identifier(JsonWriter json, Identifier identifier) {
    json.text("type", identifier.type())
        .text("value", identifier.value())
        .text("provider", identifier.provider())
        .text("source", identifier.source());
  }

  private static void description(JsonWriter json, Description description) {
    json.text("text", description.text())
        .text("type", description.type())
        .text("author", description.author())
        .text("from", description.from())
        .text("until", description.until());
  }

  private static void showing(JsonWriter json, Showing showing) {
    json.text("id", showing.id())
        .text("title", showing.title())
        .text("number", showing.number())
        .text("start", showing.start())
        .text("end", showing.end())
        .text("arrangement", showing.arrangement());
  }

  private static void link(JsonWriter json, Link link) {
    json.text("rel", link.rel()).text("id", link.id()).text("title", link.title());
  }
}
