package org.titledex.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record in a list.
 *
 * @param language the language of the preferred title
 * @param partOf the set or event that the record belongs to
 * @param matched the title that a search matched
 * @param explanation why it matched and how it files, when asked for
 * @param editions all those of its work in the index, when hits are grouped by work
 */
public record Hit(
    String id,
    RecordType type,
    String title,
    String filing,
    @Nullable String language,
    List<String> creators,
    @Nullable String date,
    @Nullable String edition,
    @Nullable String publisher,
    List<String> formats,
    List<String> languages,
    List<SeriesEntry> series,
    @Nullable Link partOf,
    @Nullable MatchedTitle matched,
    @Nullable List<String> explanation,
    @Nullable Editions editions) {

  /** The hit for a record that is listed without a query. */
  public static Hit of(CatalogRecord record) {
    return of(record, null, null);
  }

  /** The hit for a record that a query found. */
  public static Hit of(
      CatalogRecord record, @Nullable MatchedTitle matched, @Nullable List<String> explanation) {
    Title title = record.preferredTitle();
    return new Hit(
        record.id(),
        record.type(),
        title.text(),
        title.filing(),
        title.language(),
        record.creators(),
        record.date(),
        record.edition(),
        record.publisher(),
        record.formats(),
        record.languages(),
        record.series(),
        record.partOf().orElse(null),
        matched,
        explanation,
        null);
  }

  /** This hit, standing for all the editions of its work. */
  public Hit standingFor(Editions all) {
    return new Hit(
        id,
        type,
        title,
        filing,
        language,
        creators,
        date,
        edition,
        publisher,
        formats,
        languages,
        series,
        partOf,
        matched,
        explanation,
        all);
  }
}
