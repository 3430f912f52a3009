package org.titledex.vocabulary;

/**
 * A meaning that the data gives by a value: a kind of title, a status, a relationship. The IRIs and
 * words for each are in {@code index-config/vocabulary/}.
 */
public enum Concept {
  PREFERRED_TITLE,
  PLAIN_TITLE,
  VARIANT_TITLE,
  PARALLEL_TITLE,
  KEY_TITLE,
  ABBREVIATED_TITLE,
  COLLECTIVE_TITLE,
  TRANSLITERATED_TITLE,
  UNIFORM_TITLE,
  FORMER_TITLE,
  EXHIBITION_TITLE,
  SERIES_TITLE,
  SORT_TITLE,
  SUBTITLE,
  /** The caption of a link, such as "Table of contents", given as if it were a title. */
  LINK_TEXT,

  // Statuses.
  INVALID,
  TRANSCRIBED,
  /** A series statement whose authorized form is in the same record. */
  TRACED,

  // Relationships.
  SERIES,
  PART,
  WHOLE,
  EXPRESSION_OF,
  TRANSLATION_OF,
  CONTINUES,
  CONTINUED_BY,
  FOLLOWS,
  PRECEDES,

  /** A title such as "Works" or "Selections", which does not tell one book from another. */
  GATHERING,
  /** Words such as "s.n." that stand where a name is not known. */
  UNKNOWN,

  // Kinds of event, text and identifier.
  EXHIBITION,
  PUBLISHING,
  CATALOG,
  DESCRIPTION,
  TECHNICAL_NOTE,
  ISBN,
  ISSN
}
