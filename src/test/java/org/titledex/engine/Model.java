package org.titledex.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;

/** What an engine must answer, worked out the slow and obvious way. */
final class Model {
  final Map<String, Document> documents = new HashMap<>();

  List<Document> matching(Condition condition) {
    return documents.values().stream()
        .filter(document -> holds(condition, document))
        .sorted(Comparator.comparingLong(Document::rank))
        .toList();
  }

  /** The matching records under each value of a field. */
  SortedMap<BytesRef, List<Document>> byValue(Condition condition, Field field) {
    TreeMap<BytesRef, List<Document>> filed = new TreeMap<>();
    for (Document document : matching(condition)) {
      values(document, field)
          .distinct()
          .forEach(
              value -> filed.computeIfAbsent(value, unused -> new ArrayList<>()).add(document));
    }
    return filed;
  }

  static Stream<BytesRef> values(Document document, Field field) {
    if (field.equals(Document.ID)) {
      return Stream.of(new BytesRef(document.id()));
    }
    return Stream.concat(
        document.terms().getOrDefault(field, List.of()).stream(),
        runs(document, field).flatMap(List::stream).map(BytesRef::new));
  }

  private static Stream<List<String>> runs(Document document, Field field) {
    return document.phrases().getOrDefault(field, List.of()).stream();
  }

  private static boolean holds(Condition condition, Document document) {
    if (condition instanceof Condition.All all) {
      return all.conditions().stream().allMatch(part -> holds(part, document));
    } else if (condition instanceof Condition.Any any) {
      return any.conditions().stream().anyMatch(part -> holds(part, document));
    } else if (condition instanceof Condition.AtLeast some) {
      return some.conditions().stream().filter(part -> holds(part, document)).count()
          >= some.count();
    } else if (condition instanceof Condition.Without without) {
      return holds(without.wanted(), document) && !holds(without.unwanted(), document);
    } else if (condition instanceof Condition.Has has) {
      return values(document, has.field()).anyMatch(has.values()::contains);
    } else if (condition instanceof Condition.Between range) {
      return values(document, range.field())
          .anyMatch(
              value -> value.compareTo(range.from()) >= 0 && value.compareTo(range.before()) < 0);
    } else if (condition instanceof Condition.Prefix prefix) {
      return values(document, prefix.field())
          .anyMatch(value -> value.utf8ToString().startsWith(prefix.start()));
    } else if (condition instanceof Condition.Phrase phrase) {
      return runs(document, phrase.field())
          .anyMatch(run -> Collections.indexOfSubList(run, phrase.words()) >= 0);
    }
    Condition.Near near = (Condition.Near) condition;
    int[] word = near.word().codePoints().toArray();
    return values(document, near.field())
        .anyMatch(
            value -> distance(word, value.utf8ToString().codePoints().toArray()) <= near.edits());
  }

  private static int distance(int[] a, int[] b) {
    int[][] cost = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        cost[i][j] =
            Math.min(
                Math.min(cost[i - 1][j], cost[i][j - 1]) + 1,
                cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length][b.length];
  }
}
