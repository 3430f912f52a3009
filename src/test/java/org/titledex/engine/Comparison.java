package org.titledex.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.engine.Samples.FACET;
import static org.titledex.engine.Samples.KEY;
import static org.titledex.engine.Samples.ORDER;
import static org.titledex.engine.Samples.RECORDS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.util.BytesRef;

/** Asks a snapshot and the model the same random questions. */
record Comparison(Snapshot snapshot, Model model, Samples samples) {
  private static final Field UNUSED = new Field("unused", Field.FieldKind.FACET);

  void run(int questions) {
    List<Snapshot.KeptDocument> all = new ArrayList<>();
    snapshot.forEachSource(null, all::add);
    assertThat(all).containsExactlyInAnyOrderElementsOf(asSources(model.documents.values()));
    scan(null);
    for (int i = 0; i < questions; i++) {
      Condition any = samples.condition(2);
      Condition records = Condition.all(any, RECORDS);
      sources(any);
      if (i % 4 == 0) {
        expecting(records);
      }
      for (boolean grouped : List.of(false, true)) {
        find(records, grouped);
        sorted(records, grouped);
        counts(records, grouped);
      }
      find(Condition.all(samples.condition(1), records), false);
      scan(i % 3 == 0 ? null : any);
    }
    sorted(null, false);
    sorted(null, true);
    assertThat(snapshot.counts(null, List.of(FACET, UNUSED), 9))
        .isEqualTo(Map.of(FACET, snapshot.counts(RECORDS, FACET, 9), UNUSED, Map.of()));
    assertThat(snapshot.grouped().counts(null, List.of(FACET), 9))
        .isEqualTo(Map.of(FACET, snapshot.grouped().counts(RECORDS, FACET, 9)));
    Map<Long, Long> sizes =
        model.matching(RECORDS).stream()
            .collect(Collectors.groupingBy(Document::group, Collectors.counting()));
    assertThat(snapshot.groupSizes(sizes.keySet())).isEqualTo(sizes);
    for (long group : sizes.keySet().stream().sorted().limit(3).toList()) {
      assertThat(snapshot.find(Document.inGroups(List.of(group)), -1, 0, 999).total())
          .isEqualTo(sizes.get(group));
    }
  }

  /** A hint changes no answer, whether it is followed or not. */
  private void expecting(Condition condition) {
    List<Condition> several = new ArrayList<>(List.of(condition));
    while (several.size() < 4) {
      several.add(Condition.all(samples.condition(1), RECORDS));
    }
    snapshot.expect(samples.below(12), () -> several);
    several.forEach(one -> find(one, false));
    find(new Condition.AtLeast(2, several), false);
  }

  private RecordLists lists(boolean grouped) {
    return grouped ? snapshot.grouped() : snapshot;
  }

  private static List<Document> listed(List<Document> inOrder, boolean grouped) {
    Set<Long> met = new HashSet<>();
    return inOrder.stream().filter(document -> !grouped || met.add(document.group())).toList();
  }

  private void sources(Condition condition) {
    List<Snapshot.KeptDocument> expected = asSources(model.matching(condition));
    assertThat(snapshot.sources(condition, Integer.MAX_VALUE))
        .as("%s", condition)
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(snapshot.sources(condition, 2))
        .hasSize(Math.min(2, expected.size()))
        .isSubsetOf(expected);
  }

  private void find(Condition condition, boolean grouped) {
    List<Document> all = listed(model.matching(condition), grouped);
    int skipped = samples.below(2) * samples.below(all.size() + 1);
    int limit = samples.below(12);
    long countUpTo = List.of(0L, 5L, (long) all.size(), Long.MAX_VALUE).get(samples.below(4));
    Snapshot.Found found =
        lists(grouped)
            .find(condition, skipped == 0 ? -1 : all.get(skipped - 1).rank(), limit, countUpTo);
    same(found.records(), all.stream().skip(skipped).limit(limit).toList(), condition);
    assertThat(found.total()).isEqualTo(Math.min(all.size(), countUpTo));
    assertThat(found.exact()).isEqualTo(all.size() <= countUpTo);
  }

