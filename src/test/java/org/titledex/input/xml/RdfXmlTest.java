package org.titledex.input.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.input.ReadResult.XML_START;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.input.ReadResult;
import org.titledex.input.parsing.StatementSink;

class RdfXmlTest {
  private static final String A = "<rdf:Description rdf:about='http://example.org/a'>";
  private static final String END = "</rdf:Description></rdf:RDF>";

  @Test
  void readsTheShortFormsOfTheSyntax() {
    String body =
        """
        <ex:title rdf:type='http://example.org/Title' ex:text='A' xml:lang='en'/>
        <ex:note rdf:parseType='Resource'><ex:text>one<!-- --> <?pi?>two</ex:text></ex:note>
        <ex:parts rdf:parseType='Collection'><rdf:Description rdf:nodeID='p'/></ex:parts>
        <ex:first rdf:nodeID='p'/>
        <ex:count xml:lang='en' rdf:datatype='urn:int'>4</ex:count>
        <ex:scope rdf:parseType='Literal'><p class='c'><b>A</b> <i>&amp;</i></p></ex:scope>
        <ex:unwanted><ex:Work about='http://example.org/b'/></ex:unwanted>
        """;
    assertThat(ReadResult.of(XML_START + A + body + END).statements())
        .containsExactly(
            "_:1 text \"A\"@en",
            "_:1 type ex:Title",
            "ex:a title _:1",
            "ex:a note _:2",
            "_:2 text \"one two\"",
            "ex:a parts _:3",
            "_:3 first _:4",
            "_:3 rest " + StatementSink.RDF + "nil",
            "ex:a first _:4",
            "ex:a count \"4\"",
            "ex:a scope \"<p class=\"c\"><b>A</b> <i>&amp;</i></p>\"",
            "ex:b type ex:Work");
  }

  @Test
  void findsRdfInAHarvestEnvelopeOrWithNoRootElement() {
    String record =
        "<record><header>x</header>" + XML_START + A + "<ex:title>A</ex:title>" + END + "</record>";
    assertThat(
            ReadResult.of("<OAI-PMH xmlns='urn:oai'>" + record + record + "</OAI-PMH>")
                .statements())
        .containsExactly("ex:a title \"A\"", "ex:a title \"A\"");
    assertThat(
            ReadResult.of(
                    "<ex:Work xmlns:ex='http://example.org/' xmlns:rdf='"
                        + StatementSink.RDF
                        + "' rdf:about='urn:a'/>")
                .statements())
        .containsExactly("urn:a type ex:Work");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<ex:title>A & B</ex:title>|must be written &amp;",
        "<ex:title>A</ex:name>|found </ex:name> where </ex:title> should",
        "<ex:title>A&nbsp;B</ex:title>|nbsp",
        "<dc:title>A</dc:title>|prefix"
      })
  void aFaultIsNamedByLineAndCause(String fault, String cause) {
    assertThat(ReadResult.of("\n" + XML_START + A + "\n" + fault + "\n" + END).error())
        .startsWith("in, line 4: ")
        .contains(cause);
  }

  @Test
  void markupAndStrayControlsInATitleCostNoWords() {
    ReadResult reading =
        ReadResult.of(
            XML_START
                + A
                + "<ex:title><i>Homo</i> <i>sapiens</i> and H<sub>2</sub>O<br/>today</ex:title>"
                + "<ex:title>Salt\u000Broads</ex:title>"
                + END);
    assertThat(reading.statements())
        .containsExactly("ex:a title \"Homo sapiens and H2O  today\"", "ex:a title \"Salt roads\"");
    assertThat(reading.warnings()).singleElement().asString().contains("U+000B", "Salt");
  }

  @Test
  void aPropertyMayHoldSeveralNodesOrAQuotedStatement() {
    String body =
        "<ex:part><ex:A rdf:about='urn:b'/><ex:A rdf:about='urn:c'/></ex:part>"
            + "<rdf:reifies rdf:parseType='Triple' rdf:version='1.2'>"
            + A
            + "<ex:title>Only quoted</ex:title></rdf:Description></rdf:reifies>";
    assertThat(ReadResult.of(XML_START + A + body + END).statements())
        .containsExactly(
            "ex:a part urn:b", "urn:b type ex:A", "ex:a part urn:c", "urn:c type ex:A");
  }

  @Test
  void aLinkThatIsWrittenWithAboutIsAWarning() {
    String body = "<ex:part rdf:about='urn:b'/><ex:title rdf:ID='said'>A</ex:title>";
    assertThat(ReadResult.of(XML_START + A + body + END).warnings())
        .containsExactly(
            "attribute left out: a property takes rdf:resource, not rdf:about: in, line 2: urn:b");
  }

  @Test
  void aMalformedLanguageTagIsMended() {
    ReadResult reading =
        ReadResult.of(XML_START + A + "<ex:title xml:lang='eng.'>A</ex:title>" + END);
    assertThat(reading.statements()).containsExactly("ex:a title \"A\"@eng");
    assertThat(reading.warnings()).containsExactly("malformed language tag: in, line 2: \"eng.\"");
  }

  @Test
  void internalEntitiesWorkHoweverOftenUsed() {
    String uses = "<ex:unwanted rdf:resource='&ex;b'/>".repeat(110_000);
    String text =
        "<!DOCTYPE rdf:RDF [<!ENTITY ex 'http://example.org/'><!ENTITY c '&ex;c'>]>"
            + XML_START
            + A
            + uses
            + "<ex:see rdf:resource='&c;'/>"
            + END;
    assertThat(ReadResult.of(text).statements()).containsExactly("ex:a see ex:c");
  }

  @Test
  void nothingOutsideTheDocumentIsRead(@TempDir Path folder) throws IOException {
    URI dtd = Files.writeString(folder.resolve("outside.dtd"), "<!ENTITY e 'outside'>").toUri();
    URI text = Files.writeString(folder.resolve("outside.txt"), "outside").toUri();
    String using = XML_START + A + "<ex:title>&e;</ex:title>" + END;
    for (String doctype :
        List.of(
            "[<!ENTITY e SYSTEM '" + text + "'>]",
            "SYSTEM '" + dtd + "'",
            "[<!ENTITY % p SYSTEM '" + dtd + "'> %p;]")) {
      assertThat(ReadResult.of("<!DOCTYPE rdf:RDF " + doctype + ">" + using).error())
          .contains("entity");
    }
    assertThat(
            ReadResult.of("<!DOCTYPE rdf:RDF SYSTEM '" + dtd + "'>" + using.replace("&e;", "A"))
                .statements())
        .containsExactly("ex:a title \"A\"");
  }
}
