package org.titledex.engine.solr.client;

import org.titledex.model.TitledexException;

/** Solr understood a request and would not do it; asking again would not help. */
public final class RefusedCallException extends TitledexException {
  private static final long serialVersionUID = 1;

  private final int status;

  RefusedCallException(int status, String message) {
    super(message);
    this.status = status;
  }

  /** Whether the document was changed by someone else since it was read. */
  public boolean isConflict() {
    return status == 409;
  }

  /** Whether this user may not do it. */
  public boolean isForbidden() {
    return status == 403;
  }

  /** Whether Solr could make no sense of it. */
  public boolean isMalformed() {
    return status == 400;
  }

  /** Whether there is no such collection. Solr says 405 when that is asked with a POST. */
  public boolean isMissing() {
    return status == 404 || status == 405;
  }
}
