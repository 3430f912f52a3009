package org.titledex.vocabulary;

import java.util.ArrayList;
import java.util.List;

/**
 * A class that the readers ask for. The files in {@code index-config/vocabulary/} give its IRIs,
 * and may declare more, for {@link Vocabulary#type}.
 */
public final class Type {
  private static final List<Type> SHARED = new ArrayList<>();

  // BIBFRAME.
  public static final Type WORK = shared("Work", JoiningRole.RECORD);
  public static final Type HUB = shared("Hub", JoiningRole.RECORD);
  public static final Type INSTANCE = shared("Instance", JoiningRole.RECORD);
  public static final Type ITEM = shared("Item", JoiningRole.RECORD);

  /** One provider's description of the resource above it, as Europeana has them. */
  public static final Type PROXY = shared("Proxy", JoiningRole.DETAIL);

  public static final Type SERIES = shared("Series", JoiningRole.DETAIL);

  /** A title used as a subject heading, or within one. */
  public static final Type HEADING = shared("Heading", JoiningRole.DETAIL);

  /** An Instance that stands for a link or an accompanying piece. */
  public static final Type SECONDARY_INSTANCE = shared("SecondaryInstance", JoiningRole.DETAIL);

  /** Transcribed, not taken from an authority file. */
  public static final Type UNCONTROLLED = shared("Uncontrolled", JoiningRole.DETAIL);

  public static final Type PRIMARY_CONTRIBUTION = shared("PrimaryContribution", JoiningRole.DETAIL);
  public static final Type PUBLICATION = shared("Publication", JoiningRole.DETAIL);

  // ArtFrame.
  public static final Type NON_SORT_ELEMENT = shared("NonSortElement", JoiningRole.DETAIL);
  public static final Type MAIN_TITLE_ELEMENT = shared("MainTitleElement", JoiningRole.DETAIL);
  public static final Type SUBTITLE_ELEMENT = shared("SubtitleElement", JoiningRole.DETAIL);
  public static final Type PART_NUMBER_ELEMENT = shared("PartNumberElement", JoiningRole.DETAIL);
  public static final Type PART_NAME_ELEMENT = shared("PartNameElement", JoiningRole.DETAIL);

  /** An activity, such as a donor's, that makes no creator of its agent. */
  public static final Type SUPPORT = shared("Support", JoiningRole.DETAIL);

  public static final Type EXHIBITION_EVENT = shared("ExhibitionEvent", JoiningRole.RECORD);

  /** One item in one exhibition. */
  public static final Type SHOWING = shared("Showing", JoiningRole.DETAIL);

  /** An entry in an exhibition catalog. */
  public static final Type ENTRY = shared("Entry", JoiningRole.DETAIL);

  public static final Type DESCRIPTIVE_NOTE = shared("DescriptiveNote", JoiningRole.DETAIL);

  // RiC-O.
  public static final Type RECORD_RESOURCE = shared("RecordResource", JoiningRole.RECORD);
  public static final Type INSTANTIATION = shared("Instantiation", JoiningRole.RECORD);

  // CIDOC-CRM.
  public static final Type OBJECT = shared("Object", JoiningRole.RECORD);
  public static final Type IMAGE = shared("Image", JoiningRole.RECORD);
  public static final Type TEXT = shared("Text", JoiningRole.RECORD);
  public static final Type SET = shared("Set", JoiningRole.RECORD);
  public static final Type ACTIVITY = shared("Activity", JoiningRole.RECORD);
  public static final Type NAME = shared("Name", JoiningRole.DETAIL);
  public static final Type TITLE = shared("Title", JoiningRole.DETAIL);
  public static final Type IDENTIFIER = shared("Identifier", JoiningRole.DETAIL);

  /** A schema.org type whose name is a title. */
  public static final Type CREATIVE_WORK = shared("CreativeWork", JoiningRole.RECORD);

  public static final Type AGENT = shared("Agent", JoiningRole.DETAIL);

  /** A place, concept or other thing that may have a name, but is no record. */
  public static final Type OTHER = shared("Other", JoiningRole.DETAIL);

  /** A subject heading, or anything else that no reader needs. */
  public static final Type TOPIC = shared("Topic", JoiningRole.IGNORED);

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

  private final String name;
  private final int number = SHARED.size();
  private final JoiningRole role;

  Type(String name, JoiningRole role) {
    this.name = name;
    this.role = role;
  }

  public JoiningRole role() {
    return role;
  }

  /** The shared ones. */
  static List<Type> values() {
    return List.copyOf(SHARED);
  }

  /** A small number of its own if it is a shared one; the others all have the same. */
  public int number() {
    return number;
  }

  /** As the vocabulary files write it. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }

  private static Type shared(String name, JoiningRole role) {
    Type type = new Type(name, role);
    SHARED.add(type);
    return type;
  }
}
