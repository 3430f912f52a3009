package org.titledex.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.harvest.oai.OaiReply.OfferedFormat;
import org.titledex.model.HarvestReport;
import org.titledex.model.HarvestRequest;
import org.titledex.model.Hit;
import org.titledex.model.Progress;
import org.titledex.model.UnavailableException;

/** A harvest of a repository that behaves. */
class HarvestTest extends Harvested {
  private static final String OWN = ":own a bf:Work; bf:title [bf:mainTitle \"Our own\"] .";
  private static final String MARCXML = "http://www.loc.gov/MARC21/slim";

  @ParameterizedTest
  @ValueSource(strings = {"marc21", "rdf", "oai_dc"})
  void laterHarvestsAskOnlyForChangesAndApplyDeletions(String prefix) {
    repository.offer(prefix, "");
    String started = repository.clock.toString();
    assertThat(harvest().prefix()).isEqualTo(prefix);
    assertInStep();

    repository.put(2, "Book 2, revised");
    repository.put(12, "Book 12");
    repository.delete(5);
    repository.delete(99);
    HarvestReport second = harvest();
    assertThat(second.from()).isEqualTo(started);
    assertThat(List.of(second.fetched(), second.deleted())).containsExactly(4L, 2L);
    assertThat(
            List.of(
                second.indexed().added(), second.indexed().changed(), second.indexed().removed()))
        .containsOnly(1L);
    assertThat(second.indexed().warnings()).isEmpty();
    assertInStep();

    repository.put(5, "Book 5, found again");
    assertThat(harvest().fetched()).isEqualTo(1);
    HarvestReport quiet = index.harvest(request().indexing(run -> run.strict(true)));
    assertThat(quiet.fetched()).isZero();
    assertThat(quiet.indexed().warnings()).isEmpty();
    assertThat(quiet.indexed().committed()).isTrue();
    assertInStep();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      oai_dc=http://www.openarchives.org/OAI/2.0/oai_dc/ mods=http://www.loc.gov/mods/v3 | oai_dc
      oai_dc= lod=http://www.w3.org/1999/02/22-rdf-syntax-ns#                            | lod
      rdf= full_holdings=http://www.loc.gov/MARC21/slim full=http://www.loc.gov/MARC21/slim | full
      marc=http://www.openarchives.org/OAI/1.1/oai_marc oai_dc=                          | oai_dc
      oai_dc= MARCXML=urn:local                                                          | MARCXML
      """)
  void picksTheRichestFormatByItsNamespaceOrItsName(String offered, String richest) {
    List<OfferedFormat> formats =
        Stream.of(offered.split(" ", -1))
            .map(pair -> pair.split("=", 2))
            .map(pair -> new OfferedFormat(pair[0], pair[1]))
            .toList();
    assertThat(FormatChoice.richest(formats)).contains(richest);
  }

  @Test
  void keepsToItsFormatAndBaseUntilToldOthers() {
    harvest();
    repository.offer("marc21", MARCXML);
    assertThat(harvest().prefix()).isEqualTo("oai_dc");

    index.harvest(request().prefix("marc21").indexing(run -> run.base("http://town.example/")));
    assertInStep();
    repository.put(12, "Book 12");
    assertThat(harvest().fetched()).isEqualTo(1);
    assertThat(hits())
        .hasSize(12)
        .map(Hit::id)
        .allMatch(id -> id.matches("http://town.example/b\\d+#Work"));
  }

  @Test
  void aFullHarvestRemovesWhatIsNoLongerListedButNotAnotherSourcesRecords() {
    index.index(TestCatalog.request(OWN));
    harvest();
    repository.forget(4);
    harvest();
    assertThat(titles()).contains("Book 4");
    assertThat(index.harvest(request().full(true)).indexed().removed()).isEqualTo(1);
    assertThat(titles()).hasSize(11).contains("Our own").doesNotContain("Book 4");

    List.of(1, 2, 3).forEach(repository::forget);
    assertThat(index.harvest(request().full(true)).indexed().errors()).isNotEmpty();
    assertThat(titles()).hasSize(11);
    index.harvest(request().full(true).indexing(run -> run.maxLoss(50)));
    assertThat(titles()).hasSize(8);
  }

  @Test
  void eachSetHasItsOwnBookmarkAndMayComeInThePastedUrl() {
    index.harvest(request().set("theses"));
    assertThat(repository.lists().get(0).arguments()).containsEntry("set", "theses");
    assertThat(index.harvest(request().set("maps")).from()).isNull();
    URI pasted =
        URI.create(repository.url() + "?verb=ListRecords&metadataPrefix=oai_dc&set=theses");
    assertThat(
            index
                .harvest(new HarvestRequest(pasted).environment(request().environment()))
                .fetched())
        .isZero();
  }

  @Test
  void theBookmarkOutlastsARebuildButNotAReplacement() {
    harvest();
    index.rebuild(List.of(), Progress.NONE);
    repository.delete(3);
    assertThat(harvest().fetched()).isEqualTo(1);
    assertInStep();
    index.index(TestCatalog.request(OWN).replace(true));
    harvest();
    assertThat(titles()).hasSize(11);
  }

  @Test
  void aReplacementMendsADamagedIndex() throws IOException {
    harvest();
    index.close();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(it -> it.toString().contains("segments_")).toList()) {
        Files.writeString(file, "damaged");
      }
    }
    index = Titledex.open(folder);
    assertThatThrownBy(this::harvest).hasMessageContaining("--replace");
    List<String> said = new ArrayList<>();
    index.harvest(request().log(said::add).indexing(run -> run.replace(true)));
    assertInStep();
    assertThat(said).singleElement().asString().contains("--base");
  }

  @Test
  void changesAreNotAddedToAnIndexThatWasReplacedWhileTheyWereFetched() {
    harvest();
    repository.put(12, "Book 12");
    spoil(
        1,
        1,
        right -> {
          index.index(TestCatalog.request(OWN).replace(true));
          return right;
        });
    assertThatThrownBy(this::harvest).hasMessageContaining("was replaced");
    assertThat(harvest().fetched()).isEqualTo(12);
  }

  @Test
  void aDryRunLeavesNoTrace() {
    HarvestReport report = index.harvest(request().indexing(run -> run.dryRun(true)));
    assertThat(report.indexed().added()).isEqualTo(11);
    assertThat(folder).doesNotExist();
  }

  @Test
  void aRecordThatChangesDuringAHarvestEndsUpOnceAndAsItIsNow() {
    spoil(
        3,
        1,
        right -> {
          // Listed again at the end, as by a repository that sorts by date.
          repository.put(2, "Book 2, revised");
          repository.delete(3);
          String again =
              "oai:test:2</identifier></header><metadata>%s</metadata></record><record><header status='deleted'><identifier>oai:test:3</identifier></header></record><record><header><identifier>oai:test:7<";
          return right.edited(
              "oai:test:7<",
              again.formatted(MockRepository.metadata("oai_dc", "2", "Book 2, revised")));
        });
    harvest();
    assertInStep();
  }

  @Test
  void othersMayWriteDuringTheDownloadButNotHarvestTheSame() {
    List<Long> progress = new ArrayList<>();
    index.harvest(
        request()
            .progress(
                (stage, done, total) -> {
                  if (stage == Progress.Stage.HARVESTING) {
                    progress.add(100 * done / total);
                    index.index(TestCatalog.request(OWN));
                    assertThatThrownBy(this::harvest)
                        .isInstanceOf(UnavailableException.class)
                        .hasMessageContaining("another harvest");
                  }
                }));
    assertThat(progress).containsExactly(27L, 54L, 81L, 100L);
    assertThat(titles()).hasSize(12);
  }

  @Test
  void goesOnAfterAKillWithoutFetchingAgainWhatItHas() throws Exception {
    CompletableFuture<Process> started = new CompletableFuture<>();
    spoil(
        3,
        1,
        right -> {
          started.join().destroyForcibly().onExit().join();
          return right;
        });
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            "org.titledex.cli.Main",
            "harvest",
            "--index",
            folder.toString(),
            repository.url().toString());
    command.environment().put("no_proxy", "*");
    started.complete(command.start());
    assertThat(started.join().waitFor()).isNotZero();
    String begun = repository.clock.toString();
    repository.put(1, "Book 1, revised meanwhile");

    assertThat(harvest().fetched()).isEqualTo(11);
    assertThat(pagesAsked()).containsExactly(1, 2, 3, 3, 4);
    assertThat(harvest().from()).isEqualTo(begun);
    assertInStep();
    assertThat(replies()).isEmpty();
  }

  @Test
  void fetchesAgainFromAKeptReplyThatIsDamaged() throws IOException {
    spoil(4, 6, right -> new MockRepository.Answer(500, ""));
    assertThatThrownBy(this::harvest).hasMessageContaining("goes on from here");
    Files.write(replies().get(1), new byte[0]);
    mend();
    harvest();
    assertThat(pagesAsked()).containsExactly(2, 3, 4);
    assertInStep();
  }

  private List<Path> replies() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".xml.gz")).sorted().toList();
    }
  }
}
