package org.titledex.input.turtle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.input.ReadResult.TURTLE_START;
import static org.titledex.input.ReadResult.titled;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.input.ReadResult;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.StatementSink;

class TurtleAndTriplesTest {
  private static final String A_TITLE = "<http://example.org/a> <http://example.org/title> ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        A_TITLE + "\"never closed .",
        A_TITLE + "\"an \"inner\" quote\" .",
        A_TITLE + "\"no full stop\"",
        A_TITLE + "\"bad \\q escape\" .",
        A_TITLE + "\"wrong end\" ;",
        "\"literal\" <http://example.org/title> \"subject\" .",
        "Fatal error: out of memory"
      })
  void aBadLineCostsThatLine(String bad) {
    ReadResult reading = ReadResult.of(titled("a", "A") + bad + "\n" + titled("b", "B"));
    assertThat(reading.statements()).containsExactly("ex:a title \"A\"", "ex:b title \"B\"");
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .startsWith("unreadable line left out: in, line 2: ");
  }

  @Test
  void aFileOfNothingButBadLinesIsAnError() {
    assertThat(ReadResult.of("a.nt", "one\ntwo\n".getBytes(UTF_8)).error())
        .startsWith("a.nt, line 1: ");
  }

  @Test
  void graphNamesAreDropped() {
    assertThat(
            ReadResult.of(A_TITLE + "\"A\" <urn:g> .\n" + A_TITLE + "_:b.1 _:g . # odd\n")
                .statements())
        .containsExactly("ex:a title \"A\"", "ex:a title _:1");
    assertThat(
            ReadResult.of(TURTLE_START + "ex:g { ex:a ex:title 'A' } { ex:a ex:rank 2, true }")
                .statements())
        .containsExactly("ex:a title \"A\"", "ex:a rank \"2\"", "ex:a rank \"true\"");
  }

  @Test
  void turtleThatStartsLikeNTriplesIsStillTurtle() {
    String start = (A_TITLE + "_:t .\n").repeat(60);
    assertThat(ReadResult.of(start + "_:t <urn:x/p> 'B' ;\n <urn:x/q> 'C' .").statements())
        .endsWith("_:1 p \"B\"", "_:1 q \"C\"");
    assertThat(ReadResult.of(start + TURTLE_START + "no:a ex:b 1 .").error())
        .startsWith("in, line 62: ");
    ReadResult wrapped = ReadResult.of(start + "<urn:b>\n  <urn:x/p>\n  'B' .\n" + start);
    assertThat(wrapped.statements()).hasSize(121).contains("urn:b p \"B\"");
    assertThat(wrapped.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TURTLE_START + "<< ex:a ex:title 'Q' >> ex:unwanted 1 . ex:a ex:title 'A' .",
        "VERSION '1.2' PREFIX ex: <http://example.org/> << ex:a ex:b 1 ~ ex:r >> . ex:a ex:title 'A' .",
        TURTLE_START
            + "ex:g { << ex:a ex:b 1 >> ex:unwanted 1 } ex:a ex:title 'A' {| ex:unwanted 2 |} .",
        TURTLE_START
            + "ex:a ex:unwanted << ex:a ex:title 'Q' >>, <<( ex:a ex:title 'Q' )>>; ex:title 'A' .",
        "<urn:r> <urn:x/about> <<( " + A_TITLE + "\"Q\" )>> .\n" + A_TITLE + "\"A\" ."
      })
  void aStatementAboutAStatementCostsNothingAndAssertsNothing(String text) {
    ReadResult reading = ReadResult.of(text);
    assertThat(reading.statements())
        .filteredOn(line -> line.contains(" title "))
        .containsExactly("ex:a title \"A\"");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void aLastLineThatIsCutHasAWarningOfItsOwn() {
    assertThat(ReadResult.of(titled("a", "A") + titled("b", "B") + A_TITLE + "\"Cu").warnings())
        .singleElement()
        .asString()
        .startsWith("file ends in the middle of a line: in, line 3: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ex:a ex:title "A .        | a string has no closing quotation mark
          ex:a ex:title "A" ex:b    | does not end with a full stop
          ex:a title "A" .          | the word "title" needs a prefix
          ex:a ex:title "C:\\q" .    | a backslash starts no known escape
          ex:a ex:see <urn:b .      | an IRI has no closing >
          @prefix dc <urn:dc> .     | a prefix is declared as in
          ex:a ex:title ; .         | this is not valid Turtle
          """)
  void aFaultIsNamedInOurOwnWords(String line, String cause) {
    assertThat(ReadResult.of(TURTLE_START + line + "\nex:z ex:title 'Z' .").error())
        .startsWith("in, line ")
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource({"en_GB, @en-gb", "en-, @en", "eng., @eng", "français, ''", "'', ''"})
  void aMalformedLanguageTagCostsAWarning(String tag, String mended) {
    for (String text :
        List.of(
            TURTLE_START + "ex:a ex:title \"A\"@" + tag + " .",
            "\n" + A_TITLE + "\"A\"@" + tag + " .")) {
      ReadResult reading = ReadResult.of(text);
      assertThat(reading.statements()).containsExactly("ex:a title \"A\"" + mended);
      assertThat(reading.warnings())
          .containsExactly("malformed language tag: in, line 2: \"" + tag + '"');
    }
  }

  @Test
  void aMalformedIriIsMendedAlikeInEveryFormat() {
    String iri = "http://example.org/study score|2 ";
    for (String text :
        List.of(
            "<" + iri + "> <http://example.org/title> \"A\" .",
            TURTLE_START + "<" + iri + "> ex:title 'A' .",
            ReadResult.XML_START
                + "<rdf:Description rdf:about='"
                + iri
                + "' ex:title='A'/></rdf:RDF>",
            "{" + ReadResult.CONTEXT + ", \"@id\": \"" + iri + "\", \"title\": \"A\"}")) {
      ReadResult reading = ReadResult.of(text);
      assertThat(reading.statements()).containsExactly("ex:study%20score%7C2 title \"A\"");
      assertThat(reading.warnings())
          .singleElement()
          .asString()
          .startsWith("malformed IRI: in, line ");
    }
  }

  @Test
  void aLongIriFullOfSpacesIsLeftOutWithAWarning() {
    ReadResult reading =
        ReadResult.of(TURTLE_START + "ex:a ex:see <" + "a ".repeat(500_000) + ">, ex:b .");
    assertThat(reading.statements()).containsExactly("ex:a see ex:b");
    assertThat(reading.warnings())
        .anyMatch(warning -> warning.contains("an IRI is longer than 2000"));
  }

  @Test
  void turtleThatStopsInMidStatementIsSuspect() {
    assertThat(ReadResult.of(TURTLE_START + "ex:a ex:title 'A.' ; # more.").warnings())
        .singleElement()
        .asString()
        .contains("truncated");
  }

  @Test
  void aMalformedDateIsKeptWithAWarning() {
    String date = "^^<http://www.w3.org/2001/XMLSchema#date> .\n";
    ReadResult reading =
        ReadResult.of(A_TITLE + "\"1999-12-31\"" + date + A_TITLE + "\"31/12/99\"" + date);
    assertThat(reading.statements()).hasSize(2);
    assertThat(reading.warnings()).containsExactly("malformed date: in, line 2: \"31/12/99\"");
  }

  @Test
  void syntaxInsideStringsCommentsAndNamesIsJustText() {
    String brackets = "[(".repeat(DocumentLimits.NESTING);
    String text =
        TURTLE_START
            + "# it's "
            + brackets
            + "\nex:o\\'b ex:title '\\'@x_y "
            + brackets
            + "', '''a''@x_y'''@en, \"\"@de .";
    assertThat(ReadResult.of(text).statements())
        .containsExactly(
            "ex:o'b title \"'@x_y " + brackets + '"',
            "ex:o'b title \"a''@x_y\"@en",
            "ex:o'b title \"\"@de");
  }

  @Test
  void theFastPathAgreesWithJena() {
    Random random = new Random(7);
    String[] resources = {
      "<urn:a>", "<urn:ab>", "<http://example.org/é#1>", "_:a", "_:a-1", "_:a.b", "<relative>"
    };
    String[] predicates = {"<urn:x/p>", "<urn:x/unwanted>", "<" + StatementSink.TYPE + ">"};
    String[] literals = {
      "\"\"", "\"a\\\\\"", "\"\\\"\\t\\U0001F600\"@en-GB", "\"1\"^^<urn:int>", "\"# .\"@ar--rtl"
    };
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      for (String[] terms :
          List.of(resources, predicates, random.nextBoolean() ? resources : literals)) {
        lines
            .append(terms[random.nextInt(terms.length)])
            .append(random.nextInt(9) == 0 ? "\t " : " ");
      }
      lines.append(random.nextBoolean() ? ".\n" : ".\r\n");
    }
    assertThat(ReadResult.of(lines.toString()).statements())
        .hasSizeGreaterThan(1500)
        .isEqualTo(ReadResult.of(TURTLE_START + lines).statements());
  }
}
