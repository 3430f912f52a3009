package org.titledex.search.rank;

import java.util.Locale;

/** One of the weights in {@code index-config/ranking.txt}, which says what each means. */
enum Weight {
  WHOLE,
  STARTS,
  PHRASE,
  WORDS,
  PREFERRED,
  OTHER_MAIN,
  VARIANT,
  INVALID,
  CITED,
  ACCENTS,
  OTHER_FORM,
  STEM,
  WITH_CREATOR,
  NO_SURNAME,
  ARTICLE,
  SUBTITLE,
  IN_ORDER,
  FIT,
  VERBATIM,
  SERIES,
  CREATOR,
  DESCRIPTION,
  IDENTIFIER,
  SHORT_IDENTIFIER,
  VOLUME,
  SERIES_ISSN,
  GOOD,
  SLIP;

  String nameInFile() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
