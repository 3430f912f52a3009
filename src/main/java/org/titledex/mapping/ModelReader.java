package org.titledex.mapping;

import org.titledex.mapping.members.Family;
import org.titledex.model.RecordType;

/**
 * What is particular to one model. Creators, dates and the like are read for all by {@link
 * FactReader}.
 *
 * <p>A model whose shapes are known needs only a vocabulary file. For a new shape, write {@code
 * index-config/vocabulary/my-model.txt} and {@code models.MyModelReader}, with a public constructor
 * that takes {@link CommonReaders}. It is found by the file's name.
 */
public interface ModelReader {
  /** Why a reader takes resources for its own, from the weakest reason to the strongest. */
  enum Claim {
    NONE,
    /** They are of its classes, but have none of its titles. */
    UNTITLED,
    /** They have a title of a sort that all models borrow, such as {@code dc:title}. */
    COMMON_TITLE,
    /** They have a title in this model's own terms. */
    OWN_TITLE,
    /** They are of its classes, which other models do not borrow. */
    CLASS,
    /** They are of a class or kind that narrows another model's. */
    NARROWER_CLASS
  }

  /** The reader with the strongest claim reads the record. */
  Claim claim(Family family);

  /** Whether they are only cited by other records, or only serve them. */
  default boolean isMention(Family family) {
    return false;
  }

  /** The name that records are filtered by. */
  String model(Family family);

  RecordType type(Family family);

  /** Adds the members' own titles, without asking for another record's preferred title. */
  void readTitles(Family family, RecordDraft draft);

  /** Adds series, exhibitions, links and the titles that come with them. */
  void readRest(Family family, RecordDraft draft);
}
