package org.titledex.search.browse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.engine.Condition;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowsePage.Heading;
import org.titledex.model.BrowseRequest;
import org.titledex.search.Shelf;

/** Pages through seeded random titles, against a list made by sorting them plainly. */
class BrowsePagingTest {
  private static final List<String> RECORDS = new ArrayList<>();
  private static Shelf shelf;

  @BeforeAll
  static void index(@TempDir Path folder) {
    Random random = new Random(11);
    for (int i = 0; i < TitleList.FEW_RECORDS * 3; i++) {
      RECORDS.add(
          Stream.generate(() -> title(random))
              .limit(1 + random.nextInt(3))
              .collect(Collectors.joining(" = ")));
    }
    // A long run of see-references, which a list without them must get past.
    RECORDS.add(
        IntStream.range(100, 400).mapToObj(i -> "cc " + i).collect(Collectors.joining(" = ")));
    shelf = new Shelf(folder, RECORDS);
  }

  @AfterAll
  static void close() {
    shelf.close();
  }

  private static String title(Random random) {
    return Stream.generate(
            () -> "bcdf".charAt(random.nextInt(4)) + "cu".substring(random.nextInt(3)))
        .limit(1 + random.nextInt(4))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "1, true, 7",
    "1, false, 1",
    "1, false, 100",
    "2, true, 20",
    "2, false, 3",
    "50, true, 4",
    "50, false, 5"
  })
  void everyRecordIsCountedOnceBothWays(int step, boolean variants, int limit) {
    Condition filter = step == 1 ? null : Shelf.every(step);
    Function<String, BrowsePage> open =
        cursor ->
            shelf.page(
                new BrowseRequest("").variants(variants).limit(limit).cursor(cursor), filter);
    List<BrowsePage> pages = new ArrayList<>(List.of(open.apply(null)));
    for (BrowsePage page = pages.get(0); page.next() != null; pages.add(page)) {
      assertThat(page.entries()).hasSize(limit);
      page = open.apply(page.next());
    }

    assertThat(
            pages.stream()
                .flatMap(page -> page.entries().stream())
                .map(heading -> Map.entry(heading.title(), heading.count())))
        .containsExactlyElementsOf(expected(step, variants).entrySet());
    assertThat(pages.get(0).previous()).isNull();
    for (int i = 1; i < pages.size(); i++) {
      BrowsePage back = open.apply(pages.get(i).previous());
      assertThat(back).isEqualTo(pages.get(i - 1));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, true", "2, false", "50, true"})
  void goingBackFromAnywhereListsAllThatIsBefore(int step, boolean variants) {
    Condition filter = step == 1 ? null : Shelf.every(step);
    Random random = new Random(step);
    for (int i = 0; i < 10; i++) {
      String from = title(random);
      BrowseRequest request =
          new BrowseRequest(from).variants(variants).limit(10 + random.nextInt(90));
      List<String> before = new ArrayList<>();
      for (BrowsePage page = shelf.page(request, filter); page.previous() != null; ) {
        page = shelf.page(request.cursor(page.previous()), filter);
        assertThat(page.entries()).isNotEmpty();
        before.addAll(0, page.entries().stream().map(Heading::title).toList());
      }
      assertThat(before).containsExactlyElementsOf(expected(step, variants).headMap(from).keySet());
    }
  }

  private static SortedMap<String, Long> expected(int step, boolean variants) {
    SortedMap<String, Long> counts = new TreeMap<>();
    for (int i = 0; i < RECORDS.size(); i += step) {
      Stream.of(RECORDS.get(i).split(" = "))
          .limit(variants ? Long.MAX_VALUE : 1)
          .distinct()
          .forEach(title -> counts.merge(title, 1L, Long::sum));
    }
    return counts;
  }
}
