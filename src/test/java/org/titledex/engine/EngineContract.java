package org.titledex.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.titledex.engine.Samples.KEY;
import static org.titledex.engine.Samples.RECORDS;
import static org.titledex.engine.Samples.TEXT;
import static org.titledex.engine.Samples.WORD;
import static org.titledex.engine.Samples.await;
import static org.titledex.engine.Samples.ids;
import static org.titledex.engine.Samples.record;
import static org.titledex.engine.Samples.write;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/** What every engine promises. */
public abstract class EngineContract {
  protected static final Duration AMPLE = Duration.ofMinutes(1);

  protected Engine engine;

  /** Another engine on this test's index, as a second process would have. */
  protected abstract Engine open();

  /** How many random conditions to try on each state of the index. */
  protected abstract int questions();

  @BeforeEach
  void openEngine() {
    engine = open();
  }

  @AfterEach
  void closeEngine() {
    engine.close();
  }

  @Test
  void answersAsTheModelDoesThroughUpdatesAndReplacement() {
    Samples samples = new Samples(20);
    Model model = new Model();
    for (int round = 0; round < 6; round++) {
      boolean replace = round == 4;
      try (Transaction change = engine.begin(replace, AMPLE)) {
        Model next = new Model();
        next.documents.putAll(replace ? Map.of() : model.documents);
        for (String id :
            Stream.generate(samples::id).limit(round % 4 == 0 ? 600 : 90).distinct().toList()) {
          if (samples.below(5) == 0) {
            next.documents.remove(id);
            change.remove(id);
          } else {
            next.documents.put(id, samples.document(id));
            change.put(next.documents.get(id));
          }
        }
        new Comparison(change.before(), model, samples).run(2);
        change.commit(Map.of("round", "" + round));
        model = next;
      }
      try (Snapshot snapshot = engine.snapshot(Duration.ofMinutes(10))) {
        assertThat(snapshot.manifest()).isEqualTo(Map.of("round", "" + round));
        new Comparison(snapshot, model, samples).run(questions());
      }
    }
  }

  @Test
  void showsNothingOfAChangeThatWasNotCommitted() {
    abandon(false);
    assertThatThrownBy(() -> ids(engine))
        .isExactlyInstanceOf(TitledexException.class)
        .hasMessageContaining("no index");
    assertThat(engine.exists()).isFalse();
    write(engine, false, record("kept", 1));
    assertThat(engine.exists()).isTrue();
    abandon(false);
    abandon(true);
    write(engine, false, record("later", 2));
    assertThat(ids(engine)).containsExactly("kept", "later");
  }

  private void abandon(boolean replace) {
    try (Transaction change = engine.begin(replace, AMPLE)) {
      assertThat(engine.scratchFolder()).isEmptyDirectory();
      change.remove("kept");
      for (int i = 0; i < 5; i++) {
        change.put(new Document("large" + i, 10 + i, new byte[1 << 20], new byte[1]));
        change.put(record("lost" + i, 20 + i));
      }
    }
    assertThat(engine.scratchFolder()).doesNotExist();
  }

  @Test
  void refusesASecondWriterAndShowsItsCommitsAfterwards() throws InterruptedException {
    write(engine, false, record("first", 1));
    try (Engine other = open()) {
      try (Transaction change = engine.begin(false, AMPLE)) {
        for (Engine second : List.of(engine, other)) {
          assertThatThrownBy(() -> second.begin(false, Duration.ofMillis(50)))
              .isInstanceOf(UnavailableException.class)
              .hasMessageContaining("another writer");
        }
        assertThat(ids(change.before())).containsExactly("first");
        assertThat(engine.scratchFolder()).exists();
      }
      write(other, false, record("second", 2));
      await(() -> ids(engine).equals(List.of("first", "second")));
      write(other, true, record("third", 3));
      await(() -> ids(engine).equals(List.of("third")));
    }
  }

  @Test
  void takesLongValuesManyValuesAndManyThreads() {
    String longest = "x".repeat(Document.MAX_TERM_BYTES);
    String longWord = "donaudampfschifffahrtsgesellschaft";
    Map<String, String> manifest = Map.of("rules", "é\n\"${x}".repeat(30_000), "empty", "");
    try (Transaction change = engine.begin(false, AMPLE)) {
      IntStream.range(1, 2500)
          .parallel()
          .forEach(
              i -> {
                Document document = record("r" + i, i, "w" + i);
                document.add(KEY, "x".repeat(600) + (10_000 + i));
                change.put(document);
              });
      Document document = record(longest, 0, longest, longWord);
      document.add(KEY, longest);
      document.addPhrase(TEXT, List.of(longest, "y"));
      change.put(document);
      change.commit(manifest);
    }
    try (Snapshot snapshot = engine.snapshot(AMPLE);
        Snapshot again = engine.snapshot(AMPLE)) {
      assertThat(snapshot.manifest()).isEqualTo(manifest).isSameAs(again.manifest());
      List<String> words = IntStream.range(0, 20_000).mapToObj(i -> "w" + i).toList();
      assertThat(snapshot.sources(Condition.has(WORD, words), 9999)).hasSize(2499);
      List<Condition> each =
          words.stream().map(word -> Condition.has(WORD, List.of(word))).toList();
      assertThat(snapshot.find(new Condition.Any(each), -1, 0, 9999).total()).isEqualTo(2499);
      assertThat(
              IntStream.range(1, 50)
                  .parallel()
                  .mapToObj(i -> snapshot.sources(each.get(i), 5).get(0).id()))
          .isEqualTo(IntStream.range(1, 50).mapToObj(i -> "r" + i).toList());
      Condition oddOne =
          Condition.all(
              Condition.has(WORD, List.of(longest)),
              new Condition.Phrase(TEXT, List.of(longest, "y")),
              new Condition.Near(WORD, "donuadampfschiffahrtsgesellschaft", 2));
      assertThat(snapshot.scan(KEY, new BytesRef(), null, oddOne, 3, 1))
          .map(Snapshot.ScannedKey::key)
          .containsExactly(new BytesRef(longest));
      assertThat(snapshot.scan(KEY, new BytesRef("x".repeat(600) + 11_000), null, null, 500, 1))
          .map(filed -> filed.records().get(0).rank())
          .hasSize(500)
          .startsWith(1000L)
          .endsWith(1499L);
    }
  }

  @Test
  void givesUpAtItsTimeLimit() {
    write(engine, false, record("a", 1));
    assertThatThrownBy(
            () -> {
              try (Snapshot snapshot = engine.snapshot(Duration.ZERO)) {
                snapshot.find(RECORDS, -1, 1, 1);
              }
            })
        .isInstanceOf(UnavailableException.class);
  }
}
