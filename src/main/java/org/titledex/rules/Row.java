package org.titledex.rules;

import java.util.List;
import org.titledex.model.TitledexException;

/** One line of a rule file, split at white space, or at tabs if it has any. */
public record Row(String file, int line, List<String> cells) {
  /** The cell at this place, counted from 0. */
  public String cell(int place) {
    if (place >= cells.size()) {
      throw fault("expected at least " + (place + 1) + " columns");
    }
    return cells.get(place);
  }

  /** The cells from this place on. */
  public List<String> from(int place) {
    return cells.subList(Math.min(place, cells.size()), cells.size());
  }

  /** An error that names this line. */
  public TitledexException fault(String problem) {
    return new RuleException(file + ", line " + line + ": " + problem);
  }
}
