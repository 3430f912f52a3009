package org.titledex.rules;

import org.titledex.model.TitledexException;

/** A line of a rule file cannot be used. */
public final class RuleException extends TitledexException {
  private static final long serialVersionUID = 1;

  RuleException(String message) {
    super(message);
  }
}
