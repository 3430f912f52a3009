package org.titledex.search.rank;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.Filters;
import org.titledex.model.SearchRequest;
import org.titledex.model.SearchResult;
import org.titledex.model.SearchResult.Match;

/** Each wanted record has a weaker one beside it that holds all the words typed. */
class RoughQueriesTest {
  @TempDir static Path folder;
  static Titledex index;

  @BeforeAll
  static void build() {
    index =
        TestCatalog.of(
            folder,
            """
        :tallow dct:title "Tallow"; dct:creator "Brandreth, Ines"; dct:date "1974" .
        :aboutTallow dct:title "Notes on Tallow by Ines Brandreth"; dct:creator "Oyelaran, Sam" .
        :tallowTrade dct:title "The tallow trade : a novel approach" .
        :crown dct:title "The candle kings" .
        :weirs dct:title "Weirs and their keepers"; dct:creator "Ashby, Colm", "Dufresne, Maud"; dct:date "2003" .
        :journal dct:title "Journal of inland navigation" .
        :birds dct:title "Journal of inland birds" .
        :zeitschrift dct:title "Zeitschrift für Wasserwirtschaft"@de .
        :society dct:title "Transactions of the Border Canal Restoration Society" .
        :physiology dct:title "Physiology of the newt" .
        :organ dct:title "A tutor for the organ" .
        :organization dct:title "Organization of labour" .
        :power dct:title "The power of tides" .
        :second a bf:Instance; bf:title [bf:mainTitle "Lock design"]; bf:editionStatement "2nd ed."; bf:provisionActivity [a bf:Publication; bf:date "1980"] .
        :third a bf:Instance; bf:title [bf:mainTitle "Lock design"]; bf:editionStatement "Third edition"; bf:provisionActivity [a bf:Publication; bf:date "1995"] .
        :doi a bf:Instance; bf:title [bf:mainTitle "Silt"]; bf:identifiedBy [a bf:Doi; rdf:value "10.5555/Silt(3).77"] .
        :oclc a bf:Instance; bf:title [bf:mainTitle "Reeds"]; bf:identifiedBy [a bf:Local; rdf:value "(OCoLC)ocn000912345"] .
        :lccn a bf:Instance; bf:title [bf:mainTitle "Rushes"]; bf:identifiedBy [a bf:Lccn; rdf:value "sn 85000217 //r86"] .
        :north a bf:Instance; bf:title [bf:mainTitle "Toll book"]; bf:identifiedBy [a bf:Local; rdf:value "CAN/N/4/12"] .
        :south a bf:Instance; bf:title [bf:mainTitle "Toll book"]; bf:identifiedBy [a bf:Local; rdf:value "CAN/S/41/2"] .
        :quiet dct:title "Тёмные аллеи"@ru .
        :less dct:title "Mooring at dusk"; schema:ratingCount 4 .
        :more dct:title "Mooring at daybreak"; schema:ratingCount 7000 .
        :goesOn dct:title "Early canal barges in Flanders and beyond" .
        :endsOtherwise dct:title "Early canal barges afloat"; dct:abstract "Built in oak" .
        :rope dct:title "Block & pulley" .
        """);
  }

  @AfterAll
  static void close() {
    index.close();
  }

