package org.titledex.input.marc.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.Settings;
import org.titledex.Titledex;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Identifier;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.SearchRequest;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.rules.Rules;

/** What each field becomes in a real index. */
class MarcFieldsTest {
  private static final String LEADER = "=LDR  00000nam a2200000 a 4500\n";
  private static final String MORE =
      LEADER
          + """
          =001  titles
          =020  \\\\$a0-00-000000-0 (pbk.)
          =024  7\\$a10.1000/weir$2doi
          =035  \\\\$a(OCoLC)ocm00012345
          =041  0\\$aengwel
          =245  00$aA is for anchor$h[electronic resource] =$bA am angor.$nPart 2,$pKnots
          =242  14$aThe anchor alphabet
          =247  10$aAnchors away
          =505  00$gv. 1.$tBowline /$rA. Renwick --$gv. 2.$tSheet bend (12:30)
          =700  1\\$aRenwick, Ada,$eeditor.
          =700  12$aOther, Ann.$tHitches.
          =740  42$aThe reef knot.
          =740  0\\$aSea letters.

          """
          + LEADER
          + """
          =001  series
          =245  00$aSalt roads.
          =490  0\\$aHarbour papers,$x0000-0019 ;$v31.$aDredging series ;$vno. 4
          =490  0\\$aCollection Marées, 104.
          =490  0\\$aLives, 1200-1501
          =800  1\\$aRenwick, Ada.$tCollected works ;$vv. 3.

          =LDR  00000nam0 2200000   450
          =001  embedded
          =200  1\\$aLe sel$hTome 2$iLes routes$dSalt$fYvonne Kerbrat
          =327  1\\$aLa saline$aLe grenier
          =410  \\0$1001x1$12001 $aQue sais-tu$v12$1011  $a0000-0019
          =512  1\\$aSel de mer
          =702  \\1$aLe Goff$bAnne$f1950-
          """;

  private static Titledex index;

  @BeforeAll
  static void build(@TempDir Path folder) {
    index = Titledex.open(folder);
    List<Input> inputs =
        List.of(
            Input.of(Path.of("testdata/catalog/marc21.mrk")),
            Input.of(Path.of("testdata/catalog/unimarc.xml")),
            text(MORE));
    assertThat(index.index(new IndexRequest(inputs).strict(true)).committed()).isTrue();
  }

  @AfterAll
  static void close() {
    index.close();
  }

