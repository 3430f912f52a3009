package org.titledex.mapping;

import org.titledex.mapping.facts.FactReader;
import org.titledex.mapping.values.Family;
import org.titledex.model.RecordType;

/**
 * What is particular to one model. Creators, dates and the like are read for all by {@link
 * FactReader}.
 */
public interface ModelReader {
  /** Whether these resources are of a sort that this model makes records of. */
  boolean reads(Family family);

  /** Whether they are only cited by other records. */
  default boolean isMention(Family family) {
    return false;
  }

  /** The name that records are filtered by. */
  String model(Family family);

  RecordType type(Family family);

  /** Adds the members' own titles, without looking at other records. */
  void readTitles(Family family, RecordDraft draft);

  /** Adds series, exhibitions, links and the titles that come with them. */
  void readRest(Family family, RecordDraft draft);
}
