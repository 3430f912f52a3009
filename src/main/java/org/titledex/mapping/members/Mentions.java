package org.titledex.mapping.members;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.titledex.graph.Node;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/**
 * Tells a resource that is described from one that is only cited.
 *
 * <pre>
 * :book  title "Weirs"; date "1990"; relatedTo :a, :b; source :c .
 * :a     title "Locks" .                       a stub, and cited: a mention
 * :b     title "Sluices"; date "1988" .        no stub: a record
 * :c     a Work; title "Soundings" .           a stub, but only named as a source: a record
 * :d     title "Eels" .                        a stub that nothing cites: a record
 * </pre>
 *
 * In doubt it keeps a record, since a lost one is worse than a spare.
 */
public final class Mentions {
  private static final List<Type> NEVER_RECORDS =
      List.of(
          Type.AGENT, Type.OTHER, Type.NAME, Type.TITLE, Type.IDENTIFIER, Type.SHOWING, Type.ENTRY);

  /** Types that make a record of a resource whatever else it is said to be. */
  private static final List<Type> ALWAYS_RECORDS =
      List.of(
          Type.WORK,
          Type.HUB,
          Type.INSTANCE,
          Type.RECORD_RESOURCE,
          Type.EXHIBITION_EVENT,
          Type.OBJECT,
          Type.CREATIVE_WORK);

  /** What a citation never says. It may give a title, a creator, a number and an Instance. */
  private static final List<Property> SIGNS_OF_DESCRIPTION =
      List.of(
          Property.OWN_DESCRIPTION,
          Property.CONTENT,
          Property.PROVISION,
          Property.TRANSLATION_OF,
          Property.CONTINUES,
          Property.CONTINUED_BY,
          Property.RESPONSIBILITY,
          Property.SUBJECT,
          Property.SUMMARY,
          Property.RELATION,
          Property.CITES,
          Property.EXPRESSION_OF,
          Property.IN_SERIES,
          Property.SERIES_MEMBERSHIP,
          Property.PART_OF,
          Property.HAS_PART,
          Property.PRECEDES,
          Property.FOLLOWS,
          Property.SHOWING,
          Property.DATE,
          Property.START_DATE,
          Property.APPELLATION,
          Property.DESCRIBED_BY,
          Property.PREFERRED_TITLE,
          Property.VARIANT_TITLE);

  private static final List<Property> CITATIONS =
      List.of(
          Property.CITES,
          Property.EXPRESSION_OF,
          Property.SUBJECT,
          Property.IN_SERIES,
          Property.HAS_PART,
          Property.PART_OF,
          Property.TRANSLATION_OF,
          Property.CONTINUES,
          Property.CONTINUED_BY,
          Property.PRECEDES,
          Property.FOLLOWS,
          Property.INVOLVED);

  /** What a citation by a plain title does not say either, though one in BIBFRAME may. */
  private static final List<Property> SIGNS_BESIDE_PLAIN_TITLE =
      List.of(
          Property.LANGUAGE,
          Property.FORMAT,
          Property.OTHER_DATE,
          Property.POPULARITY,
          Property.SOURCE,
          Property.SUBTITLE,
          Property.SERIES_STATEMENT);

  /** Links that as often lead to another record of the catalog as to something outside it. */
  private static final List<Property> POINTERS = List.of(Property.SOURCE, Property.SIMILAR);

  private static final List<Type> HEADINGS = List.of(Type.HUB, Type.SERIES, Type.HEADING);
  private static final List<String> CONVERTED = List.of("#Work", "#Instance", "#Hub");

  private Mentions() {}

  /** Whether it is an agent, a place, a name or the like. */
  public static boolean isNeverRecord(Node node) {
    return isAny(node, NEVER_RECORDS) && !isAny(node, ALWAYS_RECORDS);
  }

  /**
   * Whether it is plain from the node alone that it is cited: it is a subject heading, or has an
   * IRI such as {@code #Work776-22}, which marc2bibframe2 gives to what one MARC field names.
   */
  public static boolean isEvident(Node node) {
    return (node.is(Type.HEADING) || isFromField(node)) && isStub(node);
  }

  /** Whether the node's own description says no more than a citation would. */
  public static boolean isStub(Node node) {
    for (Property sign : SIGNS_OF_DESCRIPTION) {
      if (node.has(sign)) {
        return false;
      }
    }
    if (node.is(Type.RECORD_RESOURCE)
        || node.is(Type.INSTANTIATION)
        || node.is(Type.EXHIBITION_EVENT)) {
      return !node.has(Property.TITLE);
    }
    if (node.has(Property.TITLE)) {
      // A heading may give a date too, but a Work with an IRI of its own is no heading.
      return !node.has(Property.OTHER_DATE)
          || !node.is(Type.WORK)
          || node.isBlank()
          || isFromField(node)
          || isAny(node, HEADINGS);
    }
    // Outside BIBFRAME, only a heading names the creator of what it cites.
    return (!node.has(Property.CREATOR) || node.has(Property.ACCESS_POINT))
        && !(hasPlainTitle(node) && SIGNS_BESIDE_PLAIN_TITLE.stream().anyMatch(node::has));
  }

