package org.titledex.search.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.titledex.search.series.SeriesShelf.entry;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.engine.Condition;
import org.titledex.model.SeriesEntry;
import org.titledex.model.SeriesPage.Series;
import org.titledex.model.VolumePage;
import org.titledex.model.VolumesRequest;

/** Which records make one series, and how it is found. */
class SeriesLookupTest {
  private final SeriesShelf shelf;

  SeriesLookupTest(@TempDir Path folder) {
    shelf = new SeriesShelf(folder);
  }

  @AfterEach
  void close() {
    shelf.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "the canal PAPERS ;",
        "Canal papers (Leeds)",
        "Cahiers de l’écluse.",
        "cahiers de l'ecluse",
        "Lock papers",
        "00000019",
        "ISSN 0000-0019"
      })
  void anyNameGivesTheWholeSeries(String name) {
    shelf.put(
        "a",
        entry("The Canal papers", "1", "0000-0019", "Canal papers (Leeds)", "Cahiers de l'écluse"));
    shelf.put("b", entry("Canal papers", "2"));
    shelf.put("c", entry("Lock papers", "3", "0000-0019", null));
    shelf.put("d", entry("Cahiers de l'écluse", "4"));
    shelf.put(
        "e",
        entry("Canal papers", "5", null, "Canal papers (Leeds)"),
        entry("Lock papers", "v. 5"));
    shelf.put("f", entry("Canal papers digest", "1"));
    assertThat(shelf.titles(name)).containsExactly("a", "b", "c", "d", "e");
    VolumePage page = shelf.page(new VolumesRequest(name));
    assertThat(page.total()).isEqualTo(5);
    assertThat(page.series())
        .extracting(Series::id, Series::name, Series::count)
        .containsExactly(tuple("0000-0019", "Canal papers (Leeds)", 5L));
    assertThat(
            shelf.titles(shelf.<Condition>read(snapshot -> shelf.lookup.inSeries(snapshot, name))))
        .hasSize(5);
  }

  @Test
  void namesakesStayApartAndEachIsListedByItsId() {
    shelf.put("a", entry("Circular", "4", "0000-0019", null));
    shelf.put("b", entry("Circular", "3", "0000-0027", null));
    shelf.put("c", entry("Circular", "2", null, "Circular (Lock Trust)"));
    shelf.put(
        "d", new SeriesEntry("Circular", "1", null, null, List.of(), "Weir Board", null, false));
    shelf.put("e", entry("Circular", "5"));
    shelf.put("f", entry("Circular (Ferry Guild)", "6"));
    List<Series> found = shelf.series("circular", 1);
    assertThat(found.stream().map(series -> String.join("", shelf.titles(series.id()))))
        .containsExactlyInAnyOrder("a", "b", "c", "d", "e", "f");
    assertThat(found.subList(0, 3)).extracting(Series::name).containsOnly("Circular");
    assertThat(shelf.titles("Circular")).containsExactly("d", "c", "b", "a", "e", "f");
    assertThat(shelf.page(new VolumesRequest("Circular")).series())
        .containsExactlyInAnyOrderElementsOf(found);
    assertThat(shelf.titles("Circular / Weir Board")).containsExactly("d");
    assertThat(shelf.titles(new VolumesRequest("0000-0019").number("3"))).isEmpty();
    assertThat(shelf.titles(new VolumesRequest("series:circular").number("3"))).isEmpty();
  }

  @Test
  void aMainSeriesStandsForItsSubseriesUnlessItHasVolumesOfItsOwn() {
    shelf.put("a", entry("Canal papers. Locks", "1"));
    shelf.put("b", entry("Canal papers. Weirs", "2"));
    shelf.put("c", entry("Canal papers digest", "3"));
    assertThat(shelf.titles("Canal papers")).containsExactly("a", "b");
    shelf.put("d", entry("Canal papers", "9"));
    assertThat(shelf.titles("Canal papers")).containsExactly("d");
  }

  @Test
  void aSeriesPartsWhenANamesakeIsAdded() {
    shelf.put("a", entry("Circular", "1", "0000-0019", null));
    shelf.put("b", entry("Circular", "2"));
    assertThat(shelf.titles("0000-0019")).containsExactly("a", "b");
    shelf.put("c", entry("Circular", "3", "0000-0027", null));
    assertThat(shelf.titles("0000-0019")).containsExactly("a");
  }

  @Test
  void parallelNamesInEitherOrderAreOneSeries() {
    shelf.put("a", entry("Tracts", "1", null, null, "Traités"));
    shelf.put("b", entry("Traités", "2", null, null, "Tracts"));
    assertThat(shelf.series("", 5)).extracting(Series::count).containsExactly(2L);
  }

  @Test
  void findsTheNameThenItsContinuationsThenItsWords() {
    for (String name :
        List.of(
            "Old river songs",
            "Riverside tales",
            "The River",
            "River songs",
            "Songs of the river",
            "Ballads")) {
      shelf.put(name, entry(name, null, name.equals("Ballads") ? "0000-0019" : null, null));
    }
    assertThat(shelf.names("river"))
        .containsExactly(
            "The River", "River songs", "Riverside tales", "Old river songs", "Songs of the river");
    assertThat(shelf.names("song riv"))
        .containsExactly("Songs of the river", "Old river songs", "River songs");
    assertThat(shelf.names("The river s")).startsWith("River songs");
    assertThat(shelf.names("0000-0019")).containsExactly("Ballads");
    assertThat(shelf.names("0000-00")).containsExactly("Ballads");
    assertThat(shelf.names(""))
        .containsExactly(
            "Ballads",
            "Old river songs",
            "The River",
            "River songs",
            "Riverside tales",
            "Songs of the river");
  }

  @Test
  void pagesThroughMoreWordMatchesThanItSorts() {
    for (int at = 0; at < 1100; at++) {
      shelf.put("r" + at, entry("Shelf" + at + " studies", "1"), entry("Other" + at % 7, null));
    }
    assertThat(shelf.series("stud", 100)).hasSize(1100).doesNotHaveDuplicates();
  }

  @Test
  void aQueryCitesAVolume() {
    shelf.put(
        "a",
        entry("The Canal papers", "no. 10", "0000-0019", "Canal papers (Leeds)"),
        entry("Tracts", "3"));
    shelf.put("b", entry("Canal papers", "n.s., v. 3, pt. 2"));
    shelf.put("c", entry("Audits", "RPT-11-12"));
    for (String query :
        List.of(
            "canal papers 10",
            "The Canal papers ; vol. X",
            "Canal papers (Leeds) #10",
            "0000-0019 10",
            "tracts 3. Band",
            "Tracts, book three")) {
      assertThat(shelf.titles(shelf.lookup.citedBy(query).byName())).as(query).containsExactly("a");
    }
    assertThat(shelf.titles(shelf.lookup.citedBy("Canal papers, new ser., v. 3").byName()))
        .containsExactly("b");
    assertThat(shelf.titles(shelf.lookup.citedBy("audits rpt 11 12").byName()))
        .containsExactly("c");
    assertThat(shelf.titles(shelf.lookup.citedBy("Tracts 10").byName())).isEmpty();
    assertThat(shelf.titles(shelf.lookup.citedBy("Tracts history 3").byName())).isEmpty();
    assertThat(
            Stream.of("Canal papers", "10", "").map(query -> shelf.lookup.citedBy(query).byName()))
        .containsOnlyNulls();
  }

  @ParameterizedTest
  @ValueSource(strings = {"???", "a\0b\tc", "half \ud800 pair", "1914-1918", "series:x", "﷽", "漢字"})
  void anyNameFindsItsSeries(String odd) {
    for (String name : List.of(odd, odd.repeat(5000))) {
      shelf.put("a", entry(name, name, null, null, name + 1, "1" + name, "2" + name));
      assertThat(shelf.titles(new VolumesRequest(name).number(name))).containsExactly("a");
      assertThat(shelf.series(name, 5))
          .singleElement()
          .satisfies(series -> assertThat(shelf.titles(series.id())).containsExactly("a"));
    }
  }

  @Test
  void aTangleOfNamesMakesTheSameSeriesFromEverySide() {
    Random random = new Random(5);
    for (int record = 0; record < 500; record++) {
      SeriesEntry[] entries = new SeriesEntry[1 + random.nextInt(2)];
      Arrays.setAll(entries, unused -> tangled(random));
      shelf.put("r" + record, entries);
    }
    List<Series> all = shelf.series("", 7);
    assertThat(all).extracting(Series::id).hasSizeGreaterThan(50).doesNotHaveDuplicates();
    assertThat(shelf.series("name", 9)).containsExactlyInAnyOrderElementsOf(all);
    Set<String> listed = new HashSet<>();
    for (Series series : all) {
      assertThat(shelf.page(new VolumesRequest(series.id())).series()).containsExactly(series);
      List<String> titles = shelf.titles(new VolumesRequest(series.id()).limit(3));
      assertThat(titles).doesNotHaveDuplicates().hasSize((int) series.count());
      listed.addAll(titles);
    }
    assertThat(listed).hasSize(500);
  }

  private static SeriesEntry tangled(Random random) {
    String name = "Name " + random.nextInt(250);
    return entry(
        name,
        random.nextInt(5) == 0 ? null : "" + random.nextInt(30),
        random.nextInt(8) == 0 ? "0000-00" + (10 + random.nextInt(30)) : null,
        random.nextInt(6) == 0 ? name + " (" + random.nextInt(2) + ")" : null,
        random.nextInt(6) == 0 ? new String[] {"Name " + random.nextInt(250)} : new String[0]);
  }
}
