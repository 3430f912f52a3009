package org.titledex.search.judge;

import java.util.List;
import java.util.Locale;

/** One of the weights in {@code index-config/ranking.txt}, which says what each means. */
public enum Weight {
  WHOLE,
  STARTS,
  PHRASE,
  WORDS,
  GAP,
  SKIPPED,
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
  PADDING,
  GUESS,
  UNEXPLAINED,
  SET_OFF,
  ARTICLE,
  SUBTITLE,
  IN_ORDER,
  FIT,
  VERBATIM,
  EDITION,
  POPULAR,
  SERIES,
  CREATOR,
  FULL_NAME,
  DESCRIPTION,
  IDENTIFIER,
  SHORT_IDENTIFIER,
  VOLUME,
  SHORT_VOLUME,
  SERIES_ISSN;

  /** What a title may gain beyond its shape and its kind. */
  static final List<Weight> NEAR_TIES =
      List.of(ARTICLE, SUBTITLE, IN_ORDER, FIT, VERBATIM, EDITION);

  String nameInFile() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
