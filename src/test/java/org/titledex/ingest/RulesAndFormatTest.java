package org.titledex.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.Settings;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.engine.Engine;
import org.titledex.engine.Transaction;
import org.titledex.engine.lucene.LuceneEngine;
import org.titledex.index.Manifest;
import org.titledex.model.BrowseRequest;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.Progress;
import org.titledex.model.SearchRequest;
import org.titledex.rules.Rules;

/** What an index records of how it was built, and what follows from that. */
class RulesAndFormatTest {
  private static final String TITLES =
      """
      :a a bf:Work; bf:title [bf:mainTitle "Ängen"@sv] .
      :z a bf:Work; bf:title [bf:mainTitle "Zink"@sv] .
      """;

  @TempDir Path folder;

  Titledex open() {
    return Titledex.open(folder.resolve("index"));
  }

  void build() {
    try (Titledex index = open()) {
      index.index(TestCatalog.request(TITLES));
    }
  }

  @Test
  void aRebuildAddsALocaleWithoutTheRdf() {
    build();
    try (Titledex index = open()) {
      assertThatThrownBy(() -> index.index(TestCatalog.request(TITLES).locales(List.of("sv"))))
          .hasMessageContaining("rebuild --locales sv");
      index.rebuild(List.of("sv"), Progress.NONE);
      index.index(TestCatalog.request(TITLES).replace(true));
      assertThat(index.browse(new BrowseRequest("").locale("sv")).entries())
          .extracting("title")
          .containsExactly("Zink", "Ängen");
    }
  }

