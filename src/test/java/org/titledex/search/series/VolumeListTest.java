package org.titledex.search.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.titledex.search.series.SeriesShelf.entry;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.model.BadRequestException;
import org.titledex.model.NumberRun;
import org.titledex.model.SeriesEntry;
import org.titledex.model.VolumePage;
import org.titledex.model.VolumePage.Volume;
import org.titledex.model.VolumesRequest;

/** The order, numbers, gaps and pages of a series' volumes. */
class VolumeListTest {
  private final SeriesShelf shelf;

  VolumeListTest(@TempDir Path folder) {
    shelf = new SeriesShelf(folder);
  }

  @AfterEach
  void close() {
    shelf.close();
  }

  @Test
  void listsByNumberThenTextThenTheUnnumberedByTitle() {
    shelf.number("Tracts", "no. 10", "extra", "IX", "n.s. 1");
    shelf.put("Weirs", entry("Tracts", null));
    shelf.put("Barges", entry("Tracts", null));
    shelf.put("Locks", entry("Tracts", null));
    assertThat(shelf.titles("Tracts"))
        .containsExactly("IX", "no. 10", "n.s. 1", "extra", "Barges", "Locks", "Weirs");
  }

  @Test
  void aVolumeIsListedOnceWithTheNumberAskedAbout() {
    shelf.put(
        "a",
        entry("Tracts", "2"),
        entry("Tracts", "v. 9"),
        entry("Tracts", null),
        entry("Ballads", "1"));
    shelf.put("b", new SeriesEntry("Tracts", "5", null, null, List.of(), null, null, true));
    shelf.put("c", entry("Tracts", "7"));
    assertThat(shelf.walk(new VolumesRequest("Tracts").limit(1)))
        .extracting(Volume::number, Volume::uncertain)
        .containsExactly(tuple("2", false), tuple("5", true), tuple("7", false));
    assertThat(shelf.page(new VolumesRequest("Tracts")).total()).isEqualTo(3);
    assertThat(shelf.walk(new VolumesRequest("Tracts").number("9")))
        .extracting(Volume::number)
        .containsExactly("v. 9");
    assertThat(shelf.titles(new VolumesRequest("Tracts").number("1"))).isEmpty();
  }

