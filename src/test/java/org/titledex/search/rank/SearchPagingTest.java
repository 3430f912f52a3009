package org.titledex.search.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.BadRequestException;
import org.titledex.model.Hit;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchRequest.Sort;
import org.titledex.model.SearchResult;
import org.titledex.model.SuggestRequest;

class SearchPagingTest {
  private static final int RECORDS = 1200;

  @TempDir static Path folder;
  static Titledex index;

  @BeforeAll
  static void build() {
    List<String> shapes =
        List.of(
            "Salt marsh",
            "Salt marsh birds %d",
            "A study of salt marsh %d",
            "Marsh salt %d",
            "Salts of marshes %d");
    StringBuilder turtle = new StringBuilder();
    for (int i = 0; i < RECORDS; i++) {
      turtle.append(
          ":r%d a bf:Instance; bf:title [bf:mainTitle \"%s\"]; bf:provisionActivity [a bf:Publication; bf:date \"%d\"] .\n"
              .formatted(i, shapes.get(i < 3 ? 0 : 1 + i % 4).formatted(i), 1900 + i % 50));
    }
    index = TestCatalog.of(folder, turtle.toString());
  }

  @AfterAll
  static void close() {
    index.close();
  }

  static List<Hit> walk(Sort sort, int limit) {
    List<Hit> hits = new ArrayList<>();
    String cursor = null;
    do {
      SearchResult page =
          index.search(new SearchRequest("salt marsh").sort(sort).limit(limit).cursor(cursor));
      assertThat(page.hits()).isNotEmpty();
      hits.addAll(page.hits());
      cursor = page.next();
    } while (cursor != null);
    return hits;
  }

  @ParameterizedTest
  @EnumSource(Sort.class)
  void pagesListEveryMatchOnceWhateverTheirSize(Sort sort) {
    List<Hit> hits = walk(sort, 100);
    assertThat(hits).extracting(Hit::id).hasSize(RECORDS).doesNotHaveDuplicates();
    assertThat(walk(sort, 15)).isEqualTo(hits);
  }

  @Test
  void tiersHoldFarPastTheFirstPage() {
    assertThat(
            walk(Sort.RELEVANCE, 100).stream()
                .map(hit -> hit.title().replaceAll(" \\d+", ""))
                .toList())
        .isSortedAccordingTo(
            Comparator.comparing(
                List.of(
                        "Salt marsh",
                        "Salt marsh birds",
                        "A study of salt marsh",
                        "Salts of marshes",
                        "Marsh salt")
                    ::indexOf));
  }

  @Test
  void aWholeTitleInAnotherFormIsNotLostAmongManyThatHoldTheWords() {
    StringBuilder turtle =
        new StringBuilder(
            """
        :words a bf:Instance; bf:title [bf:mainTitle "The thirty-nine steps"] .
        :cyrillic a bf:Instance; bf:title [bf:mainTitle "Война и мир"@ru] .
        :arabic a bf:Instance; bf:title [bf:mainTitle "الكتاب الأخضر"@ar] .
        """);
    for (int i = 0; i < 40; i++) {
      turtle.append(
          ":s%1$d a bf:Instance; bf:title [bf:mainTitle \"On 39 steps, Voina i mir, كتاب الأخضر %1$d\"] .\n"
              .formatted(i));
    }
    try (Titledex crowded = TestCatalog.of(folder, turtle.toString())) {
      Map.of("39 steps", "words", "voina i mir", "cyrillic", "كتاب الأخضر", "arabic")
          .forEach(
              (query, name) ->
                  assertThat(crowded.search(new SearchRequest(query)).hits().get(0).id())
                      .isEqualTo(TestCatalog.BASE + name));
      assertThat(crowded.suggest(new SuggestRequest("كتا")).get(0).id()).endsWith("arabic");
    }
  }

  @Test
  void twoSlipsAreMendedInACrowdThoughAnotherRecordHasThemToo(@TempDir Path folder) {
    StringBuilder turtle =
        new StringBuilder(
            """
        :meant a bf:Instance; bf:title [bf:mainTitle "A pocket guide to coastal ornithology in winter"] .
        :mistyped a bf:Instance; bf:title [bf:mainTitle "Essays in ormitholozy"] .
        """);
    for (int i = 0; i < 40; i++) {
      turtle.append(
          ":s%1$d a bf:Instance; bf:title [bf:mainTitle \"Some coastal walks %1$d\"] .\n"
              .formatted(i));
    }
    try (Titledex crowded = TestCatalog.of(folder, turtle.toString())) {
      assertThat(crowded.search(new SearchRequest("coastal ormitholozy")).hits())
          .extracting(Hit::id)
          .contains(TestCatalog.BASE + "meant");
    }
  }

  @Test
  void saysWhenTheTotalIsOnlyALowerBound() {
    SearchResult many = index.search(new SearchRequest("salt marsh"));
    assertThat(many.total()).isGreaterThanOrEqualTo(1000);
    assertThat(many.totalExact()).isFalse();
    assertThat(index.search(new SearchRequest("salt marsh birds")))
        .extracting("total", "totalExact")
        .containsExactly(299L, true);
  }

  @Test
  void aCursorOutlastsAnUpdateOnlyIfNoHitWouldBeSkippedOrRepeated() {
    StringBuilder turtle = new StringBuilder();
    for (int i = 0; i < 50; i++) {
      turtle.append(":p%1$d dct:title \"Peat cutting %1$d\" .\n".formatted(i));
    }
    try (Titledex changing = TestCatalog.of(folder, turtle.toString())) {
      String cursor = changing.search(new SearchRequest("peat").limit(5)).next();
      SearchRequest second = new SearchRequest("peat").limit(5).cursor(cursor);
      List<Hit> before = changing.search(second).hits();
      changing.index(TestCatalog.request(":other dct:title \"Turf\" ."));
      assertThat(changing.search(second).hits()).isEqualTo(before);
      changing.index(TestCatalog.request(":best dct:title \"Peat\" ."));
      assertThatThrownBy(() -> changing.search(second))
          .isInstanceOf(BadRequestException.class)
          .hasMessageContaining("out of date");
    }
  }

  @Test
  void pagesOfACorrectedQueryListEveryMatchOnce() {
    List<String> ids = new ArrayList<>();
    String cursor = null;
    do {
      SearchResult page =
          index.search(new SearchRequest("salt marsh brids").limit(40).cursor(cursor));
      assertThat(page.total()).isEqualTo(299);
      page.hits().forEach(hit -> ids.add(hit.id()));
      cursor = page.next();
    } while (cursor != null);
    assertThat(ids).hasSize(299).doesNotHaveDuplicates();
  }

  @Test
  void refusesACursorThatWasAlteredOrIsAnotherQuerys() {
    String cursor = index.search(new SearchRequest("salt")).next();
    for (SearchRequest wrong :
        List.of(
            new SearchRequest("marsh").cursor(cursor),
            new SearchRequest("salt").cursor("B" + cursor.substring(1)),
            new SearchRequest("salt").cursor("?"))) {
      assertThatThrownBy(() -> index.search(wrong))
          .isInstanceOf(BadRequestException.class)
          .hasMessageStartingWith("cursor:");
    }
  }
}
