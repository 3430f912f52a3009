package org.titledex.rules;

import java.util.List;
import java.util.stream.Stream;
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

  /** The words of a line in a file that allows remarks: those before a # that stands alone. */
  public Row withoutRemark() {
    // A line with a tab was split at tabs only.
    List<String> words =
        Stream.of(String.join(" ", cells).split(" ", -1))
            .filter(word -> !word.isEmpty())
            .takeWhile(word -> !word.equals("#"))
            .toList();
    return new Row(file, line, words);
  }

  /** An error that names this line. */
  public TitledexException fault(String problem) {
    return new RuleException(file + ", line " + line + ": " + problem);
  }
}
