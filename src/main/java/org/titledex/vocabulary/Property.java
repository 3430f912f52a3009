package org.titledex.vocabulary;

import java.util.Set;

/**
 * A property that the readers ask for. The IRIs of each, and of its inverse, are in {@code
 * index-config/vocabulary/}.
 */
public enum Property {
  /** {@code rdf:type}. */
  TYPE,
  /** {@code rdf:first}; lists are unrolled for the readers. */
  FIRST,
  /** {@code rdf:rest}. */
  REST,
  LABEL,
  VALUE,
  /** The coded or normalized form of a value. */
  CODE,
  /** What sort of title, note, identifier or event this is: a concept or a word. */
  KIND,

  // From a resource to its titles and names.
  TITLE(Trait.NAMES),
  PREFERRED_TITLE(Trait.NAMES),
  VARIANT_TITLE,
  PARALLEL_TITLE,
  KEY_TITLE,
  ABBREVIATED_TITLE,
  DC_TITLE(Trait.NAMES),
  RDA_TITLE(Trait.NAMES),
  SCHEMA_NAME(Trait.NAMES),
  /** A CRM name, title or identifier. */
  APPELLATION(Trait.NAMES),
  /** A RiC-O name. */
  NAME(Trait.NAMES),
  /** A title in one string, read only where there is no other. */
  TITLE_STATEMENT,
  /** "Author. Title". */
  ACCESS_POINT,
  /** The title of the work, given as text on an edition of it. */
  UNIFORM_TITLE,
  /** Leads to a copy of the description in its original script. */
  ORIGINAL_SCRIPT,

  // Within a title.
  MAIN_TITLE,
  SUBTITLE,
  PART_NUMBER,
  PART_NAME,
  QUALIFIER,
  NON_SORT_COUNT,
  SORT_FORM,
  RANK,
  ALTERNATIVE_FORM,
  ORIGIN,
  SOURCE(Trait.FOLLOWED_BACK),
  STATUS,
  NOTE,
  /** From a name or an identifier to the act of giving it. */
  ASSIGNMENT(Trait.FOLLOWED_BACK),
  /** From an object to an act of giving it a name. */
  ATTRIBUTION,

  /** From a member to the one above it: Item to Instance to Work, instantiation to record. */
  INSTANCE_OF(Trait.FOLLOWED_BACK, Trait.LEADS_TO_RECORD),
  /** A sign that a resource is described in its own right, such as {@code adminMetadata}. */
  OWN_DESCRIPTION(Trait.PRESENCE_ONLY),
  LOCATOR(Trait.PRESENCE_ONLY),

  // Between resources. A link and its converse are two properties where it matters who cites whom.
  PART_OF(Trait.FOLLOWED_BACK, Trait.BETWEEN_RECORDS),
  HAS_PART(Trait.FOLLOWED_BACK, Trait.BETWEEN_RECORDS),
  PRECEDES(Trait.FOLLOWED_BACK),
  FOLLOWS(Trait.FOLLOWED_BACK),
  EXPRESSION_OF(Trait.FOLLOWED_BACK),
  /** To the original, where the data does not name the work that both express. */
  TRANSLATION_OF(Trait.FOLLOWED_BACK),
  /** From a serial to itself under an earlier title. */
  CONTINUES(Trait.FOLLOWED_BACK),
  CONTINUED_BY(Trait.FOLLOWED_BACK),
  SUBJECT(Trait.FOLLOWED_BACK),
  /** Any other citation, and the link from a relation to the resource that it is with. */
  CITES(Trait.FOLLOWED_BACK),
  /** To a node that holds a {@link #RELATIONSHIP} and {@link #CITES} a resource. */
  RELATION,
  RELATIONSHIP,

  // Series.
  IN_SERIES(Trait.FOLLOWED_BACK),
  /** To a relation that can only be with a series. */
  SERIES_MEMBERSHIP,
  SERIES_STATEMENT(Trait.FOLLOWED_BACK),
  SERIES_NUMBER,
  SUBSERIES_STATEMENT,
  SUBSERIES_NUMBER,
  SERIES_RESPONSIBILITY,
  SERIES_NOTE,

  // Exhibitions.
  SHOWING(Trait.FOLLOWED_BACK),
  ARRANGEMENT,
  PLACE,
  USED(Trait.FOLLOWED_BACK),
  INVOLVED(Trait.FOLLOWED_BACK),
  IN_SET,

  // Creators.
  CREATOR,
  CONTRIBUTOR,
  /** To a contribution, activity or production that has an {@link #AGENT}. */
  CONTRIBUTION,
  AGENT,
  FAMILY_NAME,
  GIVEN_NAME,
  RESPONSIBILITY,

  // Dates.
  PROVISION,
  TIME_SPAN,
  DATE,
  /** A date as the resource itself words it. */
  DATE_STATEMENT,
  /** A date of copyright or origin. */
  OTHER_DATE,
  START_DATE,
  END_DATE,

  // Publication.
  EDITION,
  PUBLISHER,
  PUBLICATION_PLACE,
  /** Text, music, moving image. */
  CONTENT,
  /** A carrier, medium, mode of issuance or kind of publication. */
  FORMAT,
  POPULARITY,
  /** To a node that holds the {@link #POPULARITY}. */
  RATING,

  LANGUAGE,
  IDENTIFIER,
  ISBN,
  ISSN,
  LCCN,
  DOI,
  OCLC,
  PROVIDER,
  SUMMARY,
  /** To a CRM text about the resource. */
  DESCRIBED_BY(Trait.FOLLOWED_BACK);

  /** What the joining of statements must know of a property. */
  public enum Trait {
    /**
     * Readers ask who points at a resource with it. Each such link to an IRI costs an index term.
     */
    FOLLOWED_BACK,
    /** Its object may be a record though nothing describes it, as an Instance's Work may. */
    LEADS_TO_RECORD,
    /** Both its ends may be records, so a blank one gets an id of its own. */
    BETWEEN_RECORDS,
    /** It gives a title, so a blank subject that nothing points at is worth keeping. */
    NAMES,
    /** Only its presence matters: the object is dropped. */
    PRESENCE_ONLY
  }

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
  private final Set<Trait> traits;

  Property(Trait... traits) {
    this.traits = Set.of(traits);
  }

  /** Whether the property has this trait. */
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }
}
