package org.titledex.vocabulary;

/** A class that the readers ask for. The IRIs of each are in {@code index-config/vocabulary/}. */
public enum Type {
  // BIBFRAME.
  WORK(JoiningRole.RECORD),
  HUB(JoiningRole.RECORD),
  INSTANCE(JoiningRole.RECORD),
  ITEM(JoiningRole.RECORD),
  SERIES(JoiningRole.DETAIL),
  /** A title used as a subject heading, or within one. */
  HEADING(JoiningRole.DETAIL),
  /** An Instance that stands for a link or an accompanying piece. */
  SECONDARY_INSTANCE(JoiningRole.DETAIL),
  /** Transcribed, not taken from an authority file. */
  UNCONTROLLED(JoiningRole.DETAIL),
  PRIMARY_CONTRIBUTION(JoiningRole.DETAIL),
  PUBLICATION(JoiningRole.DETAIL),

  // ArtFrame.
  NON_SORT_ELEMENT(JoiningRole.DETAIL),
  MAIN_TITLE_ELEMENT(JoiningRole.DETAIL),
  SUBTITLE_ELEMENT(JoiningRole.DETAIL),
  PART_NUMBER_ELEMENT(JoiningRole.DETAIL),
  PART_NAME_ELEMENT(JoiningRole.DETAIL),
  /** An activity, such as a donor's, that makes no creator of its agent. */
  SUPPORT(JoiningRole.DETAIL),
  EXHIBITION_EVENT(JoiningRole.RECORD),
  /** One item in one exhibition. */
  SHOWING(JoiningRole.DETAIL),
  /** An entry in an exhibition catalog. */
  ENTRY(JoiningRole.DETAIL),
  DESCRIPTIVE_NOTE(JoiningRole.DETAIL),

  // RiC-O.
  RECORD_RESOURCE(JoiningRole.RECORD),
  INSTANTIATION(JoiningRole.RECORD),

  // CIDOC-CRM.
  OBJECT(JoiningRole.RECORD),
  IMAGE(JoiningRole.RECORD),
  TEXT(JoiningRole.RECORD),
  SET(JoiningRole.RECORD),
  ACTIVITY(JoiningRole.RECORD),
  NAME(JoiningRole.DETAIL),
  TITLE(JoiningRole.DETAIL),
  IDENTIFIER(JoiningRole.DETAIL),

  /** A schema.org type whose name is a title. */
  CREATIVE_WORK(JoiningRole.RECORD),
  AGENT(JoiningRole.DETAIL),
  /** A place, concept or other thing that may have a name, but is no record. */
  OTHER(JoiningRole.DETAIL),
  /** A subject heading, or anything else that no reader needs. */
  TOPIC(JoiningRole.IGNORED);

  /** What the joining of statements must know of a type. */
  public enum JoiningRole {
    /** A resource of this type may be a record or a member of one. */
    RECORD,
    /** It helps to describe records. */
    DETAIL,
    /**
     * No reader looks at it: a resource with this type and none that is a {@link #RECORD} is
     * dropped.
     */
    IGNORED
  }

  private final JoiningRole role;

  Type(JoiningRole role) {
    this.role = role;
  }

  public JoiningRole role() {
    return role;
  }
}
