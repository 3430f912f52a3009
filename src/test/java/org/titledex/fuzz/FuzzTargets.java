package org.titledex.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.lucene.util.StringHelper;
import org.titledex.Titledex;
import org.titledex.engine.Document;
import org.titledex.graph.IriCodes;
import org.titledex.graph.blank.IdTerms;
import org.titledex.graph.store.StagingStore;
import org.titledex.graph.store.StatementIntake;
import org.titledex.index.Manifest;
import org.titledex.index.Scheme;
import org.titledex.input.InputReader;
import org.titledex.input.PieceReading;
import org.titledex.input.ReadResult;
import org.titledex.input.marc.charsets.Marc8;
import org.titledex.input.parsing.Warnings;
import org.titledex.model.BadRequestException;
import org.titledex.model.BrowseRequest;
import org.titledex.model.Hit;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.Progress;
import org.titledex.model.SearchRequest;
import org.titledex.model.SeriesRequest;
import org.titledex.model.SuggestRequest;
import org.titledex.numbering.Numbering;
import org.titledex.numbering.Numberings;
import org.titledex.numbering.SeriesStatements;
import org.titledex.rules.Rules;
import org.titledex.search.paging.Cursor;
import org.titledex.text.filing.Filing;
import org.titledex.vocabulary.Vocabulary;

/** What {@code scripts/fuzz} feeds: each parser of our own, with what must hold for any input. */
public final class FuzzTargets {
  private static final Rules RULES = Rules.bundled();
  private static final Scheme SCHEME = Scheme.of(Manifest.of(RULES, List.of()));
  private static final SeriesStatements STATEMENTS = new SeriesStatements(new Numberings(RULES));

  private static final IriCodes CODES = new IriCodes(new Vocabulary(RULES));
  private static final InputReader MARC = new InputReader(RULES, Map.of(), null, new Warnings());
  private static final Path SCRATCH = Path.of("target");

  static final Map<String, Consumer<byte[]>> BY_NAME =
      Map.of(
          "query",
          bytes -> query(text(bytes)),
          "numbering",
          bytes -> numbering(text(bytes)),
          "statement",
          bytes -> statement(text(bytes)),
          "marks",
          FuzzTargets::marks,
          "cursor",
          FuzzTargets::cursor,
          "format",
          FuzzTargets::format,
          "pieces",
          bytes -> pieces(text(bytes)),
          "marc",
          FuzzTargets::marc);

  private FuzzTargets() {}

  /** Jazzer's way in. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    BY_NAME.get(System.getProperty("target")).accept(bytes);
  }

  private static void query(String text) {
    if (text.length() > 200) {
      return;
    }
    for (Hit hit : Sample.INDEX.search(new SearchRequest(text).explain(true)).hits()) {
      if (hit.matched() != null) {
        hit.matched()
            .highlights()
            .forEach(
                mark ->
                    assertThat(mark.end()).isBetween(mark.start(), hit.matched().text().length()));
      }
    }
    assertThat(Sample.INDEX.suggest(new SuggestRequest(text).limit(5))).hasSizeLessThanOrEqualTo(5);
    assertThat(Sample.INDEX.browse(new BrowseRequest(text).limit(2)).entries())
        .hasSizeLessThanOrEqualTo(2);
    assertThat(Sample.INDEX.series(new SeriesRequest(text).limit(2)).series())
        .hasSizeLessThanOrEqualTo(2);
  }

  private static void numbering(String text) {
    Numbering numbering = SCHEME.numberings().parse(text);
    assertThat(numbering.sortKey().length).isLessThan(Document.MAX_TERM_BYTES);
    if (!numbering.isEmpty()) {
      assertThat(numbering.terms())
          .as("a number finds itself")
          .containsAnyElementsOf(numbering.queries());
    }
  }

  private static void statement(String text) {
    STATEMENTS.parse(text).forEach(entry -> assertThat(entry.name()).isNotEmpty());
  }

  private static void marks(byte[] bytes) {
    if (bytes.length > 0) {
      List<Integer> counts = bytes[0] < 0 ? List.of() : List.of(bytes[0] % 12);
      String language =
          List.of("en", "de", "fr", "ar", "he", "el", "ga").get((bytes[0] & 0xFF) % 7);
      Filing.Filed filed =
          SCHEME
              .filing()
              .file(
                  text(Arrays.copyOfRange(bytes, 1, bytes.length)),
                  new Filing.Hints(null, counts, null, language, List.of()));
      assertThat(filed.text())
          .startsWith(filed.nonSort())
          .endsWith(filed.filing())
          .doesNotContain("\u0098", "\u009c");
      assertThat(filed.filing().isEmpty()).isEqualTo(filed.text().isEmpty());
    }
  }

  /** With a right checksum, as a forger would send it, or the fuzzer would never get past that. */
  private static void cursor(byte[] bytes) {
    byte[] signed =
        ByteBuffer.allocate(bytes.length + Integer.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(bytes)
            .putInt(StringHelper.murmurhash3_x86_32(bytes, 0, bytes.length, "scope".hashCode()))
            .array();
    for (String text :
        List.of(text(bytes), Base64.getUrlEncoder().withoutPadding().encodeToString(signed))) {
      try {
        Cursor cursor = Cursor.decode(text, "scope", 1, 2);
        assertThat(Cursor.decode(cursor.encode("scope"), "scope", 1, 2)).isEqualTo(cursor);
      } catch (BadRequestException refused) {
        assertThat(refused.parameter()).isEqualTo("cursor");
      }
    }
  }

  /** The whole way in, from telling the format to the last statement. */
  private static void format(byte[] bytes) {
    Warnings warnings = new Warnings();
    try (StagingStore stage = new StagingStore(SCRATCH)) {
      InputReader.Outcome outcome =
          new InputReader(RULES, Map.of(), null, warnings)
              .read(
                  List.of(Input.of("input", new ByteArrayInputStream(bytes))),
                  new StatementIntake(CODES, new IdTerms(""), stage, SCRATCH, warnings),
                  false,
                  1,
                  Progress.NONE);
      outcome
          .errors()
          .forEach(
              error ->
                  assertThat(error).startsWith("input").doesNotContain("\n", "unexpected fault"));
    }
  }

  /** The fast paths and the cuts, beside a reading of the whole. */
  private static void pieces(String text) {
    String syntax = text.contains(":RDF") ? "rdf" : "nt";
    byte[] valid = text.getBytes(UTF_8);
    assertThat(PieceReading.statements(syntax, valid, 200, 1))
        .isEqualTo(PieceReading.statements(syntax, valid, PieceReading.WHOLE, 1));
  }

  /** The name sends whatever has no other format to the parser of binary MARC. */
  private static void marc(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    assertThat(new Marc8(false).decode(text)).hasSizeLessThanOrEqualTo(text.length());
    List<Input> input = List.of(Input.of("input.mrc", new ByteArrayInputStream(bytes)));
    for (String error : MARC.read(input, ReadResult.of(""), true, 1, Progress.NONE).errors()) {
      assertThat(error).startsWith("input.mrc").doesNotContain("\n", "unexpected fault");
    }
  }

  private static String text(byte[] bytes) {
    return new String(bytes, UTF_8);
  }

  /** Built only for the target that needs it. */
  private static final class Sample {
    static final Path FOLDER = Path.of("target", "fuzz", "index");
    static final Titledex INDEX = Titledex.open(FOLDER);

    static {
      INDEX.index(new IndexRequest(List.of(Input.of(Path.of("testdata/catalog")))).replace(true));
    }
  }
}
