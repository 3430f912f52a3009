package org.titledex.input.marc;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.input.marc.MarcSample.book;
import static org.titledex.input.marc.MarcSample.bytes;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.input.ReadResult;

/** The five forms of MARC, whole and damaged. */
class MarcFormsTest {
  private static final MarcSample A =
      book(
          "001 a",
          "008 240101s1998    xx                  fre d",
          "100 1 $aÉlie, Zoé.",
          "245 13$aLe café :$broman");
  private static final MarcSample B = book("001 b", "245 00$aSalt roads");
  private static final MarcSample C = book("001 c", "245 00$aThe weir");
  private static final List<String> BOTH = read(A.binary(), B.binary()).statements();

  static Stream<String> textForms() {
    return Stream.of(
        A.marcEdit() + B.marcEdit(),
        (A.marcEdit() + B.marcEdit()).replace("\n\n", "\n").replace("é", "{eacute}"),
        (A.marcEdit() + B.marcEdit()).replace(' ', '\u00A0').replace("nam", "NAM"),
        (A.marcEdit() + B.marcEdit()).replace("Salt roads", "Salt\n  roads"),
        A.aleph(1) + B.aleph(2),
        "<collection>" + A.xml() + B.xml() + "</collection>",
        "<?xml version='1.0'?>" + A.xml() + "<?xml version='1.0'?>" + B.xml(),
        "[" + A.json() + ",\n" + B.json() + "]",
        "{\"records\": [{\"content\": " + A.json() + "}, {\"content\": " + B.json() + "}]}",
        A.json() + "\n" + B.json() + "\n");
  }

  @ParameterizedTest
  @MethodSource("textForms")
  void everyFormGivesTheSameStatementsHoweverItIsSaved(String text) throws IOException {
    for (byte[] saved :
        List.of(
            text.getBytes(UTF_8),
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.getBytes(UTF_16),
            ReadResult.zip(Map.of("export.txt", text.getBytes(UTF_8))))) {
      ReadResult reading = ReadResult.of("export.dat", saved);
      assertThat(reading.statements().stream().map(line -> line.replace("e\u0301", "é")))
          .containsExactlyElementsOf(BOTH);
      assertThat(reading.warnings()).isEmpty();
    }
    assertThat(BOTH).contains("begin urn:marc:a#Work", "_:5 mainTitle \"Le café :\"");
  }

  @Test
  void theOtherSpellingOfMarcInJsonIsRead() {
    String json =
        """
        {"leader": "00000nam a2200000 a 4500", "controlfield": [{"tag": "001", "data": "b"}],
         "datafield": [{"tag": "245", "ind": "00", "subfield": [{"code": "a", "data": "Salt roads"}]}]}
        """;
    assertThat(ReadResult.of(json).statements()).isEqualTo(read(B.binary()).statements());
  }

  @Test
  void terminatorsCountForMoreThanLengths() {
    String a = A.binary();
    String shortDirectory =
        a.substring(0, 24)
            + a.substring(24, 72).replaceAll("(...).{9}", "$1000100000")
            + a.substring(72);
    for (String file :
        List.of(
            "99999" + a.substring(5) + B.binary(),
            "     " + a.substring(5) + B.binary(),
            shortDirectory + B.binary(),
            "\u00EF\u00BB\u00BF" + a + "\r\n" + B.binary() + "\r\n\0\0\u001A",
            a.replace("\u001D", "") + B.binary().replace("\u001D", ""),
            a.replace("\u001E\u001D", "\u001D") + B.binary())) {
      ReadResult reading = read(file);
      assertThat(reading.statements()).isEqualTo(BOTH);
      assertThat(reading.warnings()).isEmpty();
    }
  }

  @Test
  void aBadRecordCostsOnlyItselfAndIsNamed() {
    for (String bad : List.of(C.binary().substring(0, 55), C.binary().replace("245001", "2450"))) {
      ReadResult reading = read(A.binary(), bad, B.binary());
      assertThat(reading.statements()).isEqualTo(BOTH);
      assertThat(reading.warnings())
          .containsExactly(
              "unreadable record left out: in: record 2 (001 c): its directory does not fit its fields");
    }
    ReadResult lines =
        ReadResult.of(A.json() + "\n" + C.json().replace(":[", "[") + "\n" + B.json());
    assertThat(lines.statements()).isEqualTo(BOTH);
    assertThat(lines.warnings()).singleElement().asString().contains("line 2: record 2 (001 c)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Rod & line", "a < b", "&nbsp;", "&#0;", "<i>open", "</b>", "<x y='>"})
  void badXmlInARecordCostsOnlyThatRecord(String title) {
    String bad = book("001 c", "245 00$a" + title, "500   $a" + "note ".repeat(9000)).xml();
    String records = bad + A.xml() + bad + B.xml() + bad;
    String prefixed =
        records
            .replace(" xmlns='http://www.loc.gov/MARC21/slim'", "")
            .replaceAll("<(/?)(?=[a-z]{5})", "<$1m:");
    for (String file :
        List.of(
            "<collection>" + records + "</collection>",
            "<m:collection xmlns:m='http://www.loc.gov/MARC21/slim'>"
                + prefixed
                + "</m:collection>")) {
      ReadResult reading = ReadResult.of(file);
      assertThat(reading.statements()).isEqualTo(BOTH);
      assertThat(reading.warnings())
          .hasSize(3)
          .element(1)
          .asString()
          .startsWith("unreadable record left out: in, line 8: record 3 (001 c): at line 9, ");
    }
  }

