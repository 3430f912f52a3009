package org.titledex.model;

import org.jspecify.annotations.Nullable;

/** Where to open the title list. */
public final class BrowseRequest extends PagedRequest<BrowseRequest> {
  private final String from;
  private @Nullable String locale;
  private Filters filters = new Filters();
  private boolean groupByWork;
  private boolean variants = true;

  /** Opens the list at this text, typed with or without its article; empty for the top. */
  public BrowseRequest(String from) {
    this.from = from;
  }

  public String from() {
    return from;
  }

  /** Files in this locale's alphabet; in the neutral order unless set. */
  public BrowseRequest locale(@Nullable String locale) {
    this.locale = locale;
    return this;
  }

  public @Nullable String locale() {
    return locale;
  }

  /** Narrows the list. */
  public BrowseRequest filters(Filters filters) {
    this.filters = filters;
    return this;
  }

  public Filters filters() {
    return filters;
  }

  /** Whether variant titles appear as see-references; they do unless set. */
  public BrowseRequest variants(boolean variants) {
    this.variants = variants;
    return this;
  }

  public boolean variants() {
    return variants;
  }

  /** Lists the editions of a work as one of a heading's records. */
  public BrowseRequest groupByWork(boolean groupByWork) {
    this.groupByWork = groupByWork;
    return this;
  }

  public boolean groupByWork() {
    return groupByWork;
  }

  @Override
  BrowseRequest self() {
    return this;
  }
}
