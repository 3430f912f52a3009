package org.titledex.vocabulary;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A property that the readers ask for. The files in {@code index-config/vocabulary/} give its IRIs
 * and say what it means. Those below are shared by all models; one that a single reader needs is
 * declared in that reader's file, and had from {@link Vocabulary#property}.
 */
public final class Property {
  private static final List<Property> SHARED = new ArrayList<>();

  /** {@code rdf:type}. */
  public static final Property TYPE = shared("type");

  /** {@code rdf:first}; lists are unrolled for the readers. */
  public static final Property FIRST = shared("first");

  /** {@code rdf:rest}. */
  public static final Property REST = shared("rest");

  /** {@code rdf:_1}, of a Seq, Bag or Alt. */
  public static final Property FIRST_MEMBER = shared("firstMember");

  public static final Property MEMBER = shared("member");

  /** The first member that is not read, which shows that a container is cut. */
  public static final Property SURPLUS_MEMBER = shared("surplusMember", Trait.PRESENCE_ONLY);

  public static final Property LABEL = shared("label");
  public static final Property VALUE = shared("value");

  /** The coded or normalized form of a value. */
  public static final Property CODE = shared("code");

  /** What sort of title, note, identifier or event this is: a concept or a word. */
  public static final Property KIND = shared("kind");

  // From a resource to its titles and names.
  public static final Property TITLE = shared("title", Trait.NAMES);
  public static final Property PREFERRED_TITLE = shared("preferredTitle", Trait.NAMES);
  public static final Property VARIANT_TITLE = shared("variantTitle");
  public static final Property PARALLEL_TITLE = shared("parallelTitle");
  public static final Property KEY_TITLE = shared("keyTitle");
  public static final Property ABBREVIATED_TITLE = shared("abbreviatedTitle");
  public static final Property DC_TITLE = shared("dcTitle", Trait.NAMES);
  public static final Property RDA_TITLE = shared("rdaTitle", Trait.NAMES);
  public static final Property SCHEMA_NAME = shared("schemaName", Trait.NAMES);

  /** A CRM name, title or identifier. */
  public static final Property APPELLATION = shared("appellation", Trait.NAMES);

  /** A RiC-O name. */
  public static final Property NAME = shared("name", Trait.NAMES);

  /** A title in one string, read only where there is no other. */
  public static final Property TITLE_STATEMENT = shared("titleStatement");

  /** "Author. Title". */
  public static final Property ACCESS_POINT = shared("accessPoint");

  /** The title of the work, given as text on an edition of it. */
  public static final Property UNIFORM_TITLE = shared("uniformTitle");

  /** Leads to a copy of the description in its original script. */
  public static final Property ORIGINAL_SCRIPT = shared("originalScript");

  // Within a title.
  public static final Property MAIN_TITLE = shared("mainTitle");
  public static final Property SUBTITLE = shared("subtitle");
  public static final Property PART_NUMBER = shared("partNumber");
  public static final Property PART_NAME = shared("partName");
  public static final Property QUALIFIER = shared("qualifier");
  public static final Property NON_SORT_COUNT = shared("nonSortCount");
  public static final Property SORT_FORM = shared("sortForm");
  public static final Property READING = shared("reading");
  public static final Property ELEMENTS = shared("elements");
  public static final Property RANK = shared("rank");
  public static final Property ALTERNATIVE_FORM = shared("alternativeForm");
  public static final Property ORIGIN = shared("origin");
  public static final Property SOURCE = shared("source", Trait.FOLLOWED_BACK);
  public static final Property STATUS = shared("status");
  public static final Property NOTE = shared("note");

  /** From a name or an identifier to the act of giving it. */
  public static final Property ASSIGNMENT = shared("assignment", Trait.FOLLOWED_BACK);

  /** From an object to an act of giving it a name. */
  public static final Property ATTRIBUTION = shared("attribution");

  /** From a member to the one above it: Item to Instance to Work, instantiation to record. */
  public static final Property INSTANCE_OF =
      shared("instanceOf", Trait.FOLLOWED_BACK, Trait.LEADS_TO_RECORD);

  /** A sign that a resource is described in its own right, such as {@code adminMetadata}. */
  public static final Property OWN_DESCRIPTION = shared("ownDescription", Trait.PRESENCE_ONLY);

  public static final Property LOCATOR = shared("locator", Trait.PRESENCE_ONLY);

  // Between resources. A link and its converse are two properties where it matters who cites whom.
  public static final Property PART_OF =
      shared("partOf", Trait.FOLLOWED_BACK, Trait.BETWEEN_RECORDS);
  public static final Property HAS_PART =
      shared("hasPart", Trait.FOLLOWED_BACK, Trait.BETWEEN_RECORDS);
  public static final Property PRECEDES = shared("precedes", Trait.FOLLOWED_BACK);
  public static final Property FOLLOWS = shared("follows", Trait.FOLLOWED_BACK);
  public static final Property EXPRESSION_OF = shared("expressionOf", Trait.FOLLOWED_BACK);

  /** To the original, where the data does not name the work that both express. */
  public static final Property TRANSLATION_OF = shared("translationOf", Trait.FOLLOWED_BACK);