  @Test
  void xmlThatIsCutOrLacksAnEndTagIsAnError() {
    String start = "<collection>" + A.xml() + B.xml();
    for (String rest :
        List.of(C.xml().substring(0, 200), C.xml().replace("</record>", "") + C.xml())) {
      ReadResult reading = ReadResult.of(start + rest);
      assertThat(reading.kept()).isEqualTo(BOTH);
      assertThat(reading.outcome.errors()).singleElement().asString().contains("record 3 (001 c)");
    }
  }

  @Test
  void aDamagedLineIsNotTakenForTheRestOfTheFieldBeforeIt() {
    ReadResult reading = ReadResult.of(A.marcEdit() + B.marcEdit().strip() + "\n246  3\\$aOther\n");
    assertThat(reading.statements()).isEqualTo(BOTH);
    assertThat(reading.warnings()).singleElement().asString().contains("(001 b): line 10");
  }

  @Test
  void aFileCutAnywhereInARecordIsAnErrorThatKeepsTheWholeRecords() {
    String last = C.binary();
    for (int length = 1; length < last.length() - 2; length++) {
      ReadResult reading = read(A.binary(), B.binary(), last.substring(0, length));
      assertThat(reading.kept()).isEqualTo(BOTH);
      assertThat(reading.outcome.errors())
          .as("at %d", length)
          .singleElement()
          .asString()
          .contains("record 3", "byte " + (A.binary() + B.binary()).length(), "cut short");
    }
  }

  @Test
  void aFileOfNothingButBadRecordsIsAnError() {
    assertThat(ReadResult.of("export.mrc", bytes("Export failed: no licence")).error())
        .startsWith("export.mrc: no MARC record can be read; record 1");
  }

  @Test
  void authorityAndHoldingsRecordsAreCountedAndDeleteNothing() {
    MarcSample authority = new MarcSample("00000dz  a2200000n  4500", List.of("001 a"));
    MarcSample holdings =
        new MarcSample("00000ny  a2200000   4500", List.of("001 h", "852   $bMain"));
    ReadResult reading = read(A.binary(), authority.binary(), holdings.binary(), B.binary());
    assertThat(reading.statements()).isEqualTo(BOTH);
    assertThat(reading.warnings())
        .containsExactly(
            "authority record passed over: in: record 2 (001 a)",
            "holdings record passed over: in: record 3 (001 h)");
  }

  @Test
  void aDeletedRecordIsWithdrawn() {
    MarcSample stub = new MarcSample("00000dam a2200000 a 4500", List.of("001 ocm 12/3 "));
    assertThat(read(stub.binary()).statements())
        .containsExactly("delete urn:marc:ocm%2012%2F3#Work");
    assertThat(ReadResult.of("000000007 DEL   L $$aY\n").statements())
        .containsExactly("delete urn:marc:000000007#Work");
  }

  @Test
  void aRecordWithNoNumberHasOneIdInEveryFormAndExport() {
    MarcSample monday = book("005 20240101", "245 00$aCafé", "952   $l3");
    MarcSample tuesday = book("005 20240102", "245 00$aCafe\u0301", "952   $l4");
    String first = read(monday.binary()).statements().get(0);
    assertThat(ReadResult.of(tuesday.xml()).statements().get(0)).isEqualTo(first);
    assertThat(read(book("245 00$aCafé", "300   $a2 v.").binary()).statements().get(0))
        .isNotEqualTo(first);
  }

  @Test
  void aLargeFileComesInOrderThoughItsBatchesAreShared() {
    String filler = "500   $a" + "note ".repeat(60);
    String file =
        IntStream.range(0, 3000)
            .mapToObj(n -> book("001 " + n, "245 00$aTitle", filler).binary())
            .collect(joining());
    ReadResult reading = read(file);
    assertThat(reading.statements().stream().filter(line -> line.startsWith("begin")))
        .containsExactlyElementsOf(
            IntStream.range(0, 3000).mapToObj(n -> "begin urn:marc:" + n + "#Work").toList());
    assertThat(reading.outcome.files()).isOne();
  }

  private static ReadResult read(String... records) {
    return ReadResult.of("in", bytes(records));
  }
}
