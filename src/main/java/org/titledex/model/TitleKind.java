package org.titledex.model;

import java.util.Locale;

/** What sort of name a title is. */
public enum TitleKind {
  MAIN,
  VARIANT,
  PARALLEL,
  KEY,
  ABBREVIATED,
  COLLECTIVE,
  TRANSLITERATED,
  UNIFORM,
  FORMER,
  EXHIBITION,
  CONTAINED;

  private final String word = name().toLowerCase(Locale.ROOT);

  @Override
  public String toString() {
    return word;
  }
}
