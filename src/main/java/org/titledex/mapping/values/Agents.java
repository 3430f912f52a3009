package org.titledex.mapping.values;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.text.TitleText;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/** Who made a resource, and the names of people, places and other things. */
public final class Agents {
  private static final int MOST_LEVELS = 3;

  /** The most parts of one production whose makers are read. */
  public static final int MOST_PARTS = 50;

  private Agents() {}

  /** Whether the resource has a creator, as against contributors. */
  public static boolean hasMainCreator(Node resource) {
    if (!named(resource, Property.CREATOR).isEmpty()) {
      return true;
    }
    for (Node contribution : resource.nodes(Property.CONTRIBUTION)) {
      if (contribution.is(Type.PRIMARY_CONTRIBUTION) && !agentsOf(contribution).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Every name of everyone who made or contributed to the resource. */
  public static List<String> allNames(Node resource) {
    List<List<String>> agents = named(resource, Property.CREATOR);
    agents.addAll(named(resource, Property.CONTRIBUTOR));
    resource
        .nodes(Property.CONTRIBUTION)
        .forEach(contribution -> agents.addAll(agentsOf(contribution)));
    return agents.stream().flatMap(List::stream).toList();
  }

  /** The name of the first agent of the resource's contributions. */
  public static @Nullable String author(Node resource) {
    for (Node contribution : resource.nodes(Property.CONTRIBUTION)) {
      List<List<String>> agents = agentsOf(contribution, MOST_LEVELS);
      if (!agents.isEmpty()) {
        return agents.get(0).get(0);
      }
    }
    List<List<String>> creators = named(resource, Property.CREATOR);
    return creators.isEmpty() ? null : creators.get(0).get(0);
  }

  /** The name to show for a node. */
  public static @Nullable String name(Node node) {
    List<String> names = names(node);
    return names.isEmpty() ? null : names.get(0);
  }

  /** The name to show for a node, else its IRI. */
  public static @Nullable String nameOrIri(Node node) {
    String name = name(node);
    return name != null || node.isBlank() ? name : node.id();
  }

  /** For each value of a property, its names. */
  public static List<List<String>> named(Node node, Property property) {
    return named(node, property, null);
  }

  /** The same, with a finding if some were left out. */
  public static List<List<String>> named(
      Node node, Property property, @Nullable Findings findings) {
    List<List<String>> named = new ArrayList<>(0);
    if (!node.has(property) && node.nodes(property).isEmpty()) {
      return named;
    }
    List<Literal> literals = Containers.literalsIn(node, property, findings);
    List<Literal> readings = Scripts.readings(literals);
    for (Literal literal : literals) {
      if (literal.language() == null || !readings.contains(literal)) {
        named.add(shown(List.of(literal)));
      }
    }
    for (Node value : Containers.nodesIn(node, property)) {
      named.add(names(value));
    }
    named.removeIf(List::isEmpty);
    return named;
  }

  /** For each agent of a contribution, its names. */
  public static List<List<String>> agentsOf(Node contribution) {
    return agentsOf(contribution, MOST_LEVELS);
  }

  /** A CRM production may be made of parts, each with its own maker. */
  private static List<List<String>> agentsOf(Node contribution, int levels) {
    List<List<String>> agents = named(contribution, Property.AGENT);
    if (levels > 1 && contribution.has(Property.HAS_PART)) {
      contribution.nodes(Property.HAS_PART).stream()
          .limit(MOST_PARTS)
          .forEach(part -> agents.addAll(agentsOf(part, levels - 1)));
    }
    return agents;
  }

  private static List<String> names(Node node) {
    List<Literal> names = node.has(Property.APPELLATION) ? appellations(node) : List.of();
    if (names.isEmpty()) {
      names = node.literals(Property.LABEL);
    }
    if (names.isEmpty() && !node.nodes(Property.LABEL).isEmpty()) {
      names =
          node.nodes(Property.LABEL).stream()
              .flatMap(name -> name.literals(Property.VALUE).stream())
              .toList();
    }
    List<String> shown = shown(names.isEmpty() ? otherNames(node) : names);
    if (!shown.isEmpty() && node.has(Property.READING)) {
      shown.addAll(shown(node.literals(Property.READING)));
    }
    return shown;
  }

  /** Of CRM names, the classified ones, as that is how the primary name is marked. */
  private static List<Literal> appellations(Node node) {
    List<Literal> all = new ArrayList<>();
    List<Literal> primary = new ArrayList<>();
    for (Node name : node.nodes(Property.APPELLATION)) {
      if (!name.is(Type.IDENTIFIER)) {
        (name.has(Property.KIND) ? primary : all).addAll(Texts.literalsOf(name));
      }
    }
    if (primary.size() > 1 && node.has(Property.LABEL)) {
      return List.of();
    }
    return primary.isEmpty() ? all : primary;
  }

  private static List<Literal> otherNames(Node node) {
    List<Literal> names = new ArrayList<>(node.literals(Property.SCHEMA_NAME));
    names.addAll(node.literals(Property.NAME));
    node.nodes(Property.NAME).forEach(name -> names.addAll(Texts.literalsOf(name)));
    String family = Texts.first(node, Property.FAMILY_NAME);
    if (names.isEmpty() && family != null) {
      String given = Texts.first(node, Property.GIVEN_NAME);
      names.add(new Literal(given == null ? family : family + ", " + given, null));
    }
    for (Property last :
        List.of(Property.ACCESS_POINT, Property.VALUE, Property.CODE, Property.DC_TITLE)) {
      if (names.isEmpty()) {
        names.addAll(node.literals(last));
      }
    }
    return names;
  }

  private static List<String> shown(List<Literal> names) {
    List<String> shown = new ArrayList<>(names.size());
    for (Literal name : Scripts.inOrder(names)) {
      String text = TitleText.clean(Mending.mend(name.text()));
      if (!text.isEmpty()) {
        shown.add(text);
      }
    }
    return shown;
  }
}
