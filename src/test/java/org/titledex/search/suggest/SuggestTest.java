package org.titledex.search.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.SuggestRequest;
import org.titledex.model.Suggestion;

class SuggestTest {
  private static final String LONG =
      "Report of the commissioners appointed to inquire into the state of the ";

  @TempDir static Path folder;
  static Titledex index;

  @BeforeAll
  static void build() {
    StringBuilder turtle =
        new StringBuilder(
            """
        :read dct:title "The garter snake"; schema:ratingCount 5000 .
        :held a bf:Work; bf:title [bf:mainTitle "Marzipan"] .
        :journal dct:title "Journal of inland navigation" .
        """);
    turtle.append(
        ":canals dct:title \"%scanals\" .\n:docks dct:title \"%sdocks\" .\n".formatted(LONG, LONG));
    for (int i = 0; i < 60; i++) {
      String letters = "" + (char) ('a' + i / 26) + (char) ('a' + i % 26);
      turtle.append(
          ":a%1$d dct:title \"Gara%2$s\" . :m%1$d dct:title \"Mara%2$s\" .\n"
              .formatted(i, letters));
      turtle.append(":g%1$d dct:title \"Garden notes %1$d\" .\n".formatted(i));
      turtle.append(":o%1$d dct:title \"Garden of a%2$s\" .\n".formatted(i, letters));
    }
    for (int i = 0; i < 12; i++) {
      turtle.append(":i%d a bf:Instance; bf:instanceOf :held .\n".formatted(i));
    }
    index = TestCatalog.of(folder, turtle.toString());
  }

  @AfterAll
  static void close() {
    index.close();
  }

  static List<String> titles(String typed) {
    return index.suggest(new SuggestRequest(typed).limit(8)).stream()
        .map(Suggestion::title)
        .toList();
  }

  @Test
  void theMuchReadComesFirstThenTheCommonWord() {
    assertThat(titles("gar").get(0)).isEqualTo("The garter snake");
    assertThat(titles("gar").get(1)).startsWith("Garden");
    assertThat(titles("the g")).containsExactly("The garter snake");
  }

  @Test
  void manyEditionsBringATitleForward() {
    assertThat(titles("mar")).hasSize(8).startsWith("Marzipan");
  }

  @Test
  void aFinishedWordGoesOnInMoreWaysThanOne() {
    assertThat(titles("garden "))
        .anyMatch(title -> title.startsWith("Garden notes"))
        .anyMatch(title -> title.startsWith("Garden of"));
  }

  @Test
  void titlesThatShareALongStartStayApart() {
    assertThat(titles("report of the comm"))
        .containsExactlyInAnyOrder(LONG + "canals", LONG + "docks");
    assertThat(titles(LONG + "do")).containsExactly(LONG + "docks");
  }

  @Test
  void goesOnFromAMendedSlipThoughTheLastWordIsUnfinished() {
    assertThat(titles("gadren not")).hasSize(8).allMatch(title -> title.startsWith("Garden notes"));
    assertThat(titles("iournal of inl")).containsExactly("Journal of inland navigation");
  }

  @Test
  void aLetterOrTwoCompleteAWordInsideATitle() {
    assertThat(titles("of ab")).hasSize(8).allMatch(title -> title.startsWith("Garden of ab"));
    assertThat(titles("inland n")).containsExactly("Journal of inland navigation");
    assertThat(titles("iournal of inland na")).containsExactly("Journal of inland navigation");
  }

  @Test
  void readsAbbreviations() {
    assertThat(titles("j inl navig")).containsExactly("Journal of inland navigation");
  }

  @Test
  void aSignThatFoldsToManyLettersCountsForThemAll() {
    assertThat(titles("\uFDFA".repeat(2000))).isEmpty();
  }
}
