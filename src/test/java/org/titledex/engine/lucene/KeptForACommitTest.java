package org.titledex.engine.lucene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.engine.Samples.ORDER;
import static org.titledex.engine.Samples.RECORDS;
import static org.titledex.engine.Samples.WORD;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Engine;
import org.titledex.engine.RecordLists;
import org.titledex.engine.Samples;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.engine.Transaction;

/** What is kept in memory for a commit changes no answer, and does not outlast the commit. */
class KeptForACommitTest {
  private static final int COUNT = 5000;
  private static final Duration AMPLE = Duration.ofMinutes(1);

  private Engine engine;

  @BeforeEach
  void build(@TempDir Path folder) {
    engine = new LuceneEngine(folder.resolve("index"));
    Samples.write(
        engine,
        true,
        IntStream.range(0, COUNT).mapToObj(KeptForACommitTest::record).toArray(Document[]::new));
  }

  @AfterEach
  void close() {
    engine.close();
  }

  private static Document record(int number) {
    Document document = Samples.record("r" + number, number);
    IntStream.of(2, 3, 100, 700)
        .filter(step -> number % step == 0)
        .forEach(step -> document.add(WORD, "every" + step));
    document.add(ORDER, Integer.toString(number * 7919 % 1500));
    document.group(number % 10 == 0 ? number / 40 : COUNT + number);
    return document;
  }

  @Test
  void commonWordsFindTheSameEachTimeAndFollowUpdates() {
    askRepeatedly(number -> number < COUNT);
    try (Transaction change = engine.begin(false, AMPLE)) {
      change.remove("r300");
      change.put(record(COUNT + 100));
      change.commit(Map.of("round", "2"));
    }
    askRepeatedly(number -> number != 300 && (number < COUNT || number == COUNT + 100));
  }

  private void askRepeatedly(IntPredicate held) {
    IntStream.range(0, 12)
        .parallel()
        .forEach(
            unused -> {
              assertFinds(Condition.all(every(2), every(3)), held.and(n -> n % 6 == 0));
              assertFinds(Condition.all(every(3), every(100)), held.and(n -> n % 300 == 0));
              assertFinds(
                  Condition.all(every(700), every(100), every(3)), held.and(n -> n % 2100 == 0));
              assertFinds(
                  new Condition.Without(new Condition.Prefix(WORD, "every1"), every(3)),
                  held.and(n -> n % 100 == 0 && n % 3 != 0));
            });
  }

  @Test
  void matchesAreAtHandOnlyOnceAllHaveBeenReadAndIfTheyAreFew() {
    Condition few = Condition.all(every(3), every(100));
    Condition many = Condition.all(every(2), RECORDS);
    try (Snapshot snapshot = engine.snapshot(AMPLE)) {
      assertThat(snapshot.find(few, -1, 3, 0).records()).hasSize(3);
      assertThat(snapshot.ifAtHand(few, null)).isNull();
      assertThat(snapshot.find(few, -1, 3, COUNT).total()).isEqualTo(17);
      assertThat(snapshot.find(many, -1, 3, COUNT).total()).isEqualTo(COUNT / 2);
      assertThat(snapshot.ifAtHand(few, null)).isSameAs(few);
      assertThat(snapshot.ifAtHand(many, null)).isNull();
      assertThat(snapshot.find(Condition.all(every(700), few), -1, COUNT, 0).records())
          .map(StoredRecord::rank)
          .containsExactly(0L, 2100L, 4200L);
    }
  }

  private static Condition every(int step) {
    return Condition.has(WORD, List.of("every" + step));
  }

  private void assertFinds(Condition condition, IntPredicate wanted) {
    try (Snapshot snapshot = engine.snapshot(AMPLE)) {
      assertThat(snapshot.find(condition, -1, COUNT, 0).records())
          .map(found -> (int) found.rank())
          .isEqualTo(IntStream.range(0, 2 * COUNT).filter(wanted).boxed().toList());
    }
  }

  @Test
  void theWholeCatalogPagesOnPastTheRecordsThatAreKept() {
    try (Snapshot snapshot = engine.snapshot(AMPLE)) {
      assertThat(pages(snapshot, null)).hasSize(COUNT).isEqualTo(pages(snapshot, RECORDS));
      assertThat(pages(snapshot.grouped(), null))
          .hasSize(COUNT - COUNT / 10 + COUNT / 40)
          .isEqualTo(pages(snapshot.grouped(), RECORDS));
    }
  }

  private static List<Long> pages(RecordLists lists, Condition condition) {
    List<Long> ranks = new ArrayList<>();
    List<StoredRecord> page = lists.sorted(condition, ORDER, null, 170).records();
    while (!page.isEmpty()) {
      page.forEach(found -> ranks.add(found.rank()));
      StoredRecord last = page.get(page.size() - 1);
      Snapshot.Place after = new Snapshot.Place(last.sortKey(), last.rank());
      page = lists.sorted(condition, ORDER, after, 170).records();
    }
    return ranks;
  }
}
