package org.titledex.mapping.values;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.vocabulary.Property;

/** Reads values that stand in an {@code rdf:Seq}, Bag or Alt as if they stood alone. */
public final class Containers {
  private Containers() {}

  public static boolean isContainer(Node value) {
    return value.has(Property.FIRST_MEMBER) || value.has(Property.MEMBER);
  }

  /** The texts among the members. Findings, if given, hear of members that were left out. */
  public static List<Literal> literalsOf(Node container, @Nullable Findings findings) {
    if (findings != null && container.has(Property.SURPLUS_MEMBER)) {
      findings.add(Findings.Rule.LIMIT, "only the first 200 members of a Seq, Bag or Alt are kept");
    }
    return joined(container.literals(Property.FIRST_MEMBER), container.literals(Property.MEMBER));
  }

  /** The resources among the members. */
  public static List<Node> nodesOf(Node container) {
    return joined(container.nodes(Property.FIRST_MEMBER), container.nodes(Property.MEMBER));
  }

  /** The texts of a property, and {@link #literalsOf} the containers that it leads to. */
  public static List<Literal> literalsIn(
      Node node, Property property, @Nullable Findings findings) {
    List<Literal> literals = new ArrayList<>(node.literals(property));
    for (Node value : node.nodes(property)) {
      if (isContainer(value)) {
        literals.addAll(literalsOf(value, findings));
      }
    }
    return literals;
  }

  /** The resources of a property, with the members of a container in its place. */
  public static List<Node> nodesIn(Node node, Property property) {
    List<Node> nodes = new ArrayList<>(2);
    for (Node value : node.nodes(property)) {
      if (isContainer(value)) {
        nodes.addAll(nodesOf(value));
      } else {
        nodes.add(value);
      }
    }
    return nodes;
  }

  private static <T> List<T> joined(List<T> first, List<T> rest) {
    List<T> all = new ArrayList<>(first);
    all.addAll(rest);
    return all;
  }
}