  /** Whether it is a scan, a file or a page that only serves some record. */
  public static boolean isAncillary(Node node) {
    boolean work = isAny(node, ALWAYS_RECORDS);
    return (!work && isPage(node))
        || ((!work || isStub(node) || !isTitled(node)) && node.isObjectOf(Property.ANCILLARY));
  }

  /** An anonymous life of someone has a primary topic too, so a page must present a work. */
  private static boolean isPage(Node node) {
    return node.has(Property.PAGE_ABOUT)
        && !node.has(Property.CREATOR)
        && !node.has(Property.ISBN)
        && node.nodes(Property.PAGE_ABOUT).stream()
            .anyMatch(
                topic ->
                    !topic.equals(node)
                        && ((isTitled(topic) && !isNeverRecord(topic)) || isWithin(topic, node)));
  }

  /** As ".../wren#person" is within ".../wren" or ".../wren.rdf". */
  private static boolean isWithin(Node topic, Node page) {
    String id = Objects.toString(topic.id(), "");
    int hash = id.indexOf('#');
    return hash > 0
        && Objects.toString(page.id(), "")
            .replaceFirst("\\.\\w{2,6}$", "")
            .equals(id.substring(0, hash));
  }

  /** Whether it has a title, as against a label. */
  public static boolean isTitled(Node node) {
    return node.has(Property.TITLE) || node.has(Property.PREFERRED_TITLE) || hasPlainTitle(node);
  }

  private static boolean hasPlainTitle(Node node) {
    return node.has(Property.DC_TITLE)
        || node.has(Property.RDA_TITLE)
        || node.has(Property.SCHEMA_NAME);
  }

  /** Whether none of the members is described in its own right, and one of them is cited. */
  public static boolean isMention(Family family) {
    for (Node node : family.nodes()) {
      if (!isStub(node) || node.is(Type.ITEM)) {
        return false;
      }
    }
    for (Node node : family.nodes()) {
      if (isObjectOfAny(node, CITATIONS)) {
        return true;
      }
    }
    return family.nodes().stream().anyMatch(node -> isObjectOfAny(node, POINTERS))
        && !isEntered(family);
  }

  /** Whether a stub that is only pointed at has been entered in the catalog, however briefly. */
  private static boolean isEntered(Family family) {
    Node root = family.root();
    if (root.isBlank() || family.nodes().stream().noneMatch(Mentions::isTitled)) {
      return false;
    }
    if (family.nodes().size() > 1
        || Stream.of(Property.IDENTIFIER, Property.ISBN, Property.PUBLISHER, Property.CONTRIBUTION)
            .anyMatch(root::has)) {
      return true;
    }
    // A bare title that another title cites as its authority is a footnote.
    List<Node> citers = root.subjects(Property.SOURCE);
    return !root.typeIris().isEmpty()
        && (citers.isEmpty()
            || citers.stream()
                .anyMatch(citer -> !citer.has(Property.VALUE) && !citer.has(Property.MAIN_TITLE)));
  }

  /** An Instance made from a MARC 856 field stands for a link, and may be named by its caption. */
  public static boolean isLink(Node instance) {
    return instance.is(Type.SECONDARY_INSTANCE)
        || (instance.has(Property.LOCATOR) && isStub(instance));
  }

  public static boolean isCited(Node node) {
    return isObjectOfAny(node, CITATIONS) || isObjectOfAny(node, POINTERS);
  }

  private static boolean isObjectOfAny(Node node, List<Property> links) {
    for (Property citation : links) {
      if (node.isObjectOf(citation)) {
        return true;
      }
    }
    return false;
  }

  /** Whether its IRI is one that no other record can share, as {@link #isEvident} tells. */
  public static boolean isFromField(Node node) {
    String iri = Objects.toString(node.id(), "");
    int hash = iri.lastIndexOf('#');
    for (String start : CONVERTED) {
      int tag = hash + start.length();
      if (iri.startsWith(start, hash) && iri.startsWith("-", tag + 3)) {
        return iri.substring(tag).chars().allMatch(c -> c == '-' || Character.isDigit(c));
      }
    }
    return false;
  }

  private static boolean isAny(Node node, List<Type> types) {
    for (Type type : types) {
      if (node.is(type)) {
        return true;
      }
    }
    return false;
  }
}
