package org.titledex.engine.lucene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.titledex.engine.Samples.await;
import static org.titledex.engine.Samples.ids;
import static org.titledex.engine.Samples.record;
import static org.titledex.engine.Samples.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.zip.CRC32;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.engine.Document;
import org.titledex.engine.Engine;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.engine.lucene.folder.IndexFiles;
import org.titledex.engine.lucene.folder.IndexFolder;
import org.titledex.model.UnavailableException;

/** What is particular to an index in a folder. */
class LuceneEngineTest {
  @TempDir Path temp;
  private Path folder;
  private Engine engine;

  @BeforeEach
  void open() {
    folder = temp.resolve("index");
    engine = new LuceneEngine(folder);
  }

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void readingMakesNoFolder() {
    assertThatThrownBy(() -> ids(engine)).hasMessageContaining("no index at " + folder);
    assertThatThrownBy(() -> engine.backup(temp.resolve("copy"))).hasMessageContaining("no index");
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void refusesAFile() throws IOException {
    Files.writeString(folder, "notes");
    assertThatThrownBy(() -> ids(engine)).hasMessageContaining("is a file");
    assertThatThrownBy(() -> write(engine, true)).hasMessageContaining("is a file");
  }

  @Test
  void leavesAFolderOfOtherThingsAlone() throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("scratch")).resolve("notes"), "mine");
    assertThatThrownBy(() -> write(engine, true)).hasMessageContaining("not a Titledex index");
    assertThat(new IndexFolder(folder).names()).containsExactly("scratch");
    assertThat(folder.resolve("scratch/notes")).hasContent("mine");
  }

  @Test
  void leavesAnotherProgramsLuceneIndexAlone() throws IOException {
    try (Directory directory = FSDirectory.open(folder);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.commit();
    }
    List<String> before = new IndexFolder(folder).names();
    assertThatThrownBy(() -> write(engine, true)).hasMessageContaining("not a Titledex index");
    assertThatThrownBy(() -> ids(engine)).hasMessageContaining("not a Titledex index");
    assertThat(new IndexFolder(folder).names()).isEqualTo(before);
  }

  @Test
  void leavesAUsersOwnFilesInTheIndexFolderAlone() throws IOException {
    write(engine, false, record("a", 1));
    Files.createDirectory(folder.resolve("scratch"));
    List<String> own =
        List.of(
            "_notes.txt",
            "_minutes.doc",
            "_my_list.tmp",
            "segments.csv",
            "segments_1.bak",
            "pending_segments.txt",
            "scratch/notes");
    for (String name : own) {
      Files.writeString(folder.resolve(name), "mine");
    }
    write(engine, false, record("b", 2));
    write(engine, true, record("c", 3));
    engine.backup(temp.resolve("copy"));
    Files.writeString(new IndexFolder(folder).commitFile(), "damage");
    write(engine, true, record("d", 4));
    assertThat(ids(engine)).containsExactly("d");
    assertThat(own).allSatisfy(name -> assertThat(folder.resolve(name)).hasContent("mine"));
  }

  @Test
  void knowsEveryFileThatLuceneWritesAsItsOwn() throws IOException {
    write(engine, false, record("a", 1, "word"), record("b", 2), record("c", 3), record("d", 4));
    List<String> names = new ArrayList<>(new IndexFolder(folder).names());
    try (Transaction change = engine.begin(false, Duration.ZERO)) {
      change.put(record("a", 5));
      names.addAll(new IndexFolder(folder).names());
      change.commit(Map.of());
    }
    names.addAll(new IndexFolder(folder).names());
    assertThat(names)
        .anyMatch(name -> name.endsWith(".tim"))
        .allMatch(name -> IndexFiles.includes(name) || name.startsWith("titledex."));
  }

  @Test
  void neverWipesAFolderThatHasLostItsCommitFile() throws IOException {
    try (Engine first = new LuceneEngine(folder)) {
      write(first, false, record("old", 1));
    }
    Files.delete(new IndexFolder(folder).commitFile());
    List<String> left = new IndexFolder(folder).names();
    assertThatThrownBy(() -> ids(engine)).hasMessageContaining("lost its commit file");
    assertThatThrownBy(() -> write(engine, false)).hasMessageContaining("lost its commit file");
    assertThatThrownBy(() -> engine.backup(temp.resolve("copy")))
        .hasMessageContaining("lost its commit file");
    try (Transaction abandoned = engine.begin(true, Duration.ZERO)) {
      abandoned.put(record("new", 1));
    }
    assertThat(new IndexFolder(folder).names()).hasSameElementsAs(left);

    write(engine, true, record("new", 1));
    assertThat(ids(engine)).containsExactly("new");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void refusesReadsAndUpdatesWhileItsFolderIsAway(boolean leavingAnEmptyOne) throws IOException {
    write(engine, false, record("a", 1));
    assertThat(ids(engine)).containsExactly("a");
    Files.move(folder, temp.resolve("away"));
    if (leavingAnEmptyOne) {
      Files.createDirectory(folder);
    }
    assertThatThrownBy(() -> write(engine, false, record("b", 2)))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("has gone");
    assertThatThrownBy(() -> ids(engine))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("has gone");
    assertThat(Files.deleteIfExists(folder)).isEqualTo(leavingAnEmptyOne);

    Files.move(temp.resolve("away"), folder);
    write(engine, false, record("b", 2));
    assertThat(ids(engine)).containsExactly("a", "b");
  }

  @Test
  void saysWhenItMayNotWrite() throws IOException {
    assumeTrue(Files.createDirectory(folder).toFile().setWritable(false));
    assumeFalse(Files.isWritable(folder), "this user may write anywhere");
    assertThatThrownBy(() -> write(engine, false)).hasMessageEndingWith("permission denied");
  }

  @ParameterizedTest
  @ValueSource(strings = {"flipped", "cut", "deleted"})
  void reportsDamageToAnyFileAndCanBeReplaced(String harm) throws IOException {
    write(engine, false, record("old", 1, "word"));
    for (String name : new IndexFolder(folder).names()) {
      if (name.equals(IndexFolder.LOCK) || (harm.equals("deleted") && IndexFiles.isCommit(name))) {
        continue;
      }
      Path copy = temp.resolve("with" + name);
      engine.backup(copy);
      byte[] bytes = Files.readAllBytes(copy.resolve(name));
      bytes[bytes.length - 18] ^= 1;
      Files.delete(copy.resolve(name));
      if (!harm.equals("deleted")) {
        Files.write(
            copy.resolve(name),
            harm.equals("cut") ? Arrays.copyOf(bytes, bytes.length / 2) : bytes);
      }
      try (Engine damaged = new LuceneEngine(copy)) {
        assertThatThrownBy(() -> ids(damaged), name)
            .hasMessageContainingAll("damaged", "--replace");
        assertThatThrownBy(() -> write(damaged, false), name).hasMessageContaining("damaged");
        assertThatThrownBy(() -> damaged.backup(temp.resolve("none")), name)
            .hasMessageContaining("damaged");
        try (Transaction rebuild = damaged.begin(true, Duration.ZERO)) {
          assertThatThrownBy(() -> rebuild.before().forEachSource(null, source -> {}))
              .hasMessageContaining("damaged");
        }
        write(damaged, true, record("new", 1));
        assertThat(ids(damaged)).containsExactly("new");
      }
    }
    assertThat(temp.resolve("none")).doesNotExist();
  }

  @Test
  void refusesAnIndexOfALaterLucene() throws IOException {
    write(engine, false, record("a", 1));
    Path commit = new IndexFolder(folder).commitFile();
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(commit));
    bytes.putInt(Integer.BYTES + 1 + "segments".length(), SegmentInfos.VERSION_86 + 1);
    CRC32 checksum = new CRC32();
    checksum.update(bytes.array(), 0, bytes.limit() - Long.BYTES);
    Files.write(commit, bytes.putLong(bytes.limit() - Long.BYTES, checksum.getValue()).array());
    assertThatThrownBy(() -> ids(engine)).hasMessageContaining("later release");
    assertThatThrownBy(() -> write(engine, true)).hasMessageContaining("later release");
  }

  @Test
  void followsAFolderSwappedUnderItWhileASnapshotKeepsItsOwn() throws Exception {
    write(engine, false, record("old", 1));
    try (Engine other = new LuceneEngine(temp.resolve("next"));
        Snapshot held = engine.snapshot(Duration.ofMinutes(1))) {
      write(other, false, record("new", 1));
      Files.move(folder, temp.resolve("last"));
      Files.move(temp.resolve("next"), folder);
      await(() -> ids(engine).equals(List.of("new")));
      assertThat(ids(held)).containsExactly("old");
    }
  }

  @Test
  void anInterruptedReaderBreaksNothing() {
    write(engine, false, record("a", 1));
    Thread.currentThread().interrupt();
    try {
      assertThat(ids(engine)).containsExactly("a");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(ids(engine)).containsExactly("a");
  }

  @Test
  void smallUpdatesLeaveFewSegmentsAndNeverRewriteALargeOne() throws IOException {
    Random random = new Random(1);
    try (Transaction change = engine.begin(false, Duration.ZERO)) {
      for (int i = 0; i < 400; i++) {
        byte[] source = new byte[1 << 16];
        random.nextBytes(source);
        change.put(new Document("r" + i, Long.MAX_VALUE, source, null));
      }
      change.commit(Map.of());
    }
    for (int i = 0; i < 100; i++) {
      write(engine, false, record("r" + i, i));
      assertThat(ids(engine)).hasSize(i + 1);
    }
    try (Directory directory = FSDirectory.open(folder)) {
      assertThat(SegmentInfos.readLatestCommit(directory).asList())
          .map(segment -> segment.info.name)
          .contains("_0")
          .hasSizeLessThan(12);
    }
    Path maps = Path.of("/proc/self/maps");
    if (Files.exists(maps)) {
      assertThat(Files.readAllLines(maps))
          .noneMatch(line -> line.contains(folder.toString()) && line.contains("deleted"));
    }
  }

  @Test
  void backsUpOneWholeCommitWhileAnotherEngineWrites() throws Exception {
    write(engine, false, record("a", 0), record("b", 1));
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              try (Engine other = new LuceneEngine(folder)) {
                for (int i = 1; i < 40; i++) {
                  write(other, i % 2 == 0, record("a", 2L * i), record("b", 2L * i + 1));
                }
              }
            });
    Path copy = temp.resolve("copy");
    do {
      engine.backup(copy);
      try (Engine restored = new LuceneEngine(copy)) {
        assertThat(ids(restored)).containsExactly("a", "b");
      }
      assertThatThrownBy(() -> engine.backup(copy)).hasMessageContaining("not empty");
      IOUtils.rm(copy);
    } while (!writer.isDone());
    writer.get();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void waitsForAWriterInAnotherProcessUntilThatIsKilled(boolean inTheFirstRun) throws Exception {
    if (!inTheFirstRun) {
      write(engine, false, record("a", 1));
    }
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Process other =
        new ProcessBuilder(
                java.toString(),
                "-cp",
                System.getProperty("java.class.path"),
                IdleWriter.class.getName(),
                folder.toString())
            .start();
    try {
      assertThat(other.inputReader().readLine()).isEqualTo("writing");
      assertThatThrownBy(() -> engine.begin(false, Duration.ofMillis(50)))
          .isInstanceOf(UnavailableException.class);
    } finally {
      other.destroyForcibly().waitFor();
    }
    write(engine, false, record("b", 2));
    assertThat(ids(engine)).isEqualTo(inTheFirstRun ? List.of("b") : List.of("a", "b"));
    assertThat(new IndexFolder(folder).names())
        .noneMatch(name -> name.endsWith(".tmp"))
        .filteredOn(name -> !IndexFiles.includes(name))
        .containsExactly(IndexFolder.LOCK);
  }

  /** Starts to replace an index, and never finishes. */
  static final class IdleWriter {
    public static void main(String[] args) throws IOException {
      try (Engine engine = new LuceneEngine(Path.of(args[0]));
          Transaction change = engine.begin(true, Duration.ZERO)) {
        change.put(record("lost", 5));
        System.out.println("writing");
        System.in.readAllBytes();
      }
    }

    private IdleWriter() {}
  }
}
