package org.titledex.search.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.BadRequestException;
import org.titledex.model.Filters;
import org.titledex.model.MatchedTitle.Highlight;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchRequest.Sort;
import org.titledex.model.SearchResult;
import org.titledex.model.SearchResult.FacetValue;
import org.titledex.model.SearchResult.Match;
import org.titledex.model.SuggestRequest;
import org.titledex.model.Suggestion;
import org.titledex.model.TitleKind;

class SearchTest {
  @TempDir static Path folder;
  static Titledex index;

  @BeforeAll
  static void build() {
    index =
        TestCatalog.of(
            folder,
            """
        :whole a bf:Work; bf:language lang:eng; bf:title [bf:mainTitle "The river gardens"] .
        :starts a bf:Work; bf:language lang:eng; bf:title [bf:mainTitle "River gardens of Anjou"] .
        :phrase a bf:Work; bf:language lang:eng; bf:title [bf:mainTitle "Old river gardens"] .
        :words a bf:Work; bf:language lang:eng; bf:title [bf:mainTitle "Gardens by a river"] .
        :variant a bf:Work; bf:language lang:fre; bf:title [a bf:Title; bf:mainTitle "Les hortillonnages"], [a bf:VariantTitle; bf:mainTitle "River gardens"] .
        :volume a bf:Instance; bf:title [bf:mainTitle "Pumps"]; bf:seriesStatement "River gardens, 0317-8471 ; v. 7" .
        :later a bf:Instance; bf:title [bf:mainTitle "Sluices"]; bf:seriesStatement "River gardens, 0317-8471 ; v. 8" .
        :poems a bf:Work; bf:title [bf:mainTitle "Selected poems"];
          bf:contribution [a bf:PrimaryContribution; bf:agent [rdfs:label "Dickinson, Emily"]] .
        :poemsInPrint a bf:Instance; bf:instanceOf :poems; bf:title [bf:mainTitle "Selected poems"; bf:subtitle "with letters"];
          bf:responsibilityStatement "by Emily Dickinson"; bf:provisionActivity [a bf:Publication; bf:date "1959"];
          bf:identifiedBy [a bf:Isbn; rdf:value "080442957X (pbk.)"], [a bf:Local; rdf:value "(OCoLC)ocm00123456"] .
        :otherPoems a bf:Work; bf:title [bf:mainTitle "Selected poems"];
          bf:contribution [a bf:PrimaryContribution; bf:agent [rdfs:label "Keats, John"]] .
        :otherInPrint a bf:Instance; bf:instanceOf :otherPoems; bf:provisionActivity [a bf:Publication; bf:date "1988"] .
        :notebook a bf:Work; bf:title [bf:mainTitle "A notebook of volcanic minerals"] .
        :note a bf:Work; bf:title [bf:mainTitle "Note on a book"] .
        :ampersand a bf:Work; bf:title [bf:mainTitle "Mud & stars"] .
        :spelt a bf:Work; bf:title [bf:mainTitle "Mud and stars"] .
        :neither a bf:Work; bf:title [bf:mainTitle "Mud stars"] .
        :nearKeats a bf:Work; bf:title [bf:mainTitle "John Keays"] .
        :dated a bf:Work; bf:title [bf:mainTitle "Selected poems 1959 to 1969"] .
        :trail a bf:Work; bf:title [bf:mainTitle "The long trail home"] .
        :trial a bf:Work; bf:title [bf:mainTitle "Trial by water"] .
        """);
  }

  @AfterAll
  static void close() {
    index.close();
  }

  static SearchResult search(String text) {
    return index.search(new SearchRequest(text));
  }

  static List<String> names(SearchResult result) {
    return result.hits().stream()
        .map(hit -> hit.id().substring(TestCatalog.BASE.length()))
        .toList();
  }

  @Test
  void wholeBeatsStartBeatsPhraseBeatsWordsBeatsSeries() {
    assertThat(names(search("river gardens")))
        .hasSize(7)
        .startsWith("whole", "variant", "starts", "phrase", "words");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      river gardens, the                                       | whole
      selected poems keats                                     | otherPoems
      selected poems 1959                                      | dated
      john keats                                               | otherPoems
      Dickinson, Selected poems                                | poems
      Selected poems : with letters / by Emily Dickinson. 1959 | poems
      river gardens vol. 8                                     | later
      978-0-8044-2957-3                                        | poems
      ISBN 0-8044-2957-X                                       | poems
      ocm00123456                                              | poems
      (river) AND* gardens~ of Anjou?                          | starts
      """)
  void putsTheRecordMeantFirst(String query, String name) {
    assertThat(names(search(query))).startsWith(name);
  }

  @Test
  void theVeryWordsTypedComeFirstAndTheirEqualsNext() {
    assertThat(names(search("mud & stars"))).containsExactly("ampersand", "spelt", "neither");
    assertThat(names(search("mud and stars"))).containsExactly("spelt", "ampersand");
    assertThat(names(search("mud stars"))).startsWith("neither", "ampersand");
  }

  @Test
  void anIssnFindsItsVolumes() {
    assertThat(names(search("03178471"))).containsExactlyInAnyOrder("volume", "later");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      volcanic minreals           | volcanic minerals        | notebook
      notbook of volcnic minerals | notebook of volcanic minerals | notebook
      volcanicminerals            | volcanic minerals        | notebook
      the long trial home         | the long trail home      | trail
      selected poems dickenson    | selected poems dickinson | poems
      """)
  void correctsASlipAndSaysSo(String typed, String corrected, String name) {
    SearchResult result = search(typed);
    assertThat(result.match()).isEqualTo(Match.CORRECTED);
    assertThat(result.corrected()).isEqualTo(corrected);
    assertThat(names(result)).startsWith(name);
  }

