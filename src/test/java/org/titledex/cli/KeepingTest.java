package org.titledex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.cli.terminal.ExitStatus;

class KeepingTest {
  private static final String PREFIX = "@prefix bf: <http://id.loc.gov/ontologies/bibframe/> .\n";
  private static final String ONE_WORK =
      PREFIX + "<urn:w> a bf:Work ; bf:title [ bf:mainTitle \"Salt roads\" ] .\n";

  @TempDir Path folder;
  private Path index;
  private Path shelf;

  @BeforeEach
  void files() throws IOException {
    index = folder.resolve("index");
    shelf = CommandRun.shelf(folder);
  }

  private static JsonNode status(Path index) throws IOException {
    return CommandRun.of("status", "--json", "--index", index).json();
  }

  @Test
  void indexesFilesAndStandardInputAndSumsUp() {
    CommandRun run =
        new CommandRun().input(ONE_WORK).execute("index", "--index", index, shelf, "-");
    assertThat(run.out())
        .startsWith("Indexed 6 records, ")
        .contains("3 series statements from 2 files", "0 warnings");
    assertThat(run.err()).isEmpty();
    assertThat(run.status).isZero();
  }

  @Test
  void aDryRunNamesWhatWouldGoAndARefusalSaysHowToInsist() throws IOException {
    CommandRun.of("index", "--index", index, "--source", "town", shelf);
    CommandRun tried =
        new CommandRun()
            .input(ONE_WORK)
            .execute("index", "--index", index, "--source", "town", "--prune", "--dry-run", "-");
    tried.failedWith(1, "--max-loss 100");
    assertThat(tried.out())
        .contains("1 would be added, 0 changed, 5 removed", "  - http://example.org/lamp  ")
        .endsWith("Nothing was changed.\n");
    assertThat(status(index).get("records").asInt()).isEqualTo(5);
    CommandRun.of("index", "--index", index, "--max-loss", "all", shelf)
        .failedWith(2, "--max-loss");
  }

  @Test
  void aScreenGetsAProgressBar() {
    assertThat(new CommandRun().onScreen().execute("index", "--index", index, shelf).err())
        .contains("\rReading");
  }

  @Test
  void aBadFileIsNamedAndTheOthersAreIndexedUnlessReplacing() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.ttl"), ONE_WORK + "<urn:x> a [ ;; \"");
    CommandRun.of("index", "--index", index, shelf, bad).failedWith(1, "bad.ttl");
    CommandRun replacing =
        new CommandRun()
            .input(ONE_WORK)
            .execute("index", "--index", index, "--replace", "-", folder.resolve("absent.ttl"));
    replacing.failedWith(1, "absent.ttl");
    assertThat(replacing.out()).contains("Nothing was changed");
    assertThat(status(index).get("records").asInt()).isEqualTo(5);
  }

  @Test
  void warningsAreGroupedAndFailOnlyAStrictRun() {
    String faulty = ONE_WORK.replace("urn:w", "urn:a b") + ONE_WORK.replace("urn:w", "urn:c d");
    assertThat(
            new CommandRun()
                .input(faulty)
                .execute("index", "--strict", "--index", index, "-")
                .status)
        .isEqualTo(1);
    CommandRun lenient = new CommandRun().input(faulty).execute("index", "--index", index, "-");
    assertThat(lenient.err()).containsOnlyOnce("warning: ").contains("(2)");
    assertThat(lenient.status).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aListToDeleteMayBeSavedAsWindowsDoes(String encoding) throws IOException {
    CommandRun.of("index", "--index", index, shelf);
    CommandRun delete =
        new CommandRun()
            .input("\uFEFFhttp://example.org/snow\r\n".getBytes(encoding))
            .execute("delete", "--index", index, "-");
    assertThat(delete.out()).contains("Removed 1 record");
    assertThat(delete.err()).isEmpty();
  }

  @Test
  void deletesBacksUpAndRebuilds() throws IOException {
    CommandRun.of("index", "--index", index, shelf);
    CommandRun delete =
        new CommandRun()
            .input("http://example.org/snow\r\n\r\nurn:none\n")
            .execute("delete", "--index", index, "http://example.org/lamp-1", "-");
    assertThat(delete.out()).contains("Removed 2 records");
    assertThat(delete.err()).contains("urn:none");
    Path copy = folder.resolve("copy");
    assertThat(CommandRun.of("backup", "--index", index, copy).status).isZero();
    assertThat(CommandRun.of("rebuild", "--index", copy, "--locales", "da").out())
        .startsWith("Rebuilt 3 records");
    assertThat(status(copy).get("locales").toString()).contains("da");
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "status", "rebuild", "delete urn:x", "serve --port 0"})
  void aMissingIndexIsOneLineAndIsNotCreated(String words) {
    CommandRun.of(
            Stream.concat(Stream.of(words.split(" ", -1)), Stream.of("--index", index)).toArray())
        .failedWith(1, index.toString());
    assertThat(index).doesNotExist();
  }

  @Test
  void checkNamesTheRecordAndTheRule() throws IOException {
    String faulty =
        ONE_WORK
            + "<urn:i> a bf:Instance ; bf:instanceOf <urn:w> ; bf:seriesStatement \"Trade routes, ISSN 1234-5678 ; 4\" .";
    CommandRun text = new CommandRun().input(faulty).execute("check", "-");
    assertThat(text.out()).startsWith("urn:w: ").contains("1234-5678");
    assertThat(text.status).isZero();
    CommandRun json = new CommandRun().input(faulty).execute("check", "--json", "--strict", "-");
    assertThat(json.json().at("/findings/0/record").asText()).isEqualTo("urn:w");
    assertThat(json.status).isEqualTo(1);
    assertThat(CommandRun.of("check", "--json", shelf).json().required("findings")).isEmpty();
  }

  @Test
  void runningOutOfMemoryIsOneLineWithAdvice() {
    CommandRun run = new CommandRun();
    run.status =
        ExitStatus.report(new IllegalStateException(new OutOfMemoryError()), run.terminal());
    run.failedWith(1, "-Xmx");
  }
}