  static SearchResult search(String text) {
    return index.search(new SearchRequest(text).explain(true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      the tallow                              | tallow      | PARTIAL   | the
      Tallow: A Novel                         | tallow      | PARTIAL   | A Novel
      tallow 2nd edition pdf                  | tallow      | PARTIAL   | 2nd edition pdf
      Tallow (The Candle Kings, #3)           | tallow      | PARTIAL   | The Candle Kings, #3
      Tallow by Ines Brandreth                | tallow      | PARTIAL   | by
      tallow by ines brandreht                | tallow      | PARTIAL   | by
      weirs and their kee                     | weirs       | CORRECTED |
      weirs and their lodgers                 | weirs       | PARTIAL   | lodgers
      weirs_and_their_keepers.pdf             | weirs       | PARTIAL   | pdf
      weirsandtheirkeepers                    | weirs       | CORRECTED |
      J. Inl. Navig.                          | journal     | CORRECTED |
      j inland navig                          | journal     | CORRECTED |
      Z. Wasserwirtsch.                       | zeitschrift | CORRECTED |
      Z. Wass.wirtsch.                        | zeitschrift | CORRECTED |
      TBCRS                                   | society     | CORRECTED |
      wasserw*                                | zeitschrift | ALL       |
      fisiology                               | physiology  | CORRECTED |
      the pour of tides                       | power       | CORRECTED |
      organ                                   | organ       | ALL       |
      lock design                             | third       | ALL       |
      lock design second edition              | second      | ALL       |
      Lock design, 3rd ed.                    | third       | ALL       |
      https://doi.org/10.5555/silt%283%29.77  | doi         | ALL       |
      912345                                  | oclc        | ALL       |
      OCLC ocm00912345                        | oclc        | ALL       |
      https://www.worldcat.org/oclc/912345    | oclc        | ALL       |
      sn85-217                                | lccn        | ALL       |
      CAN/N/4                                 | north       | ALL       |
      toll book CAN/S                         | south       | ALL       |
      ntvyst fkktb                            | quiet       | CORRECTED |
      mooring                                 | more        | ALL       |
      early canal barges in                   | goesOn      | ALL       |
      "block and pulley"                      | rope        | ALL       |
      """)
  void findsTheRecordAndSaysWhatItTook(String typed, String name, Match match, String setAside) {
    SearchResult result = search(typed);
    assertThat(SearchTest.names(result)).startsWith(name);
    assertThat(result.match()).isEqualTo(match);
    assertThat(result.setAside()).isEqualTo(setAside == null ? List.of() : List.of(setAside));
    assertThat(result.corrected() == null).isEqualTo(match == Match.ALL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ashby, C., & Dufresne, M. (2004). Weirs and their keepers. Journal of inland navigation, 12(3), 44-61. https://example.org/a/b?c=1",
        "[7] C. Ashby et al., “Weirs and their keepers,” in Transactions of the Border Canal Restoration Society, 2003, pp. 1-9.",
        "Ashby C, Dufresne M, Okoro P, Lindqvist T, Varga Z, Hsu W. Weirs and their keepers. J Inl Navig. 2003;12:44."
      })
  void findsTheTitleOfACitationAndNotItsJournal(String citation) {
    assertThat(SearchTest.names(search(citation))).startsWith("weirs");
  }

  @Test
  void findsATitleInAQueryOfTheGreatestLength() {
    String names =
        IntStream.range(0, 190).mapToObj(i -> "Nm" + i + " X").collect(Collectors.joining(", "));
    assertThat(SearchTest.names(search(names + ". Weirs and their keepers. 2003")))
        .startsWith("weirs");
  }

  @Test
  void tellsWhetherADescriptionHasEveryWordOfALongQuery() {
    String words =
        IntStream.range(100, 160).mapToObj(i -> "word" + i).collect(Collectors.joining(" "));
    try (Titledex wordy =
        TestCatalog.of(folder, ":w dct:title \"Wordy\"; dct:abstract \"%s\" .".formatted(words))) {
      assertThat(wordy.search(new SearchRequest(words)).match()).isEqualTo(Match.ALL);
      assertThat(wordy.search(new SearchRequest(words + " zq")).setAside()).containsExactly("zq");
    }
  }

  @Test
  void keepsTheWeakRecordsThatHaveEveryWord() {
    SearchResult result = search("the tallow");
    assertThat(SearchTest.names(result)).startsWith("tallow").contains("tallowTrade");
    assertThat(result.total()).isEqualTo(result.hits().size());
    assertThat(
            index
                .search(new SearchRequest("the tallow").filters(new Filters().fromYear(1974)))
                .total())
        .isEqualTo(1);
  }

  @Test
  void explainsEveryGuessAndWhatIsLacking() {
    assertThat(search("Weirs and thier keep. Ashby, Fenmoor Press").hits().get(0).explanation())
        .contains(
            "“thier” was taken for “their”, mistyped.", "The record does not have “Fenmoor Press”.")
        .first()
        .asString()
        .endsWith("other words are in a creator's name.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"the glass bead game", "Moby, D. (1851). On whales. New York.", "the zither"})
  void passesOffNothingThatIsNotHeld(String typed) {
    assertThat(search(typed).match()).isEqualTo(Match.NONE);
  }
}
