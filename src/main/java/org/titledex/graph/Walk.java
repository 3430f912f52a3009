package org.titledex.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.ResourceStatements.Resource;
import org.titledex.vocabulary.Property;

/**
 * One reader's way through the graph from one description. It notes all that was looked for, found
 * or not: the result can change only if one of those does.
 *
 * <p>A reader starts at {@code :w}, asks for its Instances, and then for the name of {@code :ames},
 * whom nothing describes yet. The walk notes the citation "instanceOf :w" and the id {@code :ames}.
 * Both are stored with the record, so a later update that adds an Instance or names the author
 * finds it. For one thread.
 */
public final class Walk {
  private final Graph graph;
  private final ResourceStatements start;
  private final Map<String, ResourceStatements> atHand;
  private final Map<Object, WalkedNode> nodes = new HashMap<>();
  private final List<String> idsRead = new ArrayList<>();
  private final List<ResourceStatements> descriptionsRead = new ArrayList<>();
  private final List<WalkedNode> askedAbout = new ArrayList<>();

  Walk(Graph graph, ResourceStatements start, Map<String, ResourceStatements> atHand) {
    this.atHand = atHand;
    this.graph = graph;
    this.start = start;
    meet(start.id(), start.id(), start.root());
    descriptionsRead.add(start);
  }

  /** The description that the walk starts from. */
  public ResourceStatements start() {
    return start;
  }

  /** The resource that it describes. */
  public Node node() {
    return node(start.id());
  }

  /** The other resources whose descriptions were looked for. */
  public List<String> idsRead() {
    return idsRead;
  }

  /** The descriptions that were found, the first included. */
  public List<ResourceStatements> descriptionsRead() {
    return descriptionsRead;
  }

  /** The citations that were looked for, some more than once, but for those of these resources. */
  public List<Citation> citationsSought(Set<String> leftOut) {
    List<Citation> sought = new ArrayList<>(0);
    for (WalkedNode node : askedAbout) {
      if (!leftOut.contains(node.id())) {
        sought.addAll(node.citationsSought());
      }
    }
    return sought;
  }

  void noteAskedAbout(WalkedNode node) {
    askedAbout.add(node);
  }

  boolean hasInverse(Property property) {
    return graph.hasInverse(property);
  }

  WalkedNode node(String id) {
    WalkedNode known = nodes.get(id);
    return known != null ? known : meet(id, id, null);
  }

  WalkedNode node(Resource resource) {
    if (resource.equals(resource.owner().root())) {
      return node(resource.owner().id());
    }
    WalkedNode known = nodes.get(resource);
    return known != null ? known : meet(resource, null, resource);
  }

  private WalkedNode meet(Object key, @Nullable String id, @Nullable Resource resource) {
    WalkedNode node = new WalkedNode(this, id, resource, nodes.size());
    nodes.put(key, node);
    return node;
  }

  @Nullable Resource read(String id) {
    idsRead.add(id);
    ResourceStatements near = atHand.get(id);
    ResourceStatements description = near != null ? near : graph.get(id);
    if (description == null) {
      return null;
    }
    descriptionsRead.add(description);
    return description.root();
  }

  /** The descriptions that make a citation, by id so that the order of updates does not show. */
  List<String> allMaking(Citation citation) {
    int most =
        citation.meaning().property().is(Property.Trait.LEADS_TO_RECORD)
            ? Node.MOST_MEMBERS + 1
            : Node.MOST_LINKS;
    List<String> ids = someMaking(citation, most);
    return ids.size() < 2 ? ids : ids.stream().sorted().limit(most).toList();
  }

  List<String> someMaking(Citation citation, int most) {

    return graph.making(citation, most);
  }
}