  /** From a serial to itself under an earlier title. */
  public static final Property CONTINUES = shared("continues", Trait.FOLLOWED_BACK);

  public static final Property CONTINUED_BY = shared("continuedBy", Trait.FOLLOWED_BACK);
  public static final Property SUBJECT = shared("subject", Trait.FOLLOWED_BACK);

  /** Any other citation, and the link from a relation to the resource that it is with. */
  public static final Property CITES = shared("cites", Trait.FOLLOWED_BACK);

  public static final Property SIMILAR = shared("similar", Trait.FOLLOWED_BACK);

  /** To what only serves a record: its scan, its file, the dataset that it is kept in. */
  public static final Property ANCILLARY = shared("ancillary", Trait.FOLLOWED_BACK);

  /** From a web page or an RDF document to the thing that it presents. */
  public static final Property PAGE_ABOUT = shared("pageAbout");

  /** To a node that holds a {@link #RELATIONSHIP} and {@link #CITES} a resource. */
  public static final Property RELATION = shared("relation");

  public static final Property RELATIONSHIP = shared("relationship");

  // Series.
  public static final Property IN_SERIES = shared("inSeries", Trait.FOLLOWED_BACK);

  /** To a relation that can only be with a series. */
  public static final Property SERIES_MEMBERSHIP = shared("seriesMembership");

  public static final Property SERIES_STATEMENT = shared("seriesStatement", Trait.FOLLOWED_BACK);
  public static final Property SERIES_NUMBER = shared("seriesNumber");
  public static final Property SUBSERIES_STATEMENT = shared("subseriesStatement");
  public static final Property SUBSERIES_NUMBER = shared("subseriesNumber");
  public static final Property SERIES_RESPONSIBILITY = shared("seriesResponsibility");
  public static final Property SERIES_NOTE = shared("seriesNote");

  // Exhibitions.
  public static final Property SHOWING = shared("showing", Trait.FOLLOWED_BACK);
  public static final Property ARRANGEMENT = shared("arrangement");
  public static final Property PLACE = shared("place");
  public static final Property USED = shared("used", Trait.FOLLOWED_BACK);
  public static final Property INVOLVED = shared("involved", Trait.FOLLOWED_BACK);
  public static final Property IN_SET = shared("inSet");

  // Creators.
  public static final Property CREATOR = shared("creator");
  public static final Property CONTRIBUTOR = shared("contributor");

  /** To a contribution, activity or production that has an {@link #AGENT}. */
  public static final Property CONTRIBUTION = shared("contribution");

  public static final Property AGENT = shared("agent");
  public static final Property FAMILY_NAME = shared("familyName");
  public static final Property GIVEN_NAME = shared("givenName");
  public static final Property RESPONSIBILITY = shared("responsibility");

  // Dates.
  public static final Property PROVISION = shared("provision");
  public static final Property TIME_SPAN = shared("timeSpan");
  public static final Property DATE = shared("date");

  /** A date as the resource itself words it. */
  public static final Property DATE_STATEMENT = shared("dateStatement");

  /** A date of copyright or origin. */
  public static final Property OTHER_DATE = shared("otherDate");

  public static final Property START_DATE = shared("startDate");
  public static final Property END_DATE = shared("endDate");

  // Publication.
  public static final Property EDITION = shared("edition");
  public static final Property PUBLISHER = shared("publisher");
  public static final Property PUBLICATION_PLACE = shared("publicationPlace");

  /** Text, music, moving image. */
  public static final Property CONTENT = shared("content");

  /** A carrier, medium, mode of issuance or kind of publication. */
  public static final Property FORMAT = shared("format");

  public static final Property GENRE = shared("genre");

  public static final Property POPULARITY = shared("popularity");

  /** To a node that holds the {@link #POPULARITY}. */
  public static final Property RATING = shared("rating");

  public static final Property LANGUAGE = shared("language");
  public static final Property IDENTIFIER = shared("identifier");
  public static final Property ISBN = shared("isbn");
  public static final Property ISSN = shared("issn");
  public static final Property LCCN = shared("lccn");
  public static final Property DOI = shared("doi");
  public static final Property OCLC = shared("oclc");
  public static final Property PROVIDER = shared("provider");
  public static final Property SUMMARY = shared("summary");

  /** To a CRM text about the resource. */
  public static final Property DESCRIBED_BY = shared("describedBy", Trait.FOLLOWED_BACK);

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

  private final String name;
  private final int number = SHARED.size();
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  Property(String name, List<Trait> traits) {
    this.name = name;
    this.traits.addAll(traits);
  }

  /** The shared properties. */
  public static Property[] values() {
    return SHARED.toArray(Property[]::new);
  }

  /** A small number of its own if it is a shared one; the others all have the same. */
  public int number() {
    return number;
  }

  /** As the vocabulary files write it. */
  public String name() {
    return name;
  }

  /** Whether the property has this trait. */
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  @Override
  public String toString() {
    return name;
  }

  private static Property shared(String name, Trait... traits) {
    Property property = new Property(name, List.of(traits));
    SHARED.add(property);
    return property;
  }
}
