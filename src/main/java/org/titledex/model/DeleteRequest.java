package org.titledex.model;

import java.util.List;

/** What to remove from an index. Not thread-safe. */
public final class DeleteRequest {
  private final List<String> ids;
  private boolean only;
  private boolean dryRun;

  /** Removes the records that have these IRIs, or members with them. */
  public DeleteRequest(List<String> ids) {
    this.ids = ids;
  }

  public List<String> ids() {
    return ids;
  }

  /** Removes just the members named, an Instance with its Items, and leaves their records. */
  public DeleteRequest only(boolean only) {
    this.only = only;
    return this;
  }

  public boolean only() {
    return only;
  }

  /** Reports what would be removed, and changes nothing. */
  public DeleteRequest dryRun(boolean dryRun) {
    this.dryRun = dryRun;
    return this;
  }

  public boolean dryRun() {
    return dryRun;
  }
}
