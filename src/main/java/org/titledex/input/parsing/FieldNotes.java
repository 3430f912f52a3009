package org.titledex.input.parsing;

import java.util.List;
import org.titledex.model.Finding;

/** Hears what {@code check} needs to know of each MARC record. Called from several threads. */
public interface FieldNotes {
  /**
   * Takes one record.
   *
   * @param fields each field that was read, as its tag, a tab and its text
   * @param findings the faults that do not show in its BIBFRAME
   */
  void add(String work, List<String> fields, List<Finding> findings);
}