  private void sorted(Condition condition, boolean grouped) {
    List<Document> all =
        listed(
            model.matching(condition == null ? RECORDS : condition).stream()
                .sorted(Comparator.comparing(Comparison::order))
                .toList(),
            grouped);
    Snapshot.Place after =
        samples.below(3) == 0 ? null : new Snapshot.Place(samples.key(2), 1L << samples.below(63));
    int limit = samples.below(12);
    List<Document> page =
        all.stream()
            .filter(document -> after == null || isAfter(document, after))
            .limit(limit)
            .toList();
    Snapshot.Found found = lists(grouped).sorted(condition, ORDER, after, limit);
    same(found.records(), page, condition);
    assertThat(found.records())
        .map(StoredRecord::sortKey)
        .isEqualTo(page.stream().map(Comparison::order).toList());
    assertThat(found.total()).isEqualTo(all.size());
  }

  private static boolean isAfter(Document document, Snapshot.Place place) {
    int byKey = order(document).compareTo(place.sortKey());
    return byKey > 0 || (byKey == 0 && document.rank() > place.rank());
  }

  private static BytesRef order(Document document) {
    return document.terms().get(ORDER).get(0);
  }

  private void counts(Condition condition, boolean grouped) {
    int limit = 1 + samples.below(15);
    assertThat(List.copyOf(lists(grouped).counts(condition, FACET, limit).entrySet()))
        .as("%s", condition)
        .isEqualTo(
            model.byValue(condition, FACET).entrySet().stream()
                .map(
                    entry ->
                        Map.entry(
                            entry.getKey().utf8ToString(),
                            (long) listed(entry.getValue(), grouped).size()))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(limit)
                .toList());
  }

  private void scan(Condition filter) {
    BytesRef from = samples.key(3);
    BytesRef before =
        switch (samples.below(4)) {
          case 0 -> samples.key(3);
          case 1 -> Keys.afterAllUnder(from);
          default -> null;
        };
    int keys = samples.below(40);
    int records = samples.below(4);
    var expected =
        model.byValue(Condition.all(filter, RECORDS), KEY).tailMap(from).entrySet().stream()
            .filter(entry -> before == null || entry.getKey().compareTo(before) < 0)
            .limit(keys)
            .toList();
    List<Snapshot.ScannedKey> filed = snapshot.scan(KEY, from, before, filter, keys, records);
    assertThat(filed)
        .as("%s", filter)
        .map(Snapshot.ScannedKey::key)
        .isEqualTo(expected.stream().map(Map.Entry::getKey).toList());
    for (int i = 0; i < filed.size(); i++) {
      List<Document> under = expected.get(i).getValue();
      assertThat(filed.get(i).count()).isEqualTo(under.size());
      same(filed.get(i).records(), under.stream().limit(records).toList(), filter);
    }
  }

  private static void same(List<StoredRecord> found, List<Document> expected, Condition asked) {
    assertThat(found)
        .as("%s", asked)
        .map(StoredRecord::rank)
        .isEqualTo(expected.stream().map(Document::rank).toList());
    for (int i = found.size() - 1; i >= 0; i--) {
      assertThat(found.get(i).bytes()).isEqualTo(new BytesRef(expected.get(i).record()));
      assertThat(found.get(i).group()).isEqualTo(expected.get(i).group());
    }
  }

  private static List<Snapshot.KeptDocument> asSources(Collection<Document> documents) {
    return documents.stream()
        .map(
            document ->
                new Snapshot.KeptDocument(
                    document.id(),
                    new BytesRef(document.source()),
                    document.record() == null ? null : new BytesRef(document.record())))
        .toList();
  }
}
