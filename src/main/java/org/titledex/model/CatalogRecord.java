package org.titledex.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One hit: a Work with its Instances and Items, an archival record, an object, an exhibition.
 *
 * @param titles never empty; the first, and only the first, is the preferred title
 * @param date the date to show, as recorded
 * @param years every year that the record is dated to; the first is the one to sort and filter by
 * @param creators the main creator first
 * @param responsibility statements of responsibility and other forms of the creators' names
 * @param shownAt every exhibition that the record was shown in, with the larger events that those
 *     are parts of
 * @param edition the edition statement, such as "2nd ed."
 * @param formats {@code book}, {@code ebook}, {@code serial}, {@code video} and so on
 * @param imprint what else a citation may say of its publication: places, and further publishers
 *     and edition statements, of other Instances or in other scripts
 * @param popularity a count of loans, ratings or downloads; 0 if the data has none
 * @param instances how many editions or manifestations it has; at least 1
 * @param items how many copies are recorded
 */
public record CatalogRecord(
    String id,
    RecordType type,
    String model,
    List<Title> titles,
    List<String> creators,
    List<String> responsibility,
    @Nullable String date,
    List<Integer> years,
    List<String> languages,
    List<SeriesEntry> series,
    List<Member> members,
    List<Identifier> identifiers,
    List<Description> descriptions,
    List<Showing> exhibitions,
    List<String> shownAt,
    List<String> places,
    List<Link> links,
    @Nullable String edition,
    @Nullable String publisher,
    List<String> formats,
    List<String> imprint,
    WorkIdentity work,
    int popularity,
    int instances,
    int items) {

  /** A record that says nothing of its publication, its work or its use. */
  public CatalogRecord(
      String id,
      RecordType type,
      String model,
      List<Title> titles,
      List<String> creators,
      List<String> responsibility,
      @Nullable String date,
      List<Integer> years,
      List<String> languages,
      List<SeriesEntry> series,
      List<Member> members,
      List<Identifier> identifiers,
      List<Description> descriptions,
      List<Showing> exhibitions,
      List<String> shownAt,
      List<String> places,
      List<Link> links) {
    this(
        id,
        type,
        model,
        titles,
        creators,
        responsibility,
        date,
        years,
        languages,
        series,
        members,
        identifiers,
        descriptions,
        exhibitions,
        shownAt,
        places,
        links,
        null,
        null,
        List.of(),
        List.of(),
        WorkIdentity.UNSTATED,
        0,
        1,
        0);
  }

  /** The title that the record is shown and filed under. */
  public Title preferredTitle() {
    return titles.get(0);
  }

  /** The set, collection or event that this record is a part of. */
  public Optional<Link> partOf() {
    for (Link link : links) {
      if (link.rel() == Link.Rel.PART_OF) {
        return Optional.of(link);
      }
    }
    return Optional.empty();
  }
}
