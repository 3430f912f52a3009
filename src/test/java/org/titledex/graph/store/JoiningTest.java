package org.titledex.graph.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.bytes.Hashes;
import org.titledex.graph.spill.HashIndex;
import org.titledex.model.CatalogRecord;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.SearchRequest;

/** However statements are ordered, split or left without IRIs, the same records come of them. */
class JoiningTest {
  @TempDir Path folder;

  static List<CatalogRecord> records(Titledex index) {
    return index.search(new SearchRequest("").limit(100)).hits().stream()
        .map(hit -> index.record(hit.id()).orElseThrow())
        .toList();
  }

  @Test
  void statementsMayComeInAnyOrderFarApartAndInDifferentFiles() throws IOException {
    int count = 20_000;
    List<String> works = new ArrayList<>();
    List<String> instances = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      works.addAll(
          List.of(
              ":w%1$d a bf:Work .".formatted(i),
              ":w%1$d bf:title _:t%1$d .".formatted(i),
              "_:t%1$d bf:mainTitle \"Title %1$d\" .".formatted(i)));
      instances.addAll(
          List.of(
              ":i%1$d bf:instanceOf :w%1$d .".formatted(i),
              ":i%1$d bf:title _:t%1$d .".formatted(i),
              "_:t%1$d bf:mainTitle \"Title %1$d\" .".formatted(i),
              "_:t%1$d bf:subtitle \"part %1$d\" .".formatted(i)));
    }
    Path data = Files.createDirectory(folder.resolve("data"));
    for (List<String> lines : List.of(works, instances)) {
      Collections.shuffle(lines, new Random(1));
      Files.writeString(
          data.resolve(lines.size() + ".ttl"), TestCatalog.PREFIXES + String.join("\n", lines));
    }
    try (Titledex index = Titledex.open(folder.resolve("index"))) {
      assertThat(index.index(new IndexRequest(List.of(Input.of(data)))).records()).isEqualTo(count);
      for (int i = 0; i < count; i += 97) {
        assertThat(index.record(TestCatalog.BASE + "i" + i).orElseThrow().preferredTitle().text())
            .isEqualTo("Title %1$d : part %1$d".formatted(i));
      }
    }
  }

  @Test
  void aBlankRecordsIdComesFromItsContentAlone() {
    try (Titledex one =
            TestCatalog.of(
                folder,
                "[] a bf:Work; bf:language lang:eng; bf:title [a bf:Title; bf:mainTitle \"Moss\"] .");
        Titledex other =
            TestCatalog.of(
                folder,
                "_:t bf:mainTitle \"Moss\"; a bf:Title . _:w bf:title _:t; bf:language lang:eng; a bf:Work .")) {
      assertThat(records(one)).hasSize(1).isEqualTo(records(other));
    }
  }

  @Test
  void blankNamesakesInDifferentSetsStayApart() {
    try (Titledex index =
        TestCatalog.of(
            folder,
            """
        :a a rico:RecordSet; rico:title "Mill papers"; rico:directlyIncludes [a rico:Record; rico:title "Correspondence"] .
        :b a rico:RecordSet; rico:title "Farm papers"; rico:directlyIncludes [a rico:Record; rico:title "Correspondence"] .
        """)) {
      assertThat(index.search(new SearchRequest("correspondence")).hits())
          .extracting(hit -> hit.partOf().title())
          .containsExactlyInAnyOrder("Mill papers", "Farm papers");
    }
  }

  @Test
  void blankNamesakesStayApartHoweverDeepAndHoweverMany() {
    String deep =
        " a rico:RecordSet; rico:title \"Papers\"; rico:directlyIncludes [a rico:RecordSet; rico:title \"Series 1\"; rico:directlyIncludes [a rico:Record; rico:title \"Letters\"]] .\n";
    StringBuilder turtle =
        new StringBuilder(
            ":a" + deep + ":b" + deep + "_:set a rico:RecordSet; rico:title \"Plans\" .\n");
    for (int i = 0; i < 600; i++) {
      turtle.append(
          "_:set rico:directlyIncludes [a rico:Record; rico:isDirectlyIncludedIn _:set; rico:hasOrHadTitle [rico:textualValue \"Sheet %d\"]] .\n"
              .formatted(i));
    }
    try (Titledex index = TestCatalog.of(folder, turtle.toString())) {
      assertThat(index.status().records()).isEqualTo(6 + 601);
    }
  }

  @Test
  void anOverlargeDescriptionIsCutWithAWarningAndKeepsItsTitle() {
    String parts =
        IntStream.range(0, 9000)
            .mapToObj(i -> ":set dct:hasPart :" + "p".repeat(1000) + i + " .\n")
            .collect(Collectors.joining());
    try (Titledex index = Titledex.open(folder)) {
      IndexReport report =
          index.index(TestCatalog.request(parts + ":set dct:title \"Everything\" ."));
      assertThat(report.warnings()).extracting("kind").contains(ResourceSizeLimit.WARNING);
      assertThat(records(index))
          .singleElement()
          .extracting(record -> record.preferredTitle().text())
          .isEqualTo("Everything");
    }
  }

  @Test
  void blankNodesThatPointOnlyAtEachOtherAreOneRecord() {
    try (Titledex index =
        TestCatalog.of(
            folder,
            """
        _:w a bf:Work; bf:hasInstance _:i; bf:title [bf:mainTitle "Rings"] .
        _:i a bf:Instance; bf:instanceOf _:w; bf:title [bf:mainTitle "Rings"; bf:subtitle "a study"] .
        """)) {
      assertThat(records(index))
          .singleElement()
          .extracting(record -> record.preferredTitle().text())
          .isEqualTo("Rings : a study");
    }
  }

  @Test
  void aListKeepsItsOrderAndARingOfCellsEnds() {
    try (Titledex index =
        TestCatalog.of(
            folder,
            """
        :w a bf:Work; bf:title [bf:mainTitle "Duets"]; bf:contribution _:first .
        _:first rdf:first [bf:agent [rdfs:label "Zelter"]]; rdf:rest [rdf:first [bf:agent [rdfs:label "Abel"]]; rdf:rest _:first] .
        """)) {
      assertThat(records(index).get(0).creators()).containsExactly("Zelter", "Abel");
    }
  }

  @Test
  void hashIndexFindsEveryValueAcrossItsRuns() {
    int pairs = 600_000;
    try (HashIndex index = new HashIndex(folder)) {
      for (long value = 0; value < pairs; value++) {
        index.add(Hashes.of(value % (pairs / 2), 0), value);
      }
      index.seal();
      for (long key = 0; key < pairs / 2; key += 101) {
        assertThat(index.get(Hashes.of(key, 0), 5)).containsExactly(key, key + pairs / 2);
        assertThat(index.get(Hashes.of(key, 1), 5)).isEmpty();
      }
    }
  }
}