  @Test
  void aDoubtfulMemberIsFoundOnlyWhenNoVolumeHasThatNumber() {
    shelf.number("Tracts", "3/4", "4", "7/8");
    assertThat(shelf.titles(new VolumesRequest("Tracts").number("4"))).containsExactly("4");
    assertThat(shelf.titles(new VolumesRequest("Tracts").number("8"))).containsExactly("7/8");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 20})
  void showsGapsOnAnyPage(int limit) {
    shelf.number("Tracts", "2, 12", "3-5", "7", "7a", "8", "15", "n.s. 3", "n.s. 6", "extra");
    assertThat(shelf.walk(new VolumesRequest("Tracts").limit(limit)))
        .extracting(Volume::gapBefore)
        .containsExactly(null, null, "6", null, null, "9–11, 13–14", null, "4–5", null);
  }

  @Test
  void opensAtANumber() {
    shelf.number("Tracts", "1, 9", "3-5", "8", "12", "n.s. 10");
    assertThat(shelf.titles(new VolumesRequest("Tracts").from("v. 4").limit(1)))
        .containsExactly("3-5", "8", "12", "n.s. 10");
    assertThat(shelf.titles(new VolumesRequest("Tracts").from("9")))
        .containsExactly("12", "n.s. 10");
    VolumePage page = shelf.page(new VolumesRequest("Tracts").from("6"));
    assertThat(page.total()).isEqualTo(5);
    assertThat(page.hits().get(0).gapBefore()).isEqualTo("6–7");
    shelf.number("Maps", "Q-1", "Q-20", "Q-30");
    assertThat(shelf.titles(new VolumesRequest("Maps").from("20"))).containsExactly("Q-20", "Q-30");
  }

  @Test
  void pagesThroughANumberThatManyVolumesShareAcrossManyNamesakes() {
    List<String> numbers =
        IntStream.range(0, 300).mapToObj(at -> (1990 + at / 150) + ", no. " + at).toList();
    for (int at = 0; at < numbers.size(); at++) {
      String qualifier = at % 2 == 0 ? "Big" : "Small " + at % 40;
      shelf.put(
          numbers.get(at),
          entry("Circular", numbers.get(at), null, "Circular (" + qualifier + ")"));
    }
    assertThat(shelf.titles(new VolumesRequest("Circular").limit(30))).isEqualTo(numbers);
    assertThat(shelf.titles(new VolumesRequest("Circular").number("1991").limit(30)))
        .isEqualTo(numbers.subList(150, 300));
    assertThat(shelf.page(new VolumesRequest("Circular").number("1991")).total()).isEqualTo(150);
  }

  @Test
  void refusesTheCursorOfAnotherList() {
    shelf.number("Tracts", "1", "2");
    String next = shelf.page(new VolumesRequest("Tracts").limit(1)).next();
    assertThatThrownBy(() -> shelf.page(new VolumesRequest("Ballads").cursor(next)))
        .isInstanceOf(BadRequestException.class);
  }

  @Test
  void volumesThatShareANumberFollowTheirPartNumbers() {
    List<String> titles =
        List.of(
            "Portage", "Portage. Part one", "Lakes. Part II", "Portage. Part 9", "Portage. Part X");
    titles.forEach(title -> shelf.put(title, entry("Sagas", "2"), entry("Tales", null)));
    assertThat(shelf.titles("Sagas")).isEqualTo(titles);
    assertThat(shelf.titles(new VolumesRequest("Sagas").number("2"))).isEqualTo(titles);
  }

  @Test
  void countsTheNumbersMissingFromEachRun() {
    shelf.number(
        "Tracts", "2, 12", "3-5", "7", "7a", "8", "15", "n.s. 3", "n.s. 6", "R-1", "extra");
    VolumePage page = shelf.page(new VolumesRequest("Tracts").limit(1));
    assertThat(page.runs()).containsExactly(new NumberRun(1, 2, 15, 6), new NumberRun(2, 3, 6, 2));
    assertThat(page.missing()).isEqualTo(8);
    assertThat(shelf.page(new VolumesRequest("Tracts").number("7")).runs()).isEmpty();
  }

  @Test
  void theVolumesAroundEachAreItsNeighboursInTheList() {
    shelf.number(
        "Tracts", "1", "2a", "2b", "255", "256", "70000", "RPT-11-12", "RPT-12-1", "n.s. 1");
    shelf.put("twice", entry("Tracts", "3"), entry("Tracts", "254"));
    shelf.put("by another name", entry("Traités", "40", null, null, "Tracts"));
    List<String> all = shelf.titles("Tracts");
    shelf.put("unnumbered", entry("Tracts", null));
    assertThat(all).hasSize(11);
    for (int at = 0; at < all.size(); at++) {
      assertThat(shelf.titles(new VolumesRequest("Tracts").around(all.get(at))))
          .isEqualTo(all.subList(Math.max(0, at - 1), Math.min(all.size(), at + 2)));
    }
    assertThat(shelf.titles(new VolumesRequest("Tracts").around("unnumbered")))
        .containsExactly("unnumbered");
    assertThat(shelf.titles(new VolumesRequest("Tracts").around("nothing"))).isEmpty();
  }

  @Test
  void neighboursAreNotTakenFromANamesake() {
    shelf.put("a", entry("Circular", "1", "0000-0019", null));
    shelf.put("b", entry("Circular", "2", "0000-0027", null));
    shelf.put("c", entry("Circular", "4", "0000-0019", null));
    assertThat(shelf.walk(new VolumesRequest("Circular").around("c")))
        .extracting(Volume::number, Volume::gapBefore)
        .containsExactly(tuple("1", null), tuple("4", "2–3"));
  }

  @Test
  void anotherEditionUnderTheSameNumberIsNoNeighbour() {
    shelf.put("a", entry("Tracts", "1"));
    shelf.put("b = print", entry("Tracts", "2"));
    shelf.put("b = online", entry("Tracts", "no. 2"));
    shelf.put("b = revised", entry("Tracts", "3"));
    for (String id : List.of("b = print", "b = online")) {
      assertThat(shelf.titles(new VolumesRequest("Tracts").around(id)))
          .containsExactly("a", id, "b = revised");
    }
  }
}
