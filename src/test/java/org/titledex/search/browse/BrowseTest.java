package org.titledex.search.browse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.model.Alphabet;
import org.titledex.model.BadRequestException;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowsePage.FiledRecord;
import org.titledex.model.BrowsePage.Heading;
import org.titledex.model.BrowseRequest;
import org.titledex.model.Filters;
import org.titledex.search.Shelf;

class BrowseTest {
  private static final List<String> RECORDS =
      List.of(
          "Harbour lights = Lights of the port",
          "Port lights = Harbour lights",
          "The harbour lights",
          "Marsh : a natural history = Marsh = * * *",
          "Marsh birds",
          "Marsh flowers. Part 2",
          "El Dorado found@es",
          "Dorado",
          "Der Turm@de",
          "Der Turm murders@en",
          "<<Sir>> Orfeo",
          "Pêche@fr",
          "Peche",
          "7 bridges",
          "Örnen@sv",
          "Жизнь",
          "山の音",
          "آثار",
          "الأيام@ar");

  private static Shelf shelf;

  @BeforeAll
  static void index(@TempDir Path folder) {
    shelf = new Shelf(folder, RECORDS, "sv");
  }

  @AfterAll
  static void close() {
    shelf.close();
  }

  private static Heading first(BrowseRequest request) {
    return shelf.page(request).entries().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                      | 7 bridges
      the harbour l           | Harbour lights
      MARSH                   | Marsh : a natural history
      marsh: a nat            | Marsh : a natural history
      marsh a natural history | Marsh : a natural history
      the marsh a nat         | Marsh : a natural history
      Marsh flowers part 2    | Marsh flowers. Part 2
      marsh c                 | Marsh flowers. Part 2
      The nothing             | Sir Orfeo
      el dorado               | El Dorado found
      der turm                | Der Turm
      turm                    | Der Turm
      der turm m              | Der Turm murders
      sir orf                 | Sir Orfeo
      peche                   | Peche
      pêche                   | Pêche
      الأيام                  | الأيام
      أيام                    | الأيام
      """)
  void typedTextLandsWhereATitleStartsSo(String typed, String title) {
    assertThat(first(new BrowseRequest(typed)).title()).isEqualTo(title);
  }

  @Test
  void aHeadingListsItsOwnRecordsBeforeThoseItRefersTo() {
    Heading heading = first(new BrowseRequest("harbour"));
    assertThat(heading.count()).isEqualTo(3);
    assertThat(heading.records())
        .extracting(FiledRecord::title, FiledRecord::preferred)
        .containsExactly(
            tuple("Harbour lights", true),
            tuple("The harbour lights", true),
            tuple("Port lights", false));
  }

  @Test
  void aShortFormOrMerePunctuationMakesNoReference() {
    assertThat(shelf.page(new BrowseRequest("")).entries())
        .extracting(Heading::title)
        .contains("Lights of the port")
        .doesNotContain("Marsh", "* * *");
  }

  @ParameterizedTest
  @CsvSource({"true, 3", "false, 2"})
  void aHeadingsTokenFindsTheRecordsItCounts(boolean variants, long count) {
    Heading heading = first(new BrowseRequest("harbour").variants(variants).locale("sv"));
    assertThat(heading.count()).isEqualTo(count);
    assertThat(heading.heading()).matches("[\\w.-]+");
    assertThat(shelf.snapshot.find(shelf.headings.under(heading.heading()), -1, 1, 100).total())
        .isEqualTo(count);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "harbour", "und.", "und.!!", "und.YWJj", "da.KgEFAA"})
  void aMadeUpTokenIsRefused(String token) {
    assertThatThrownBy(() -> shelf.headings.under(token))
        .isInstanceOf(BadRequestException.class)
        .hasMessageStartingWith("heading");
  }

  @Test
  void aCursorServesItsOwnListWhateverFromSays() {
    String next = shelf.page(new BrowseRequest("").limit(1)).next();
    assertThat(first(new BrowseRequest("marsh").cursor(next)).title())
        .isEqualTo("Der Turm murders");
    for (BrowseRequest other :
        List.of(
            new BrowseRequest("").locale("sv"),
            new BrowseRequest("").variants(false),
            new BrowseRequest("").filters(new Filters().language("sv")))) {
      assertThatThrownBy(() -> shelf.page(other.cursor(next)))
          .isInstanceOf(BadRequestException.class)
          .hasMessageStartingWith("cursor");
    }
  }

  @Test
  void pastTheEndThereIsOnlyTheWayBack() {
    BrowsePage end = shelf.page(new BrowseRequest("龠"));
    assertThat(end.entries()).isEmpty();
    assertThat(end.next()).isNull();
    assertThat(first(new BrowseRequest("").limit(1).cursor(end.previous())).title())
        .isEqualTo("山の音");
  }

  @Test
  void theAlphabetHasDigitsOwnLettersAndTheScriptsHeld() {
    List<Alphabet.Letter> letters = shelf.alphabet("sv").letters();
    assertThat(letters.stream().map(Alphabet.Letter::script).distinct())
        .containsExactly("Zyyy", "Latn", "Cyrl", "Arab", "Hani");
    assertThat(letters)
        .extracting(Alphabet.Letter::label)
        .containsSequence("Z", "Å", "Ä", "Ö", "А");
    assertThat(letters.stream().filter(Alphabet.Letter::filled).map(Alphabet.Letter::label))
        .containsExactly("0–9", "D", "E", "H", "L", "M", "O", "P", "T", "Ö", "Ж", "ا", "字");
    assertThat(
            letters.stream()
                .filter(Alphabet.Letter::filled)
                .map(letter -> first(new BrowseRequest(letter.from()).locale("sv")).title()))
        .doesNotHaveDuplicates()
        .endsWith("Örnen", "Жизнь", "آثار", "山の音");
    assertThat(shelf.alphabet(null).letters())
        .extracting(Alphabet.Letter::label)
        .containsSequence("Y", "Z", "А");
  }
}
