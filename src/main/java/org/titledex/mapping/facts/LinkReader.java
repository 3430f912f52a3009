package org.titledex.mapping.facts;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Node;
import org.titledex.model.Link;
import org.titledex.vocabulary.Property;

/** Makes the links between records: parts, wholes and neighbours in a sequence. */
public final class LinkReader {
  private final Function<Node, @Nullable String> titleOf;

  /** Links that give the other record's title by this function. */
  public LinkReader(Function<Node, @Nullable String> titleOf) {
    this.titleOf = titleOf;
  }

  /** What the node is a part of, whichever of the two says so. */
  public static List<Node> wholesOf(Node node) {
    return either(node, Property.PART_OF, Property.HAS_PART);
  }

  /** The parts of the node, whichever of the two says so. */
  public static List<Node> partsOf(Node node) {
    return either(node, Property.HAS_PART, Property.PART_OF);
  }

  public @Nullable String titleOf(Node node) {
    return titleOf.apply(node);
  }

  /** Links the node to its wholes, neighbours and parts, as far as they are records. */
  public void addAll(Node node, Predicate<Node> isRecord, RecordFacts facts) {
    addEach(Link.Rel.PART_OF, wholesOf(node), isRecord, facts);
    addEach(Link.Rel.FOLLOWS, either(node, Property.FOLLOWS, Property.PRECEDES), isRecord, facts);
    addEach(Link.Rel.PRECEDES, either(node, Property.PRECEDES, Property.FOLLOWS), isRecord, facts);
    addEach(Link.Rel.PART, partsOf(node), isRecord, facts);
  }

  public void addEach(
      Link.Rel rel, List<Node> others, Predicate<Node> isRecord, RecordFacts facts) {
    if (others.isEmpty()) {
      return;
    }
    for (Node other : facts.findings().capped(others, Node.MOST_LINKS, "links")) {
      String id = other.id();
      if (id != null && isRecord.test(other)) {
        facts.add(new Link(rel, id, titleOf(other)));
      }
    }
  }

  private static List<Node> either(Node node, Property forwards, Property backwards) {
    List<Node> own = node.nodes(forwards);
    List<Node> others = node.subjects(backwards);
    if (others.isEmpty()) {
      return own;
    }
    Set<Node> all = new LinkedHashSet<>(own);
    all.addAll(others);
    return List.copyOf(all);
  }
}
