package org.titledex.ingest.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.Settings;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.bytes.ByteWriter;
import org.titledex.engine.Document;
import org.titledex.engine.Engine;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.engine.lucene.LuceneEngine;
import org.titledex.index.Manifest;
import org.titledex.ingest.documents.History;
import org.titledex.model.Progress;
import org.titledex.model.SearchRequest;
import org.titledex.model.Status;

class MigrationTest {
  private static final String OWN = "index-config/vocabulary/local.txt";
  private static final String NICKNAMED =
      ":w a bf:Work; bf:title [bf:mainTitle \"Emma\"]; :nickname \"Highbury\" .";

  @TempDir Path folder;
  Path index;

  @BeforeEach
  void copyTheFirstFormat() throws IOException {
    index = folder.resolve("index");
    PathUtils.copyDirectory(Path.of("testdata/formats/1"), Files.createDirectory(index));
  }

  @Test
  void theFirstQuestionMigratesOnceAndSaysWhatIsMissing() {
    List<Long> steps = new CopyOnWriteArrayList<>();
    Settings settings =
        Settings.folder(index).migrationProgress((stage, done, total) -> steps.add(done));
    try (Titledex opened = Titledex.open(settings)) {
      Status status = opened.status();
      assertThat(status.format()).isEqualTo(Manifest.FORMAT);
      assertThat(status.locales()).contains("sv");
      assertThat(status.notices()).singleElement().asString().contains("editions", "--replace");
      assertThat(steps).anyMatch(done -> done > 100);
    }
    steps.clear();
    try (Titledex opened = Titledex.open(settings)) {
      opened.rebuild(List.of(), Progress.NONE);
      assertThat(opened.status().notices()).hasSize(1);
      opened.index(TestCatalog.request(NICKNAMED).replace(true));
      assertThat(opened.status().notices()).isEmpty();
      assertThat(steps).isEmpty();
    }
  }

  @Test
  void readersThatStartTogetherAllGetTheirAnswer() {
    List<Long> counts =
        IntStream.range(0, 3)
            .parallel()
            .mapToObj(
                unused -> {
                  try (Titledex opened = Titledex.open(index)) {
                    return opened.status().records();
                  }
                })
            .toList();
    assertThat(counts).containsOnly(counts.get(0)).allMatch(count -> count > 100);
  }

  @Test
  void blankRecordsAreNotDoubledEvenWhereTheirOldIdsCannotBeMadeAgain() throws IOException {
    String books =
        IntStream.range(0, 12)
            .mapToObj(
                "[] a schema:Book; schema:name \"Poems\"; schema:author \"Poet %d\" .\n"::formatted)
            .collect(Collectors.joining());
    Path source = folder.resolve("source");
    try (Titledex built = Titledex.open(source)) {
      built.index(TestCatalog.request(books + "[] a schema:Book; schema:name \"Poems\" ."));
    }
    try (Engine from = new LuceneEngine(source);
        Snapshot snapshot = from.snapshot(Duration.ofMinutes(1));
        Engine engine = new LuceneEngine(index);
        Transaction change = engine.begin(true, Duration.ZERO)) {
      snapshot.forEachSource(
          null,
          kept -> {
            ByteWriter inFormat1 = new ByteWriter();
            inFormat1.writeByte(0);
            inFormat1.write(History.description(kept).bytes());
            change.put(new Document(kept.id() + "0", Long.MAX_VALUE, inFormat1.toArray(), null));
          });
      change.commit(change.before().manifest());
    }
    try (Titledex opened = Titledex.open(index)) {
      opened.index(TestCatalog.request(books));
      assertThat(opened.status().records()).isEqualTo(13);
    }
  }

  @Test
  void aDryRunKeepsTheEarlierFormat() {
    try (Titledex opened = Titledex.open(index)) {
      assertThat(opened.index(TestCatalog.request(NICKNAMED).dryRun(true)).added()).isEqualTo(1);
    }
    assertThat(manifestOf(index)).containsEntry("format", "1");
  }

  @Test
  void aBackupKeepsTheEarlierFormat() {
    try (Titledex opened = Titledex.open(index)) {
      opened.backup(folder.resolve("backup"));
    }
    assertThat(manifestOf(folder.resolve("backup"))).containsEntry("format", "1");
  }

  @Test
  void ownRulesAreKeptAndTheOldBundledOnesAreNeverRead() {
    giveOwnFile(OWN, "variantTitle <" + TestCatalog.BASE + "nickname>");
    try (Titledex opened = Titledex.open(index)) {
      opened.index(TestCatalog.request(NICKNAMED));
      assertThat(opened.search(new SearchRequest("highbury")).total()).isEqualTo(1);
    }
  }

  @Test
  void anOwnFileThatNoLongerFitsLeavesTheIndexAsItWas() throws IOException {
    giveOwnFile(OWN, "noSuchProperty <http://example.org/x>");
    try (Titledex opened = Titledex.open(index)) {
      assertThatThrownBy(opened::status).hasMessageContainingAll(OWN, "line 1", "rebuild --config");
    }
    assertThat(manifestOf(index)).containsEntry("format", "1");
    Path config = folder.resolve("config");
    Files.createDirectories(config.resolve("analyzers"));
    try (Titledex opened = Titledex.open(Settings.folder(index).config(config))) {
      opened.rebuild(List.of(), Progress.NONE);
      assertThat(opened.status().records()).isGreaterThan(100);
    }
  }

  @Test
  void anIndexThatCannotBeWrittenIsServedFromACopyUntilItsOwnerMigratesIt() throws IOException {
    // Permissions do not hold back a test that runs as root; a lock that is a folder does.
    Path lock = Files.createDirectory(index.resolve("titledex.lock"));
    try (Titledex reader = Titledex.open(index)) {
      assertThat(reader.status().records()).isGreaterThan(100);
      assertThat(reader.status().notices()).anyMatch(text -> text.contains("temporary copy"));
      assertThatThrownBy(() -> reader.index(TestCatalog.request(NICKNAMED)))
          .hasMessageContaining("cannot write");
      assertThat(manifestOf(index)).containsEntry("format", "1");

      Files.delete(lock);
      reader.index(TestCatalog.request(NICKNAMED));
      assertThat(reader.record(TestCatalog.BASE + "w")).isPresent();
      assertThat(reader.status().notices()).noneMatch(text -> text.contains("temporary copy"));
    }
  }

  /** Also spoils every bundled file of the index's copy. */
  private void giveOwnFile(String file, String text) {
    try (Engine engine = new LuceneEngine(index);
        Transaction change = engine.begin(false, Duration.ZERO)) {
      Manifest old = Manifest.read(change.before().manifest());
      Map<String, String> rules = new HashMap<>(old.rules());
      rules.replaceAll((name, bundled) -> "of another syntax");
      rules.put(file, text);
      change.commit(
          new Manifest(1, old.icu(), List.of(), old.locales(), rules, List.of(file)).toMap());
    }
  }

  private static Map<String, String> manifestOf(Path index) {
    try (Engine engine = new LuceneEngine(index);
        Snapshot snapshot = engine.snapshot(Duration.ofMinutes(1))) {
      return snapshot.manifest();
    }
  }
}