  @Test
  void dropsTheWordsOfACitationThatNoRecordHolds() {
    SearchResult result =
        search("Keats, J. (1988). Selected poems. Harmondsworth: Penguin Classics.");
    assertThat(result.match()).isEqualTo(Match.PARTIAL);
    assertThat(names(result)).startsWith("otherPoems");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xylophone zeppelin", "the xylophone", "\"gardens river\""})
  void findsNothingRatherThanNoise(String query) {
    assertThat(search(query).match()).isEqualTo(Match.NONE);
    assertThat(search(query).hits()).isEmpty();
  }

  @Test
  void quotationMarksAskForThePhrase() {
    assertThat(names(search("“river gardens”"))).hasSize(6).doesNotContain("words");
  }

  @Test
  void aFilterNarrowsWithoutCorrecting() {
    SearchResult result =
        index.search(new SearchRequest("trial").filters(new Filters().language("fre")));
    assertThat(result.match()).isEqualTo(Match.NONE);
    assertThat(
            names(
                index.search(
                    new SearchRequest("river gardens").filters(new Filters().language("fre")))))
        .containsExactly("variant");
  }

  @Test
  void filtersAndSortsByYear() {
    assertThat(
            names(
                index.search(
                    new SearchRequest("").filters(new Filters().fromYear(1959).toYear(1959)))))
        .containsExactly("poems");
    assertThat(names(index.search(new SearchRequest("").sort(Sort.DATE))))
        .startsWith("otherPoems", "poems");
    assertThat(names(index.search(new SearchRequest("").sort(Sort.OLDEST))))
        .startsWith("poems", "otherPoems");
  }

  @Test
  void sortsByFilingForm() {
    assertThat(names(index.search(new SearchRequest("river gardens").sort(Sort.TITLE))))
        .containsExactly("words", "variant", "phrase", "volume", "whole", "starts", "later");
  }

  @Test
  void countsFacetsOnlyWhenAsked() {
    assertThat(search("river gardens").facets()).isEmpty();
    assertThat(
            index.search(new SearchRequest("river gardens").facets(List.of("language"))).facets())
        .containsEntry("language", List.of(new FacetValue("en", 4), new FacetValue("fr", 1)));
  }

  @Test
  void marksTheWordsInTheTitleThatMatched() {
    assertThat(search("anjou garden").hits().get(0).matched().highlights())
        .containsExactly(new Highlight(6, 13), new Highlight(17, 22));
    assertThat(search("river gardens").hits().get(1).matched())
        .extracting("text", "kind", "preferred")
        .containsExactly("River gardens", TitleKind.VARIANT, false);
  }

  @Test
  void explainsTheMatchAndTheFiling() {
    assertThat(
            index
                .search(new SearchRequest("the river garden").explain(true))
                .hits()
                .get(0)
                .explanation())
        .containsExactly(
            "The query is the whole of the preferred title “The river gardens”, article and subtitle aside.",
            "“garden” matches “gardens” by its stem.",
            "It files under “river gardens”: the record does not say where filing starts, and “The” was taken for an initial article.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      the long tr        | The long trail home
      long tr            | The long trail home
      volcanic min       | A notebook of volcanic minerals
      hortil             | Les hortillonnages
      notbook of volc    | A notebook of volcanic minerals
      hortilon           | Les hortillonnages
      notebook of vlocan | A notebook of volcanic minerals
      """)
  void suggests(String typed, String title) {
    assertThat(index.suggest(new SuggestRequest(typed)))
        .extracting(Suggestion::title)
        .startsWith(title);
  }

  @Test
  void suggestsStartsBeforeWordsInside() {
    assertThat(index.suggest(new SuggestRequest("garde")))
        .extracting(Suggestion::title)
        .startsWith("Gardens by a river")
        .contains("Old river gardens");
  }

  @Test
  void noTextIsAnError() {
    Random random = new Random(5);
    List<String> pieces =
        List.of(
            "river", "gardens", " ", " ", "\"", "«", "&", "\\", "\ud800", "\u0301", "\0", "图", "ال",
            "7", "v.", "-", "'", "😀", "İ", "ß", "ﷺ", "C++");
    for (int i = 0; i < 1500; i++) {
      String text =
          random
              .ints(random.nextInt(9), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      SearchResult result = index.search(new SearchRequest(text).explain(true));
      assertThat(result.hits()).as(text).hasSize((int) result.total());
      assertThat(index.suggest(new SuggestRequest(text).limit(3)))
          .as(text)
          .hasSizeLessThanOrEqualTo(3);
    }
  }

  @Test
  void refusesAQueryPastTheLimits() {
    assertThatThrownBy(() -> search("x".repeat(2001)))
        .isInstanceOf(BadRequestException.class)
        .hasMessageStartingWith("q:");
    assertThatThrownBy(() -> search("ab ".repeat(401))).hasMessageContaining("400 words");
  }
}
