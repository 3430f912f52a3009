package org.titledex.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Narrows a search or a browse. Values of one filter are alternatives; different filters must all
 * hold. Not thread-safe.
 */
public final class Filters {
  private final Map<String, List<String>> values = new TreeMap<>();

  /** Keeps records of this type. */
  public Filters type(RecordType type) {
    return add("type", type.toString());
  }

  /** Keeps records read from this model, such as {@code bibframe}. */
  public Filters model(String model) {
    return add("model", model);
  }

  /** Keeps records in this language, given as a BCP 47 tag or a MARC code. */
  public Filters language(String language) {
    return add("language", language);
  }

  /** Keeps records that have a title of this kind. */
  public Filters kind(TitleKind kind) {
    return add("kind", kind.toString());
  }

  /** Keeps records in this format, such as {@code book} or {@code video}. */
  public Filters format(String format) {
    return add("format", format);
  }

  /** Keeps the editions of a work, given by {@link Editions#work} or by the IRI of any of them. */
  public Filters work(String work) {
    return add("work", work);
  }

  /** Keeps the volumes of a series, given by any of its names, its ISSN or its id. */
  public Filters series(String series) {
    return add("series", series);
  }

  /** Keeps what was shown in an exhibition or in any of its parts. */
  public Filters exhibition(String id) {
    return add("exhibition", id);
  }

  /** Keeps the parts of a set or an event. */
  public Filters partOf(String id) {
    return add("part_of", id);
  }

  /** Keeps the records under one heading of the title list. */
  public Filters heading(String heading) {
    return add("heading", heading);
  }

  /** Keeps records of this year or later. */
  public Filters fromYear(int year) {
    return add("from_year", Integer.toString(year));
  }

  /** Keeps records of this year or earlier. */
  public Filters toYear(int year) {
    return add("to_year", Integer.toString(year));
  }

  /** The filters given so far, under their names in the HTTP API. */
  public Map<String, List<String>> values() {
    return Collections.unmodifiableMap(values);
  }

  private Filters add(String name, String value) {
    values.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
    return this;
  }
}
