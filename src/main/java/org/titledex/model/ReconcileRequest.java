package org.titledex.model;

import java.util.List;

/** A title, and what else a row of a spreadsheet says of its record. Candidates have one page. */
public final class ReconcileRequest extends PagedRequest<ReconcileRequest> {
  private final String title;
  private List<String> creators = List.of();
  private List<String> dates = List.of();
  private List<RecordType> types = List.of();

  /** The records that this title, or IRI, may mean. */
  public ReconcileRequest(String title) {
    this.title = title.strip();
  }

  public String title() {
    return title;
  }

  /** Prefers records by one of these, with the surname first or last. */
  public ReconcileRequest creators(List<String> creators) {
    this.creators = List.copyOf(creators);
    return this;
  }

  public List<String> creators() {
    return creators;
  }

  /** Prefers records of a year that one of these texts holds. */
  public ReconcileRequest dates(List<String> dates) {
    this.dates = List.copyOf(dates);
    return this;
  }

  public List<String> dates() {
    return dates;
  }

  /** Keeps only records of these types; with none, those of any type. */
  public ReconcileRequest types(List<RecordType> types) {
    this.types = List.copyOf(types);
    return this;
  }

  public List<RecordType> types() {
    return types;
  }

  @Override
  ReconcileRequest self() {
    return this;
  }
}
