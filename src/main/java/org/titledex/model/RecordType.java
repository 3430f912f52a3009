package org.titledex.model;

import java.util.Locale;

/** What sort of thing a record or a member is. */
public enum RecordType {
  WORK,
  INSTANCE,
  ITEM,
  ARCHIVAL,
  OBJECT,
  TEXT,
  EXHIBITION;

  private final String word = name().toLowerCase(Locale.ROOT);

  @Override
  public String toString() {
    return word;
  }
}
