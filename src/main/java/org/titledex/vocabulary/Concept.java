package org.titledex.vocabulary;

import java.util.ArrayList;
import java.util.List;

/**
 * A meaning that the data gives by a value: a kind of title, a status, a relationship. The files in
 * {@code index-config/vocabulary/} give its IRIs and words, and may declare more, for {@link
 * Vocabulary#conceptNamed}.
 */
public final class Concept {
  private static final List<Concept> SHARED = new ArrayList<>();

  public static final Concept PREFERRED_TITLE = shared("preferredTitle");
  public static final Concept PLAIN_TITLE = shared("plainTitle");

  /** A plain title that the data calls proper, formal or official. */
  public static final Concept PROPER_TITLE = shared("properTitle");

  /** A plain title that someone made up: attributed, devised, supplied. */
  public static final Concept ATTRIBUTED_TITLE = shared("attributedTitle");

  public static final Concept VARIANT_TITLE = shared("variantTitle");
  public static final Concept PARALLEL_TITLE = shared("parallelTitle");
  public static final Concept KEY_TITLE = shared("keyTitle");
  public static final Concept ABBREVIATED_TITLE = shared("abbreviatedTitle");
  public static final Concept COLLECTIVE_TITLE = shared("collectiveTitle");
  public static final Concept TRANSLITERATED_TITLE = shared("transliteratedTitle");
  public static final Concept UNIFORM_TITLE = shared("uniformTitle");
  public static final Concept FORMER_TITLE = shared("formerTitle");
  public static final Concept EXHIBITION_TITLE = shared("exhibitionTitle");
  public static final Concept SERIES_TITLE = shared("seriesTitle");
  public static final Concept SORT_TITLE = shared("sortTitle");
  public static final Concept SUBTITLE = shared("subtitle");

  /** The caption of a link, such as "Table of contents", given as if it were a title. */
  public static final Concept LINK_TEXT = shared("linkText");

  // Statuses.
  public static final Concept INVALID = shared("invalid");
  public static final Concept TRANSCRIBED = shared("transcribed");

  /** A series statement whose authorized form is in the same record. */
  public static final Concept TRACED = shared("traced");

  // Relationships.
  public static final Concept SERIES = shared("series");
  public static final Concept PART = shared("part");
  public static final Concept WHOLE = shared("whole");
  public static final Concept EXPRESSION_OF = shared("expressionOf");
  public static final Concept TRANSLATION_OF = shared("translationOf");
  public static final Concept CONTINUES = shared("continues");
  public static final Concept CONTINUED_BY = shared("continuedBy");
  public static final Concept FOLLOWS = shared("follows");
  public static final Concept PRECEDES = shared("precedes");

  /** A title such as "Works" or "Selections", which does not tell one book from another. */
  public static final Concept GATHERING = shared("gathering");

  /** Words such as "s.n." that stand where a name is not known. */
  public static final Concept UNKNOWN = shared("unknown");

  /** A word such as "by" or "edited", which shows a statement of responsibility. */
  public static final Concept CREDIT = shared("credit");

  /** A frame, a mount or a side: a part of an object that is no object to look for. */
  public static final Concept COMPONENT = shared("component");

  /** The word after the # of an IRI that a converter gives only to what a record cites. */
  public static final Concept MENTION = shared("mention");

  // Kinds of event, text and identifier.
  public static final Concept EXHIBITION = shared("exhibition");
  public static final Concept PUBLISHING = shared("publishing");
  public static final Concept CATALOG = shared("catalog");
  public static final Concept DESCRIPTION = shared("description");
  public static final Concept TECHNICAL_NOTE = shared("technicalNote");
  public static final Concept ISBN = shared("isbn");
  public static final Concept ISSN = shared("issn");

  private final String name;

  Concept(String name) {
    this.name = name;
  }

  /** The shared ones. */
  static List<Concept> values() {
    return List.copyOf(SHARED);
  }

  /** As the vocabulary files write it. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }

  private static Concept shared(String name) {
    Concept concept = new Concept(name);
    SHARED.add(concept);
    return concept;
  }
}
