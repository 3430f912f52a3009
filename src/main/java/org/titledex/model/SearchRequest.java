package org.titledex.model;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a reader typed into the search box, and how to list the hits. */
public final class SearchRequest extends PagedRequest<SearchRequest> {
  /** The orders that hits can come in. */
  public enum Sort {
    RELEVANCE,
    TITLE,
    /** Newest first. */
    DATE,
    /** Oldest first. */
    OLDEST;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final String query;
  private Sort sort = Sort.RELEVANCE;
  private @Nullable String locale;
  private Filters filters = new Filters();
  private boolean groupByWork;
  private List<String> facets = List.of();
  private boolean explain;

  /** A search for this text; an empty text finds everything. */
  public SearchRequest(String query) {
    this.query = query;
  }

  public String query() {
    return query;
  }

  /** Sets the order of the hits. */
  public SearchRequest sort(Sort sort) {
    this.sort = sort;
    return this;
  }

  public Sort sort() {
    return sort;
  }

  /** Files in this locale's alphabet; in the neutral order unless set. */
  public SearchRequest locale(@Nullable String locale) {
    this.locale = locale;
    return this;
  }

  public @Nullable String locale() {
    return locale;
  }

  /** Narrows the list. */
  public SearchRequest filters(Filters filters) {
    this.filters = filters;
    return this;
  }

  public Filters filters() {
    return filters;
  }

  /**
   * Counts the matches by {@code format}, {@code type}, {@code model}, {@code language}, {@code
   * kind}, {@code series} or {@code decade}.
   */
  public SearchRequest facets(List<String> facets) {
    this.facets = facets;
    return this;
  }

  public List<String> facets() {
    return facets;
  }

  /** Says of each hit why it matched and how it files. */
  public SearchRequest explain(boolean explain) {
    this.explain = explain;
    return this;
  }

  public boolean explain() {
    return explain;
  }

  /** Gives one hit for each work, and counts works in the total and the facets. */
  public SearchRequest groupByWork(boolean groupByWork) {
    this.groupByWork = groupByWork;
    return this;
  }

  public boolean groupByWork() {
    return groupByWork;
  }

  @Override
  SearchRequest self() {
    return this;
  }
}