  @Test
  void aBookHasItsTitleAndFacts() {
    CatalogRecord book = record("td0001");
    assertThat(index.record("urn:marc:td0001#Instance")).contains(book);
    assertThat(book.titles())
        .extracting(Title::text, Title::filing, Title::label)
        .containsExactly(
            tuple("The eel weir : a novel", "eel weir : a novel", null),
            tuple("Old eel weir", "Old eel weir", "cover"));
    assertThat(book.creators()).containsExactly("Renwick, Ada, 1961-");
    assertThat(book.date()).isEqualTo("2019");
    assertThat(book.languages()).containsExactly("en");
    assertThat(book.edition()).isEqualTo("Second edition");
    assertThat(book.publisher()).isEqualTo("Staithe Press");
    assertThat(book.formats()).containsExactly("book");
    assertThat(book.descriptions()).singleElement().asString().contains("lock keeper");
    assertThat(book.series())
        .extracting(SeriesEntry::name, SeriesEntry::number, SeriesEntry::authorizedName)
        .containsExactly(tuple("Staithe fiction", "no. 12", "Staithe fiction series"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          td0002   | UNIFORM     | Short stories. Selections
          td0002   | CONTAINED   | A lantern for the dredger
          td0003   | MAIN        | Паром через Оку : повесть
          td0004   | ABBREVIATED | J. tidal mill stud
          td0004   | KEY         | Journal of tidal mill studies
          td0004   | FORMER      | Sluice and wheel
          td0005   | CONTAINED   | Chansons du halage
          titles   | PARALLEL    | A am angor
          titles   | VARIANT     | The anchor alphabet
          titles   | FORMER      | Anchors away
          titles   | CONTAINED   | Bowline
          titles   | CONTAINED   | Sheet bend
          titles   | CONTAINED   | Hitches
          titles   | CONTAINED   | The reef knot
          titles   | VARIANT     | Sea letters
          embedded | MAIN        | Le sel. Tome 2, Les routes
          embedded | PARALLEL    | Salt
          embedded | CONTAINED   | Le grenier
          embedded | VARIANT     | Sel de mer
          """)
  void everyKindOfTitleIsReadAndFound(String number, TitleKind kind, String text) {
    assertThat(record(number).titles())
        .extracting(Title::kind, Title::text)
        .contains(tuple(kind, text));
    assertThat(index.search(new SearchRequest(text)).hits())
        .anyMatch(hit -> hit.id().equals(record(number).id()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          titles | A is for anchor : A am angor. Part 2, Knots   | ebook
          td0003 | Parom cherez Oku : povestʹ                    | book
          td0004 | Journal of tidal mill studies                 | serial
          td0005 | écluse et autres mélodies                     | audio
          td0006 | moulins à marée du Morbihan : un inventaire   | book
          """)
  void theCataloguerDecidesTheFilingAndTheFormat(String number, String filing, String format) {
    assertThat(record(number).titles().get(0).filing()).isEqualTo(filing);
    assertThat(record(number).formats()).containsExactly(format);
  }

  @Test
  void readsIdentifiersLanguagesAndOnlyTheRecordsOwnCreators() {
    CatalogRecord record = record("titles");
    assertThat(record.identifiers())
        .extracting(Identifier::type, Identifier::value)
        .containsExactlyInAnyOrder(
            tuple("isbn", "0-00-000000-0"), tuple("doi", "10.1000/weir"), tuple("oclc", "12345"));
    assertThat(record.languages()).containsExactly("en", "cy");
    assertThat(record.creators()).containsExactly("Renwick, Ada");
    assertThat(record("embedded").creators()).containsExactly("Le Goff, Anne, 1950-");
  }

  @Test
  void eachSeriesKeepsItsOwnNumber() {
    assertThat(record("series").series())
        .extracting(SeriesEntry::name, SeriesEntry::number, SeriesEntry::issn)
        .containsExactlyInAnyOrder(
            tuple("Harbour papers", "31", "0000-0019"),
            tuple("Dredging series", "no. 4", null),
            tuple("Collection Marées", "104", null),
            tuple("Lives, 1200-1501", null, null),
            tuple("Renwick, Ada. Collected works", "v. 3", null));
    assertThat(record("embedded").series())
        .extracting(SeriesEntry::name, SeriesEntry::number, SeriesEntry::issn)
        .containsExactly(tuple("Que sais-tu", "12", "0000-0019"));
  }

  @Test
  void aLibraryAddsItsOwnFields(@TempDir Path folder) throws IOException {
    Path local = Files.createDirectories(folder.resolve("config/index-config/marc"));
    Files.writeString(
        local.resolve("local.txt"),
        "999 id text=$c\n952 popularity count=$l\n940 variant main=$a\n");
    String marc =
        LEADER
            + "=001  x\n=245  00$aNeap\n=940  \\\\$aLow water\n=952  \\\\$l3\n=952  \\\\$l4\n=999  \\\\$c77\n";
    try (Titledex own =
        Titledex.open(Settings.folder(folder.resolve("index")).config(folder.resolve("config")))) {
      own.index(new IndexRequest(List.of(text(marc))).base("https://library.example/"));
      CatalogRecord record = own.record("https://library.example/77#Work").orElseThrow();
      assertThat(record.titles()).extracting(Title::text).containsExactly("Neap", "Low water");
      assertThat(record.popularity()).isEqualTo(7);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "952 loans count=$l|no shape is called loans",
        "952 popularity total=$l|total=$l fills no slot; popularity has count",
        "952 popularity count=$|is no text of a field",
        "952 popularity count=$l~(|is not a regular expression",
        "952 identifier class=my:Barcode value=$p|my:Barcode has no declared prefix",
        "loans 952|a row starts with tags",
        "shape mine Work bf:note [ rdfs:label ?text|lacks a value or a ]"
      })
  void aFaultInTheTableIsNamedByLine(String row, String cause) {
    assertThatThrownBy(() -> new FieldTable(Rules.of(Map.of("index-config/marc/local.txt", row))))
        .hasMessageStartingWith("index-config/marc/local.txt, line 1: ")
        .hasMessageContaining(cause);
  }

  @Test
  void aRecordIsReplacedWholeAndDeletedInTheOrderSent(@TempDir Path folder) {
    String first = LEADER + "=001  1\n=245  14$aThe weir\n=250  \\\\$a2nd ed.\n=490  0\\$aRivers\n";
    String second = LEADER + "=001  1\n=245  14$aThe weirs\n";
    String deleted = LEADER.replace("nam", "dam") + "=001  1\n";
    try (Titledex own = Titledex.open(folder)) {
      own.index(new IndexRequest(List.of(text(first))));
      own.index(new IndexRequest(List.of(text(deleted + first), text(second))));
      CatalogRecord record = own.record("urn:marc:1#Work").orElseThrow();
      assertThat(record.titles()).extracting(Title::text).containsExactly("The weirs");
      assertThat(record.series()).isEmpty();
      assertThat(record.edition()).isNull();
      assertThat(own.index(new IndexRequest(List.of(text(first + deleted)))).removed()).isOne();
      assertThat(own.status().records()).isZero();
    }
  }

  @Test
  void checkNamesTheField() {
    String marc =
        LEADER
            + """
            =001  1
            =020  \\\\$a9781900000010
            =245  12$aAnchors /$cAda Renwick.
            =490  0\\$aHarbour papers,$x0000-0010 ;$v31
            """;
    List<String> found = new ArrayList<>();
    Titledex.check(
        new IndexRequest(List.of(text(marc))),
        null,
        finding -> found.add(finding.rule() + ": " + finding.message()));
    assertThat(found)
        .containsExactlyInAnyOrder(
            "bad-isbn: field 020: \"9781900000010\" is not an ISBN",
            "non-sort-count: field 245: \"Anchors\": non-sort count 2 cuts a word",
            "bad-issn: field 490: \"0000-0010 ;\" has a wrong check digit");
  }

  private static CatalogRecord record(String number) {
    return index.record("urn:marc:" + number + "#Work").orElseThrow();
  }

  private static Input text(String marc) {
    return Input.of("export.mrk", new ByteArrayInputStream(marc.getBytes(UTF_8)));
  }
}
