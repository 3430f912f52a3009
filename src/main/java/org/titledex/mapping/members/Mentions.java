package org.titledex.mapping.members;

import java.util.List;
import java.util.Objects;
import org.titledex.graph.Node;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Tells a resource that is described from one that is only cited. */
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
          Property.SOURCE,
          Property.TRANSLATION_OF,
          Property.CONTINUES,
          Property.CONTINUED_BY,
          Property.PRECEDES,
          Property.FOLLOWS,
          Property.INVOLVED);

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
    // Outside BIBFRAME, a citation does not name the creator.
    return node.has(Property.TITLE) || !node.has(Property.CREATOR);
  }

  /** Whether none of the members is described in its own right, and one of them is cited. */
  public static boolean isMention(Family family) {
    for (Node node : family.nodes()) {
      if (!isStub(node) || node.is(Type.ITEM)) {
        return false;
      }
    }
    for (Node node : family.nodes()) {
      if (isCited(node)) {
        return true;
      }
    }
    return false;
  }

  /** An Instance made from a MARC 856 field stands for a link, and may be named by its caption. */
  public static boolean isLink(Node instance) {
    return instance.is(Type.SECONDARY_INSTANCE)
        || (instance.has(Property.LOCATOR) && isStub(instance));
  }

  public static boolean isCited(Node node) {
    for (Property citation : CITATIONS) {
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