  @Test
  void aChangedRuleIsNoticedAndAppliesOnlyAfterARebuild() throws IOException {
    build();
    String file = "index-config/vocabulary/local.txt";
    Path config = folder.resolve("config");
    Files.createDirectories(config.resolve(file).getParent());
    Files.writeString(config.resolve(file), "# Our own terms.\n");
    try (Titledex index = Titledex.open(Settings.folder(folder.resolve("index")).config(config))) {
      assertThat(index.status().notices()).singleElement().asString().contains(file, "rebuild");
      assertThatThrownBy(() -> index.index(TestCatalog.request(TITLES))).hasMessageContaining(file);
      index.rebuild(List.of(), Progress.NONE);
      assertThat(index.status().notices()).isEmpty();
    }
    try (Titledex withoutConfig = open()) {
      assertThat(withoutConfig.status().notices()).isEmpty();
      assertThat(withoutConfig.index(TestCatalog.request(TITLES)).committed()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      index-config/vocabulary/schema.txt | isbn schema:isbn  # An ISBN | isbn   schema:isbn  # Our word | 0
      index-config/vocabulary/schema.txt | isbn schema:isbn  # An ISBN | # isbn schema:isbn             | 1
      analyzers/articles.txt             | Initial articles, after     | Our articles, after            | 0
      analyzers/articles.txt             | y, yr                       | y, yr # yn                     | 1
      """)
  void aChangedCommentIsNoChangeOfRules(String file, String was, String now, int notices)
      throws IOException {
    build();
    Path config = folder.resolve("config");
    String bundled = Rules.bundled().text(file);
    assertThat(bundled).contains(was);
    Files.createDirectories(config.resolve(file).getParent());
    Files.writeString(config.resolve(file), bundled.replace(was, now) + "\n\n");
    try (Titledex index = Titledex.open(Settings.folder(folder.resolve("index")).config(config))) {
      assertThat(index.status().notices()).hasSize(notices);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "index-config/ranking.txt, 0",
    "index-config/ranking.txt.txt, 1",
    "index-config/loans.txt, 1",
    "index-config/marc/loans.txt, 0",
    "index-config/queries/ours.txt, 1",
    "analyzers/synonyms.txt, 1",
    "analyzers/synonyms/ours.txt, 0",
    "analyzers/number-words.txt, 0"
  })
  void aFileThatNothingReadsIsNoticed(String file, int notices) throws IOException {
    Path config = folder.resolve("config");
    Files.createDirectories(config.resolve(file).getParent());
    Files.writeString(config.resolve(file), "# Ours.\n");
    try (Titledex index = Titledex.open(Settings.folder(folder.resolve("index")).config(config))) {
      index.index(TestCatalog.request(TITLES));
      assertThat(index.status().notices())
          .hasSize(notices)
          .allMatch(notice -> notice.startsWith("Nothing reads " + file));
    }
  }

  @Test
  void aNewTermAsksForTheFilesUntilTheyAreReadAgain() throws IOException {
    String emma = ":w a bf:Work; bf:title [bf:mainTitle \"Emma\"]; :nickname \"Highbury\" .";
    try (Titledex index = open()) {
      index.index(TestCatalog.request(emma));
    }
    try (Titledex index = openWith("variantTitle <" + TestCatalog.BASE + "nickname>")) {
      assertThat(index.status().notices()).singleElement().asString().contains("index --replace");
      index.rebuild(List.of(), Progress.NONE);
      index.rebuild(List.of(), Progress.NONE);
      assertThat(index.status().notices())
          .singleElement()
          .asString()
          .contains("nickname", "index --replace");
      index.index(TestCatalog.request(emma).replace(true));
      assertThat(index.status().notices()).isEmpty();
      assertThat(index.search(new SearchRequest("highbury")).total()).isEqualTo(1);
    }
  }

  @Test
  void aReplacementKeepsTheIndexsOwnRulesUnlessGivenOthers() throws IOException {
    String emma = ":w a bf:Work; bf:title [bf:mainTitle \"Emma\"]; :nickname \"Highbury\" .";
    try (Titledex index = openWith("variantTitle <" + TestCatalog.BASE + "nickname>")) {
      index.index(TestCatalog.request(emma));
    }
    Path pagesOnly = Files.createDirectories(folder.resolve("site/web")).getParent();
    for (Path config : Arrays.asList(null, pagesOnly)) {
      try (Titledex index =
          Titledex.open(Settings.folder(folder.resolve("index")).config(config))) {
        index.index(TestCatalog.request(emma).replace(true));
        assertThat(index.search(new SearchRequest("highbury")).total()).isEqualTo(1);
      }
    }
    Path config = folder.resolve("config");
    Files.delete(config.resolve("index-config/vocabulary/local.txt"));
    try (Titledex index = Titledex.open(Settings.folder(folder.resolve("index")).config(config))) {
      assertThat(index.index(TestCatalog.request(emma).replace(true)).warnings())
          .flatExtracting(IndexReport.WarningGroup::places)
          .containsExactly("index-config/vocabulary/local.txt");
      assertThat(index.search(new SearchRequest("highbury")).total()).isZero();
    }
  }

  @Test
  void aChangedMarcTableMattersOnlyToAnIndexThatHasReadMarc() throws IOException {
    build();
    String file = "index-config/marc/marc21.txt";
    Path config = folder.resolve("config");
    Files.createDirectories(config.resolve(file).getParent());
    Files.writeString(config.resolve(file), "");
    Settings changed = Settings.folder(folder.resolve("index")).config(config);
    try (Titledex index = Titledex.open(changed)) {
      assertThat(index.status().notices()).singleElement().asString().contains("rebuild");
    }
    Path marc =
        Files.writeString(
            folder.resolve("a.mrk"), "=LDR  00000nam a2200000 a 4500\n=001  1\n=245  00$aEmma\n");
    try (Titledex index = open()) {
      index.index(new IndexRequest(List.of(Input.of(marc))));
    }
    try (Titledex index = Titledex.open(changed)) {
      assertThat(index.status().notices()).singleElement().asString().contains("--replace");
    }
  }

  @Test
  void aTermThatWasDroppedForAWhileIsLackingWhenItReturns() throws IOException {
    String term = "variantTitle <" + TestCatalog.BASE + "nickname>";
    try (Titledex index = openWith(term)) {
      index.index(TestCatalog.request(TITLES));
    }
    try (Titledex index = openWith("# None.")) {
      index.rebuild(List.of(), Progress.NONE);
      assertThat(index.status().notices()).isEmpty();
    }
    try (Titledex index = openWith(term)) {
      index.rebuild(List.of(), Progress.NONE);
      assertThat(index.status().notices()).singleElement().asString().contains("index --replace");
    }
  }

  @Test
  void aFileBundledSinceTheBuildStaysOutOfUpdates() {
    build();
    String newer = "index-config/vocabulary/schema.txt";
    rewriteManifest(
        old -> {
          Map<String, String> rules = new HashMap<>(old.rules());
          // Other files may use its prefix.
          rules.put(
              "index-config/vocabulary/prefix.txt",
              rules
                  .remove(newer)
                  .lines()
                  .filter(line -> line.startsWith("prefix"))
                  .collect(Collectors.joining("\n")));
          return new Manifest(
              old.format(), old.icu(), old.libraries(), old.locales(), rules, old.overridden());
        });
    try (Titledex index = open()) {
      index.index(
          TestCatalog.request(":b a schema:Book; schema:name \"New\" . :c dct:title \"Old\" ."));
      assertThat(index.record(TestCatalog.BASE + "b")).isEmpty();
      assertThat(index.record(TestCatalog.BASE + "c")).isPresent();
      assertThat(index.status().notices()).singleElement().asString().contains(newer);
    }
  }

  @Test
  void stemsFromAnotherLuceneAreNoticedAndNeverMixedWithOurs() {
    build();
    rewriteManifest(
        old ->
            new Manifest(
                old.format(),
                old.icu(),
                List.of("Lucene 9.1"),
                old.locales(),
                old.rules(),
                old.overridden()));
    try (Titledex index = open()) {
      assertThat(index.status().notices()).singleElement().asString().contains("Lucene 9.1");
      assertThatThrownBy(() -> index.index(TestCatalog.request(TITLES)))
          .hasMessageContaining("rebuild");
      index.rebuild(List.of(), Progress.NONE);
      assertThat(index.status().notices()).isEmpty();
    }
  }

  Titledex openWith(String vocabulary) throws IOException {
    Path file = folder.resolve("config/index-config/vocabulary/local.txt");
    Files.createDirectories(file.getParent());
    Files.writeString(file, vocabulary);
    return Titledex.open(Settings.folder(folder.resolve("index")).config(folder.resolve("config")));
  }

  void rewriteManifest(UnaryOperator<Manifest> edit) {
    try (Engine engine = new LuceneEngine(folder.resolve("index"));
        Transaction change = engine.begin(false, Duration.ZERO)) {
      Map<String, String> stored = new HashMap<>(change.before().manifest());
      stored.putAll(edit.apply(Manifest.read(stored)).toMap());
      change.commit(stored);
    }
  }

  @Test
  void anIndexFromALaterReleaseIsNeitherReadNorOverwritten() {
    build();
    try (Engine engine = new LuceneEngine(folder.resolve("index"));
        Transaction change = engine.begin(false, Duration.ZERO)) {
      change.commit(Map.of("format", Integer.toString(Manifest.FORMAT + 1)));
    }
    try (Titledex index = open()) {
      assertThatThrownBy(index::status).hasMessageContaining("later release");
      assertThatThrownBy(() -> index.index(TestCatalog.request(TITLES).replace(true)))
          .hasMessageContaining("later release");
    }
  }

  @Test
  void strictLeavesTheIndexAsItWasOnAWarning() {
    build();
    try (Titledex index = open()) {
      IndexReport report =
          index.index(
              TestCatalog.request(
                      ":n a bf:Work; bf:title [bf:mainTitle \"New\"]; bf:language <http://example.org/a b> .")
                  .strict(true));
      assertThat(report.committed()).isFalse();
      assertThat(index.status().records()).isEqualTo(2);
    }
  }
}
