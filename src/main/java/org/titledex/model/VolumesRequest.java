package org.titledex.model;

import org.jspecify.annotations.Nullable;

/** A series to list, or a number to look up in it. */
public final class VolumesRequest extends PagedRequest<VolumesRequest> {
  private final String series;
  private @Nullable String number;
  private @Nullable String from;
  private @Nullable String around;

  /** The volumes of the series with this name, ISSN or id. */
  public VolumesRequest(String series) {
    this.series = series;
  }

  public String series() {
    return series;
  }

  /** Keeps only the volumes with this number, however it is captioned. */
  public VolumesRequest number(@Nullable String number) {
    this.number = number;
    return this;
  }

  public @Nullable String number() {
    return number;
  }

  /** Opens the list at this number or the next one after it. */
  public VolumesRequest from(@Nullable String from) {
    this.from = from;
    return this;
  }

  public @Nullable String from() {
    return from;
  }

  /**
   * Lists only the record with this id, and the volumes just before and after it. Of series that
   * share the name, that is taken which the record is in. Number, start, cursor and limit are then
   * ignored.
   */
  public VolumesRequest around(@Nullable String recordId) {
    this.around = recordId;
    return this;
  }

  public @Nullable String around() {
    return around;
  }

  @Override
  VolumesRequest self() {
    return this;
  }
}
