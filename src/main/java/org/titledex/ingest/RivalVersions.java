package org.titledex.ingest;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.util.BytesRef;
import org.titledex.graph.Graph;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.ResourceStatements;
import org.titledex.graph.StatementList;
import org.titledex.graph.StatementList.Said;
import org.titledex.graph.Walk;
import org.titledex.graph.store.StagingStore;
import org.titledex.ingest.compare.Outline;
import org.titledex.ingest.compare.TitleTexts;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.ingest.documents.Sender;
import org.titledex.input.parsing.Warnings;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Vocabulary.Meaning;

/**
 * Warns when two files of one run each give a version of a record. Nothing tells which is the
 * later, so they are joined, and the record has the titles and dates of both. Thread-safe.
 */
final class RivalVersions {
  private static final int MOST_VERSIONS = 8;

  private final DocumentBuilder builder;
  private final Graph graph;
  private final TitleTexts texts;
  private final Warnings warnings;

  RivalVersions(DocumentBuilder builder, StagingStore arrivals, Warnings warnings) {
    this.builder = builder;
    this.warnings = warnings;
    graph = new Graph(arrivals, builder.codes());
    texts = new TitleTexts(builder.vocabulary(), builder.codes(), arrivals);
  }

  void check(Stored arrival) {
    if (arrival.documents().size() < 2 || ResourceStatements.isBlank(arrival.id())) {
      return;
    }
    List<Said> statements = StatementList.read(arrival.bytes());
    if (statements.isEmpty()
        || statements.get(0).part() == statements.get(statements.size() - 1).part()) {
      return;
    }
    List<Outline> versions =
        statements.stream().collect(Collectors.groupingBy(Said::part)).values().stream()
            .map(part -> new Outline(part, texts))
            .filter(RivalVersions::isAVersion)
            .limit(MOST_VERSIONS)
            .toList();
    if (versions.size() < 2 || !anyDisagree(versions)) {
      return;
    }
    Walk walk = graph.walkFrom(arrival);
    boolean record = builder.read(walk, new Warnings()) != null;
    if (!record && (walk.node().nodes(Property.INSTANCE_OF).isEmpty() || builder.isMention(walk))) {
      return;
    }
    // What others cite is given in short beside each of them.
    boolean cited = graph.isCited(arrival.id(), by -> !by.equals(Outline.UP));
    if (!cited || anyDisagree(versions.stream().filter(one -> !isStub(arrival, one)).toList())) {
      warnings.add(
          arrival.id().startsWith(Sender.NO_BASE)
              ? "two files give a record the same relative IRI, and were joined; index each with its own --base"
              : "two versions of a record in one run were joined; send only the later, or send them in turn",
          arrival.id());
    }
  }

  /** A file of titles, say, only links a record to one more. */
  private static boolean isAVersion(Outline part) {
    return part.titles().stream().anyMatch(title -> title.target() == null || !part.isBare());
  }

  private boolean isStub(Stored arrival, Outline version) {
    BytesRef alone = StatementList.write(version.statements());
    return builder.isStubAlone(
        graph.walkFrom(new Stored(arrival.id(), alone, List.of(), arrival.note())));
  }

  private static boolean anyDisagree(List<Outline> versions) {
    List<Map<Meaning, Set<Object>>> all = versions.stream().map(RivalVersions::values).toList();
    return all.stream().anyMatch(one -> all.stream().anyMatch(other -> disagree(one, other)));
  }

  /** Each has a value of some property that the other has not; to say more is not to disagree. */
  private static boolean disagree(Map<Meaning, Set<Object>> one, Map<Meaning, Set<Object>> other) {
    return one.entrySet().stream()
        .anyMatch(
            these -> {
              Set<Object> those = other.getOrDefault(these.getKey(), Set.of());
              return !those.containsAll(these.getValue()) && !these.getValue().containsAll(those);
            });
  }

  private static Map<Meaning, Set<Object>> values(Outline version) {
    Map<Meaning, Set<Object>> values = new HashMap<>();
    for (Said said : version.statements()) {
      Meaning meaning = version.meaningOf(said);
      if (meaning != null
          && meaning.property() != Property.TYPE
          && !version.links().containsKey(meaning)) {
        TitleTexts texts = version.texts();
        values
            .computeIfAbsent(meaning, unused -> new HashSet<>())
            .addAll(texts.isTitle(said) ? texts.of(said) : List.of(said.hash()));
      }
    }
    return values;
  }
}
