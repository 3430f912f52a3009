package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.model.SeriesEntry;

/** The six shapes of each option of the series proposal, in the 1.0 and the 2.x namespace. */
class SeriesProposalTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(strings = {"bf:", "bf1:"})
  @interface InBothNamespaces {}

  private static Mapped volume(String prefix, String statements, String... accessPoints) {
    StringBuilder turtle =
        new StringBuilder(
            ":v a bf:Instance; bf:title [a bf:Title; bf:mainTitle 'A volume']; "
                + statements
                + " .\n");
    for (int i = 0; i < accessPoints.length; i++) {
      turtle.append(
          ":v bf:series :w%d . :w%d a bf:Work; bf:authorizedAccessPoint '%s' .\n"
              .formatted(i, i, accessPoints[i]));
    }
    Mapped mapped = Mapped.of(turtle.toString().replace("bf:", prefix));
    assertThat(mapped.names()).containsExactly("v");
    assertThat(mapped.get("v").preferredTitle().text()).isEqualTo("A volume");
    return mapped;
  }

  private static String title(String main) {
    return "bf:title [a bf:SeriesTitle; bf:mainTitle '" + main + "']";
  }

  private static String issn(String issn) {
    return "bf:issn [a bf:Identifier; bf:identifierScheme 'issn'; bf:identifierValue '"
        + issn
        + "']";
  }

  private static final String PARALLEL =
      "bf:title [a bf:VariantTitle; bf:variantCharacteristic 'parallel'; bf:mainTitle 'Nordische Berichte zur Glaziologie']";
  private static final String PARTS =
      "bf:title [a bf:SeriesTitle; bf:mainTitle 'Coastal studies'; bf:partNumber 'Series IV'; bf:partName 'Geology']";
  private static final String SUBTITLED =
      "bf:title [a bf:SeriesTitle; bf:mainTitle 'Samlade skrifter'; bf:subTitle 'i tolv band']";

  /** Each entry as "name ; number = authorized name", with a question mark if it is uncertain. */
  static List<String> entries(Mapped mapped) {
    return mapped.get("v").series().stream()
        .map(
            entry ->
                entry.name()
                    + (entry.number() == null ? "" : " ; " + entry.number())
                    + (entry.authorizedName() == null ? "" : " = " + entry.authorizedName())
                    + (entry.uncertain() ? " ?" : ""))
        .toList();
  }

  @InBothNamespaces
  void a1SingleSeries(String prefix) {
    Mapped mapped =
        volume(
            prefix,
            "bf:seriesStatement [a bf:Series; " + title("The Fenland Clare") + "]",
            "Clare, John. Poems. 1990");
    assertThat(entries(mapped)).containsExactly("The Fenland Clare = Clare, John. Poems. 1990");
  }

  @InBothNamespaces
  void a2TwoSeriesPairedByLikenessThenElimination(String prefix) {
    Mapped mapped =
        volume(
            prefix,
            "bf:seriesStatement [a bf:Series; %s; %s; %s; bf:seriesNumbering 'v. 8, pt. 2'], [a bf:Series; %s; %s; bf:seriesNumbering 'v. 114']"
                .formatted(
                    title("Nordic reports on glaciology"),
                    PARALLEL,
                    issn("2434-561X"),
                    title("IGS meetings"),
                    issn("0378-5955")),
            "Transactions of the Ice Guild",
            "Nordic reports on glaciology");
    assertThat(entries(mapped))
        .containsExactly(
            "Nordic reports on glaciology ; v. 8, pt. 2 = Nordic reports on glaciology",
            "IGS meetings ; v. 114 = Transactions of the Ice Guild");
    List<SeriesEntry> series = mapped.get("v").series();
    assertThat(series).extracting(SeriesEntry::issn).containsExactly("2434-561X", "0378-5955");
    assertThat(series.get(0).otherNames()).containsExactly("Nordische Berichte zur Glaziologie");
    assertThat(mapped.findings()).isEmpty();
  }

  @InBothNamespaces
  void a3SeriesAndSubseries(String prefix) {
    Mapped mapped =
        volume(
            prefix,
            "bf:seriesStatement [a bf:Series; %s; bf:responsibilityStatement 'Moor Museum'; bf:seriesNumbering '61-62'], [a bf:Series; %s; bf:seriesNumbering 'v. 4']"
                .formatted(title("Memoir"), title("Botanical series")),
            "Memoir (Moor Museum : 1921). Botanical series",
            "Memoir (Moor Museum : 1921)");
    assertThat(entries(mapped))
        .containsExactly(
            "Memoir ; 61-62 = Memoir (Moor Museum : 1921)",
            "Botanical series ; v. 4 = Memoir (Moor Museum : 1921). Botanical series");
    assertThat(mapped.get("v").series().get(0).responsibility()).isEqualTo("Moor Museum");
  }

  @InBothNamespaces
  void a4PartNumberAndName(String prefix) {
    Mapped mapped =
        volume(
            prefix,
            "bf:seriesStatement [a bf:Series; " + PARTS + "; bf:seriesNumbering 'v. 12']",
            "Coastal studies. Series IV, Geology");
    assertThat(entries(mapped))
        .containsExactly(
            "Coastal studies. Series IV, Geology ; v. 12 = Coastal studies. Series IV, Geology");
  }

  @InBothNamespaces
  void a5PersonalSeries(String prefix) {
    Mapped mapped =
        volume(
            prefix,
            "bf:seriesStatement [a bf:Series; "
                + SUBTITLED
                + "; bf:responsibilityStatement 'Elin Berg'; bf:seriesNumbering 'bd. 3']",
            "Berg, Elin. Works. 1951");
    assertThat(entries(mapped))
        .containsExactly("Samlade skrifter : i tolv band ; bd. 3 = Berg, Elin. Works. 1951");
    assertThat(mapped.get("v").series().get(0).responsibility()).isEqualTo("Elin Berg");
  }

  @InBothNamespaces
  void a6VolumesInDifferentSeries(String prefix) {
    Mapped mapped =
        volume(
            prefix,
            "bf:seriesStatement [a bf:Series; %s; bf:seriesNote 'Bd. 1-2'], [a bf:Series; %s; bf:seriesNote 'Bd. 3'], [a bf:Series; %s; bf:seriesNote 'Bd. 4']"
                .formatted(
                    title("Acta Rhenana. Beiheft"),
                    title("Acta Rhenana. Reihe: Geschichte"),
                    title("Schriften des Stadtarchivs")),
            "Schriften des Stadtarchivs",
            "Acta Rhenana. Reihe Geschichte",
            "Acta Rhenana. Beiheft");
    assertThat(mapped.get("v").series())
        .extracting(entry -> entry.note() + ": " + entry.authorizedName())
        .containsExactly(
            "Bd. 1-2: Acta Rhenana. Beiheft",
            "Bd. 3: Acta Rhenana. Reihe Geschichte",
            "Bd. 4: Schriften des Stadtarchivs");
  }

  @InBothNamespaces
  void b1SingleSeries(String prefix) {
    Mapped mapped = volume(prefix, title("The Fenland Clare"), "Clare, John. Poems. 1990");
    assertThat(entries(mapped)).containsExactly("The Fenland Clare = Clare, John. Poems. 1990");
    assertThat(Mapped.texts(mapped.get("v"))).containsExactly("A volume");
  }

  @InBothNamespaces
  void b2TwoSeriesShareTheirNumbersAndIssnsInDoubt(String prefix) {
    Mapped mapped =
        volume(
            prefix,
            String.join(
                "; ",
                title("Nordic reports on glaciology"),
                title("IGS meetings"),
                PARALLEL,
                issn("2434-561X"),
                "bf:seriesNumbering 'v. 8', 'v. 114'"),
            "Transactions of the Ice Guild",
            "Nordic reports on glaciology");
    assertThat(entries(mapped))
        .containsExactly(
            "Nordic reports on glaciology ; v. 8 = Nordic reports on glaciology ?",
                "Nordic reports on glaciology ; v. 114 = Nordic reports on glaciology ?",
            "IGS meetings ; v. 8 = Transactions of the Ice Guild ?",
                "IGS meetings ; v. 114 = Transactions of the Ice Guild ?",
            "2434-561X ; v. 8 ?", "2434-561X ; v. 114 ?");
    assertThat(mapped.get("v").series().get(0).otherNames())
        .containsExactly("Nordische Berichte zur Glaziologie");
    assertThat(mapped.get("v").identifiers()).isEmpty();
    assertThat(mapped.rules()).containsExactly("unpaired-numbering");
  }

  @InBothNamespaces
  void b3SeriesAndSubseries(String prefix) {
    Mapped mapped =
        volume(
            prefix,
            String.join(
                "; ",
                title("Memoir"),
                title("Botanical series"),
                "bf:seriesResponsibilityStatement 'Moor Museum'; bf:seriesNumbering '61-62', 'v. 4'"),
            "Memoir (Moor Museum : 1921). Botanical series",
            "Memoir (Moor Museum : 1921)");
    assertThat(entries(mapped))
        .hasSize(4)
        .contains(
            "Memoir ; 61-62 = Memoir (Moor Museum : 1921) ?",
            "Botanical series ; v. 4 = Memoir (Moor Museum : 1921). Botanical series ?");
    assertThat(mapped.get("v").responsibility()).isEmpty();
    assertThat(mapped.get("v").descriptions())
        .extracting("text", "type")
        .contains(tuple("Moor Museum", "series responsibility"));
  }

  @InBothNamespaces
  void b4PartNumberAndName(String prefix) {
    Mapped mapped =
        volume(
            prefix,
            PARTS + "; bf:seriesNumbering 'v. 12'; " + issn("2434-561X"),
            "Coastal studies. Series IV, Geology");
    assertThat(entries(mapped))
        .containsExactly(
            "Coastal studies. Series IV, Geology ; v. 12 = Coastal studies. Series IV, Geology");
    assertThat(mapped.get("v").series().get(0).issn()).isEqualTo("2434-561X");
  }

  @InBothNamespaces
  void b5PersonalSeries(String prefix) {
    Mapped mapped =
        volume(
            prefix,
            SUBTITLED
                + "; bf:seriesResponsibilityStatement 'Elin Berg'; bf:seriesNumbering 'bd. 3'",
            "Berg, Elin. Works. 1951");
    assertThat(entries(mapped))
        .containsExactly("Samlade skrifter : i tolv band ; bd. 3 = Berg, Elin. Works. 1951");
    assertThat(mapped.get("v").series().get(0).responsibility()).isEqualTo("Elin Berg");
  }

  @InBothNamespaces
  void b6NotesStayWithTheRecord(String prefix) {
    Mapped mapped =
        volume(
            prefix,
            String.join(
                "; ",
                title("Acta Rhenana. Beiheft"),
                title("Acta Rhenana. Reihe: Geschichte"),
                "bf:seriesNote 'Bd. 1-2', 'Bd. 3'"),
            "Acta Rhenana. Reihe Geschichte",
            "Acta Rhenana. Beiheft");
    assertThat(entries(mapped))
        .containsExactly(
            "Acta Rhenana. Beiheft = Acta Rhenana. Beiheft",
            "Acta Rhenana. Reihe: Geschichte = Acta Rhenana. Reihe Geschichte");
    assertThat(mapped.get("v").descriptions())
        .extracting(description -> description.text())
        .containsExactly("Bd. 1-2", "Bd. 3");
  }

  @Test
  void worksThatCannotBePairedTakeEveryNumberInDoubt() {
    Mapped mapped =
        volume(
            "bf:",
            "bf:seriesStatement [%s; bf:seriesNumbering '1'], [%s; bf:seriesNumbering '2']"
                .formatted(title("Red books"), title("Blue papers")),
            "Owl, Ann. Works",
            "Wren Society. Tracts");
    assertThat(entries(mapped))
        .contains(
            "Red books ; 1",
            "Blue papers ; 2",
            "Owl, Ann. Works ; 1 = Owl, Ann. Works ?",
            "Owl, Ann. Works ; 2 = Owl, Ann. Works ?");
    assertThat(mapped.rules()).containsOnly("unpaired-numbering");
  }

  @Test
  void aVolumeWithNoTitleIsCalledByItsSeries() {
    Mapped mapped =
        Mapped.of(
            ":v a bf:Instance; bf:seriesStatement :s . :s a bf:Series; "
                + title("Coastal studies")
                + "; bf:seriesNumbering 'v. 2' .");
    assertThat(mapped.names()).containsExactly("v");
    assertThat(Mapped.texts(mapped.get("v"))).containsExactly("Coastal studies ; v. 2");
    assertThat(mapped.rules()).containsExactly("no-title");
  }
}
