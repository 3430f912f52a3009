package org.titledex.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.input.ReadResult.XML_START;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.titledex.input.parsing.StatementSink;

/** RDF/XML and MARCXML inside other XML, and XML documents that follow each other. */
class EnvelopeTest {
  private static final String NAMESPACES =
      " xmlns:rdf='" + StatementSink.RDF + "' xmlns:ex='http://example.org/'";
  private static final String LABELLED =
      "<rdf:Description rdf:nodeID='b0'><ex:title>A</ex:title></rdf:Description>";
  private static final String MARC =
      "<m:record xmlns:m='http://www.loc.gov/MARC21/slim'><m:leader>00000nam</m:leader>"
          + "<m:datafield tag='245' ind1='0' ind2='0'><m:subfield code='a'>A</m:subfield>"
          + "</m:datafield></m:record>";

  @Test
  void joinedDocumentsAreAllReadAndKeepTheirBlankNodesApart() {
    String one =
        "\uFEFF<?xml version='1.0' encoding='UTF-8'?>\n" + XML_START + LABELLED + "</rdf:RDF>\n";
    assertThat(ReadResult.of(one + one).statements())
        .containsExactly("_:1 title \"A\"", "_:2 title \"A\"");
    assertThat(ReadResult.of(one + one.substring(0, 150)).error()).contains("truncated");
  }

  @Test
  void eachItemOfAHarvestIsOneWholeRecord() {
    String dc =
        "<dc xmlns='http://www.openarchives.org/OAI/2.0/oai_dc/'><ex:title xml:lang='fr'>D</ex:title></dc>";
    String deleted =
        "<record><header status='deleted'><identifier>oai:x:5</identifier></header><metadata>"
            + LABELLED
            + "</metadata></record>";
    ReadResult reading =
        ReadResult.of(
            reply(
                item(1, "<rdf:RDF>" + LABELLED + "</rdf:RDF>")
                    + item(2, LABELLED)
                    + item(3, "<ex:Work/>")
                    + item(4, dc)
                    + deleted));
    assertThat(reading.statements())
        .containsExactly(
            "begin oai:x:1",
            "_:1 title \"A\"",
            "begin oai:x:2",
            "_:2 title \"A\"",
            "begin oai:x:3",
            "_:3 type ex:Work",
            "begin oai:x:4",
            "oai:x:4 title \"D\"@fr",
            "delete oai:x:5");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void marcRecordsAndDeletionsKeepTheirOrder() {
    String deleted =
        "<record><header status='deleted'><identifier>oai:x:1</identifier></header></record>";
    List<String> statements = ReadResult.of(reply(deleted + item(1, MARC) + deleted)).statements();
    assertThat(statements)
        .startsWith(
            "delete oai:x:1",
            "begin oai:x:1",
            "urn:marc:oai%3Ax%3A1#Work type http://id.loc.gov/ontologies/bibframe/Work")
        .endsWith("delete oai:x:1");
  }

  @Test
  void aReplyThatHoldsNothingUsableSaysSo() {
    String error =
        "<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><error code='%s'>No</error></OAI-PMH>";
    assertThat(ReadResult.of(error.replace("%s", "noRecordsMatch")).statements()).isEmpty();
    assertThat(ReadResult.of(error.replace("%s", "badArgument")).error())
        .contains("badArgument: No");
    String mods = item(1, "<mods xmlns='http://www.loc.gov/mods/v3'><titleInfo/></mods>");
    assertThat(ReadResult.of(reply(mods)).error()).contains("not MARCXML, RDF or oai_dc");
    assertThat(ReadResult.of(reply(mods + item(2, LABELLED))).warnings())
        .containsExactly(
            "unreadable record left out: in, line 1: oai:x:1 holds no MARCXML, RDF or oai_dc");
  }

  @Test
  void recordsPackedAsStringsAreRead() {
    String rdf = XML_START + LABELLED + "</rdf:RDF>";
    String reply =
        "<searchRetrieveResponse xmlns='http://www.loc.gov/zing/srw/'><recordData>"
            + rdf.replace("<", "&lt;")
            + "</recordData><recordData><![CDATA["
            + MARC
            + "]]></recordData></searchRetrieveResponse>";
    assertThat(ReadResult.of(reply).statements())
        .contains("_:1 title \"A\"", "_:2 mainTitle \"A\"");
  }

  @Test
  void theFirstRecordMayComeLateAndAfterACommentThatMentionsHtml() {
    String padding = "<note>nothing</note>".repeat(5000);
    String text =
        "<!-- from the <html> catalog --><export"
            + NAMESPACES
            + ">"
            + padding
            + LABELLED
            + "</export>";
    assertThat(ReadResult.of(text).statements()).containsExactly("_:1 title \"A\"");
  }

  private static String reply(String items) {
    return "<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'"
        + NAMESPACES
        + "><ListRecords>"
        + items
        + "</ListRecords></OAI-PMH>";
  }

  private static String item(int number, String metadata) {
    return "<record><header><identifier>oai:x:"
        + number
        + "</identifier></header><metadata>"
        + metadata
        + "</metadata></record>";
  }
}
