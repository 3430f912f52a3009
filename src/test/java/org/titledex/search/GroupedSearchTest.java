package org.titledex.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowseRequest;
import org.titledex.model.Filters;
import org.titledex.model.Hit;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchResult;

/** A grouped list must be the plain list without the later editions of each work. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GroupedSearchTest {
  private static final int RECORDS = 400;
  private static final List<String> TITLES =
      List.of(
          "River",
          "River song",
          "The old river",
          "Song of the river",
          "Rivers",
          "Salt",
          "Old song");

  private final Random random = new Random(14);
  private final Map<String, Integer> workOf = new HashMap<>();
  private Titledex index;

  /** Updates move records between works, and delete some. */
  @BeforeAll
  void indexAndUpdate(@TempDir Path folder) {
    index = TestCatalog.of(folder, records(IntStream.range(0, RECORDS)));
    for (int round = 0; round < 3; round++) {
      index.search(new SearchRequest("").groupByWork(true).facets(List.of("format")));
      index.index(TestCatalog.request(records(random.ints(40, 0, RECORDS).distinct())));
      List<String> gone =
          random.ints(10, 0, RECORDS).mapToObj(n -> TestCatalog.BASE + "r" + n).toList();
      index.delete(gone);
      gone.forEach(workOf::remove);
    }
  }

  @AfterAll
  void close() {
    index.close();
  }

  private String records(IntStream numbers) {
    return numbers.mapToObj(this::record).collect(Collectors.joining());
  }

  /** Each work has its own author. Its editions differ in title, and so in how well they match. */
  private String record(int number) {
    int work = random.nextInt(random.nextInt(4) == 0 ? 2 : 200);
    workOf.put(TestCatalog.BASE + "r" + number, work);
    return """
        :r%d a bf:Work, %s; bf:adminMetadata []; bf:date "%d"; bf:language lang:%s;
          bf:title [bf:mainTitle "%s"], [a bf:VariantTitle; bf:mainTitle "%s"];
          bf:contribution [bf:agent [rdfs:label "Author%c%c, Ann"]];
          bf:expressionOf [a bf:Hub; bf:title [bf:mainTitle "Zenith"]] .
        """
        .formatted(
            number,
            pick(List.of("bf:Text", "bf:Audio")),
            1950 + random.nextInt(40),
            pick(List.of("eng", "fre", "ger")),
            pick(TITLES),
            pick(TITLES),
            'a' + work / 26,
            'a' + work % 26);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "river", "old song", "rivre song", "salt authoraa", "nonesuch"})
  void eachWorkIsListedOnceWhereItsFirstEditionWouldBe(String query) {
    for (SearchRequest.Sort sort : SearchRequest.Sort.values()) {
      for (Filters filters : List.of(new Filters(), new Filters().format("audio"))) {
        Supplier<SearchRequest> request =
            () -> new SearchRequest(query).sort(sort).filters(filters);
        Set<Integer> met = new HashSet<>();
        List<String> expected =
            all(request.get().limit(100)).stream()
                .map(Hit::id)
                .filter(id -> met.add(workOf.get(id)))
                .toList();
        SearchRequest grouped = request.get().groupByWork(true).limit(1 + random.nextInt(25));
        assertThat(index.search(grouped).total()).isEqualTo(expected.size());
        assertThat(all(grouped))
            .as("%s %s", sort, filters.values())
            .map(Hit::id)
            .isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "song"})
  void aFacetCountsTheWorksThatItsFilterThenGives(String query) {
    Map<String, List<SearchResult.FacetValue>> facets =
        index
            .search(
                new SearchRequest(query).groupByWork(true).facets(List.of("format", "language")))
            .facets();
    assertThat(facets.get("format"))
        .hasSize(2)
        .allMatch(it -> it.count() == works(query, new Filters().format(it.value())));
    assertThat(facets.get("language"))
        .hasSize(3)
        .allMatch(it -> it.count() == works(query, new Filters().language(it.value())));
  }

  @Test
  void aHitCountsAllItsEditionsAndItsFilterListsThem() {
    for (Hit hit : index.search(new SearchRequest("salt").groupByWork(true).limit(50)).hits()) {
      List<String> editions =
          workOf.keySet().stream()
              .filter(id -> workOf.get(id).equals(workOf.get(hit.id())))
              .toList();
      assertThat(hit.editions().count()).isEqualTo(editions.size());
      assertThat(all(new SearchRequest("").filters(new Filters().work(hit.editions().work()))))
          .allMatch(edition -> edition.editions() == null)
          .map(Hit::id)
          .containsExactlyInAnyOrderElementsOf(editions);
    }
  }

  @Test
  void aHeadingHasOneLineForEachWorkWithItsEditionsThere() {
    BrowsePage page = index.browse(new BrowseRequest("").groupByWork(true));
    assertThat(page.entries()).hasSizeGreaterThanOrEqualTo(TITLES.size());
    for (BrowsePage.Heading heading : page.entries()) {
      assertThat(heading.records())
          .hasSize(3)
          .map(it -> workOf.get(it.id()))
          .doesNotHaveDuplicates();
      for (BrowsePage.FiledRecord line : heading.records()) {
        Filters there = new Filters().heading(heading.heading()).work(line.editions().work());
        assertThat(all(new SearchRequest("").filters(there)))
            .hasSize((int) line.editions().count())
            .anyMatch(hit -> hit.id().equals(line.id()));
      }
    }
  }

  private long works(String query, Filters filters) {
    return index.search(new SearchRequest(query).groupByWork(true).filters(filters)).total();
  }

  private List<Hit> all(SearchRequest request) {
    List<Hit> hits = new ArrayList<>();
    do {
      SearchResult page = index.search(request);
      assertThat(page.next() == null || page.hits().size() == request.limit()).isTrue();
      hits.addAll(page.hits());
      request.cursor(page.next());
    } while (request.cursor() != null);
    return hits;
  }
}
