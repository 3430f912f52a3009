package org.titledex.ingest.update;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.titledex.Settings;
import org.titledex.TestCatalog;
import org.titledex.Titledex;

class BlankRecordsTest extends Catalogued {
  private static final String THIN = "[] a schema:Book; schema:name \"Poems\"; :pages 90 .\n";
  private static final String THICK = THIN.replace("90", "412");

  @Test
  void twoThatDifferOnlyInUnreadStatementsStayApartHoweverTheyCome() {
    send(THIN + THICK + THIN);
    List<String> ids = ids();
    assertThat(ids).hasSize(2);
    send(THICK);
    send(THIN);
    assertThat(ids()).isEqualTo(ids);
    index.index(files(THICK, THIN).replace(true));
    assertThat(ids()).isEqualTo(ids);

    index.index(files(THIN).replace(true));
    assertThat(warningsOf(send(THICK))).contains("both are kept");
    assertThat(send(THICK + THIN).added()).isZero();
    assertThat(ids()).hasSize(2);
  }

  @Test
  void anUnreadDifferenceMayLieDeepInside() {
    String book =
        "[] a bf:Work; bf:title [bf:mainTitle \"Poems\"]; bf:extent [a bf:Extent; rdfs:label \"%s\"] .\n";
    send(book.formatted("90 p.") + book.formatted("412 p."));
    assertThat(ids()).hasSize(2);
  }

  @Test
  void oneThatIsKnownByItsPlaceOrItsSourceKeepsItsId() {
    String set =
        ":s dct:title \"Set\"; dct:hasPart [a schema:Book; schema:name \"Poems\"; schema:datePublished \"1900\"; :pages %d] .";
    index.index(files(set.formatted(90) + THIN).source("town"));
    List<String> ids = ids();
    send(set.formatted(91));
    index.index(files(set.formatted(92) + THICK).source("town").prune(true));
    assertThat(ids()).isEqualTo(ids).hasSize(3);
  }

  @Test
  void anIdOutlastsANewTerm() throws IOException {
    send(THIN + THICK);
    List<String> ids = ids();
    Path file = folder.resolve("config/index-config/vocabulary/local.txt");
    Files.createDirectories(file.getParent());
    Files.writeString(file, "summary <" + TestCatalog.BASE + "pages>");
    index.close();
    index =
        Titledex.open(Settings.folder(folder.resolve("index")).config(folder.resolve("config")));
    index.index(files(THIN + THICK).replace(true));
    assertThat(ids()).isEqualTo(ids);
  }

  @Test
  void theIdsAreThoseThatFormat1Gave() {
    send(
        THIN
            + """
            [] a bf:Work; bf:adminMetadata [bf:date "2020"]; bf:title [a bf:Title; bf:mainTitle "Kelp"@en];
              bf:subject [a bf:Topic; rdfs:label "Algae"]; bf:hasInstance [a bf:Instance; bf:editionStatement "2nd"] .
            :fonds a rico:RecordSet; rico:title "Fonds"; rico:directlyIncludes [a rico:RecordSet; rico:title "Series";
              rico:directlyIncludes [a rico:Record; rico:title "Letters"; :shelf "4"]] .
            """);
    assertThat(ids())
        .containsExactly(
            TestCatalog.BASE + "fonds",
            "urn:titledex:02594591994b29ca",
            "urn:titledex:b1e3a39363415e63",
            "urn:titledex:bc52d492124079e1",
            "urn:titledex:d3cced7586766f10");
  }
}
