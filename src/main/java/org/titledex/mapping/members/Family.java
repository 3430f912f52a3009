package org.titledex.mapping.members;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Node;
import org.titledex.model.Member;
import org.titledex.model.RecordType;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;

/**
 * The resources that make one record: a Work with its Instances and Items, an archival record with
 * its instantiations, or one resource alone.
 *
 * <pre>
 * [] hasInstance :print, :online .    :copy itemOf :print .    :online instanceOf :other .
 * </pre>
 *
 * The blank Work is the top. The record takes its id from the root, the first resource with an IRI.
 * {@code :online} has two Works, so it lends its titles to both and is a member of one. Here that
 * is {@code :other}, which has an IRI, and so the root of this family is {@code :print}.
 */
public final class Family {
  public static final int MOST_MEMBERS = Node.MOST_MEMBERS;

  /** More levels than any model has; it bounds the work on a chain or a cycle. */
  private static final int MOST_LEVELS = 8;

  private static final int FEW_WORKS = 16;

  private static final Comparator<Node> BY_ID =
      Comparator.comparing(Node::isBlank)
          .thenComparing(Node::id, Comparator.nullsLast(Comparator.naturalOrder()));

  /**
   * One of the resources.
   *
   * @param level 0 at the top
   * @param owned false for an Instance of two Works, in the family of the second
   */
  public record Relative(Node node, int level, boolean owned) {}

  private final List<Relative> relatives;
  private final List<Node> nodes;
  private final Node root;
  private @Nullable List<Node> instances;

  private Family(List<Relative> relatives) {
    this.relatives = relatives;
    this.nodes = new ArrayList<>(relatives.size());
    Node best = relatives.get(0).node();
    for (Relative relative : relatives) {
      Node node = relative.node();
      nodes.add(node);
      if (relative.owned()
          && best.isBlank()
          && (!node.isBlank() || (best.id() == null && node.id() != null))) {
        best = node;
      }
    }
    this.root = best;
  }

  /** The family whose record takes its id from this node, if there is one. */
  public static @Nullable Family rootedAt(Node node) {
    if (node.id() == null || Mentions.isNeverRecord(node) || Mentions.isEvident(node)) {
      return null;
    }
    Node top = topOf(node);
    if (!top.equals(node) && !top.isBlank()) {
      return null;
    }
    Family family = under(top);
    return family.root.equals(node) ? family : null;
  }

  /** The family that the node is in. */
  public static Family of(Node node) {
    return under(topOf(node));
  }

  /** The topmost resource with an IRI, else the topmost with any id. */
  public Node root() {
    return root;
  }

  /** From the top down, and by id within a level. */
  public List<Relative> relatives() {
    return relatives;
  }

  /** The nodes of {@link #relatives}. */
  public List<Node> nodes() {
    return nodes;
  }

  public boolean anyIs(Type type) {
    for (Node node : nodes) {
      if (node.is(type)) {
        return true;
      }
    }
    return false;
  }

  public boolean anyHas(Property property) {
    for (Node node : nodes) {
      if (node.has(property)) {
        return true;
      }
    }
    return false;
  }

  /** Everything with an id that is folded into the root. */
  public List<Member> members() {
    List<Member> members = new ArrayList<>(relatives.size());
    for (Relative relative : relatives) {
      String id = relative.node().id();
      if (id != null && relative.owned() && !relative.node().equals(root)) {
        members.add(new Member(id, typeOf(relative)));
      }
    }
    return members;
  }

  /** The editions below the top: its Instances or manifestations, but for mere links. */
  public List<Node> instances() {
    if (instances != null) {
      return instances;
    }
    instances = new ArrayList<>(1);
    for (Node node : nodes.subList(1, nodes.size())) {
      if (!node.is(Type.ITEM)
          && !node.is(Type.PROXY)
          && !Mentions.isLink(node)
          && !isExpression(node)) {
        instances.add(node);
      }
    }
    return instances;
  }

  /** Whether a member stands between the Work and its manifestations. */
  public boolean isExpression(Node member) {
    return relatives.get(relatives.size() - 1).level() > 1
        && member.subjects(Property.INSTANCE_OF).stream().anyMatch(below -> !below.is(Type.ITEM));
  }

  /** How many of the members are copies. */
  public int items() {
    int items = 0;
    for (Node node : nodes) {
      items += node.is(Type.ITEM) ? 1 : 0;
    }
    return items;
  }

  /** Whether the root is a Work, an Instance or an Item. */
  public RecordType rootType() {
    return typeOf(relatives.get(nodes.indexOf(root)));
  }

  private RecordType typeOf(Relative relative) {
    Node node = relative.node();
    if (node.is(Type.ITEM)) {
      return RecordType.ITEM;
    }
    if (node.is(Type.INSTANCE) || node.is(Type.INSTANTIATION) || relative.level() > 0) {
      return RecordType.INSTANCE;
    }
    boolean holdsItems = relatives.size() > 1 && nodes.get(1).is(Type.ITEM);
    return holdsItems && !node.is(Type.WORK) ? RecordType.INSTANCE : RecordType.WORK;
  }

  private static Family under(Node top) {
    List<Relative> relatives = new ArrayList<>(4);
    Set<Node> seen = new HashSet<>();
    relatives.add(new Relative(top, 0, true));
    seen.add(top);
    for (int i = 0; i < relatives.size() && relatives.size() <= MOST_MEMBERS + 1; i++) {
      Relative above = relatives.get(i);
      if (above.level() < MOST_LEVELS) {
        for (Node below : sorted(above.node().subjects(Property.INSTANCE_OF))) {
          if (seen.add(below)) {
            relatives.add(new Relative(below, above.level() + 1, topOf(below).equals(top)));
          }
        }
      }
    }
    return new Family(relatives);
  }

  /** Climbs by the first Work of each Instance. In a cycle, the least id is the top. */
  private static Node topOf(Node node) {
    List<Node> path = new ArrayList<>(4);
    for (Node current = node; path.size() <= MOST_LEVELS; ) {
      List<Node> above = current.nodes(Property.INSTANCE_OF);
      if (above.isEmpty()) {
        Node below = path.isEmpty() ? null : path.get(path.size() - 1);
        return below != null && isHeading(current) && !below.is(Type.PROXY) ? below : current;
      }
      path.add(current);
      current = above.size() == 1 ? above.get(0) : firstOf(above);
      if (path.contains(current)) {
        return Collections.min(path.subList(path.indexOf(current), path.size()), BY_ID);
      }
    }
    return node;
  }

  /** A heading or a concept is no record, and its editions must not be lost with it. */
  private static boolean isHeading(Node top) {
    return !top.isBlank()
        && (Mentions.isNeverRecord(top) || (top.is(Type.HEADING) && Mentions.isStub(top)));
  }

  /** A described Work comes before a stub, unless there are too many to read. */
  private static Node firstOf(List<Node> works) {
    return Collections.min(
        works,
        works.size() > FEW_WORKS
            ? BY_ID
            : Comparator.comparing(Mentions::isStub).thenComparing(BY_ID));
  }

  private static List<Node> sorted(List<Node> nodes) {
    return nodes.size() < 2 ? nodes : nodes.stream().sorted(BY_ID).toList();
  }
}
