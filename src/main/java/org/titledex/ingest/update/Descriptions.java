package org.titledex.ingest.update;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Citation;
import org.titledex.graph.Graph;
import org.titledex.graph.Node;
import org.titledex.graph.ResourceLookup;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.compare.TitleTexts;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.vocabulary.Vocabulary.Meaning;

/** One set of descriptions, the index's or the run's, as an update asks about them. Thread-safe. */
final class Descriptions {
  private final ResourceLookup lookup;
  private final DocumentBuilder builder;
  private final Graph graph;
  private final TitleTexts texts;

  /** Titles that have IRIs are read from {@code withTitles}. */
  Descriptions(ResourceLookup lookup, ResourceLookup withTitles, DocumentBuilder builder) {
    this.lookup = lookup;
    this.builder = builder;
    graph = new Graph(lookup, builder.codes());
    texts = new TitleTexts(builder.vocabulary(), builder.codes(), withTitles);
  }

  /** Null unless something is said of the resource. */
  @Nullable Stored get(String id) {
    Stored description = lookup.get(id);
    return description == null || description.isEmpty() ? null : description;
  }

  boolean describes(String id) {
    return get(id) != null;
  }

  Graph graph() {
    return graph;
  }

  Outline outline(Stored description) {
    return texts.outline(description);
  }

  /** Whether a description says no more than a citation would. */
  boolean isStub(Stored description) {
    return builder.isStubAlone(graph.walkFrom(description));
  }

  /** The other descriptions that link to a resource in this way. */
  List<String> citers(String id, Meaning meaning) {
    int most = meaning.equals(Outline.UP) ? Node.MOST_MEMBERS + 1 : Node.MOST_LINKS;
    return lookup.making(new Citation(id, meaning), most).stream()
        .filter(citer -> !citer.equals(id))
        .toList();
  }

  /** Those that cite a resource or list it, as against its own members and titles. */
  List<String> citersFromOutside(String id) {
    return builder.codes().tracked().stream()
        .filter(by -> by.equals(Outline.DOWN) || !(by.inverse() || by.equals(Outline.UP)))
        .flatMap(by -> citers(id, by).stream())
        .distinct()
        .toList();
  }

  /** The ways in which another description can say something on a resource's behalf. */
  List<Meaning> inverses() {
    return builder.codes().tracked().stream()
        .filter(by -> by.inverse() && !by.equals(Outline.DOWN))
        .toList();
  }

  /** The members right below a resource, whichever end says so. */
  Set<String> membersOf(String id) {
    return neighbours(id, Outline.DOWN, Outline.UP);
  }

  /** The resources right above a member, whichever end says so. */
  Set<String> parentsOf(String id) {
    return neighbours(id, Outline.UP, Outline.DOWN);
  }

  private Set<String> neighbours(String id, Meaning outwards, Meaning inwards) {
    Stored own = get(id);
    Set<String> found = new LinkedHashSet<>(citers(id, inwards));
    if (own != null) {
      found.addAll(outline(own).links(outwards));
    }
    found.remove(id);
    return found;
  }
}
