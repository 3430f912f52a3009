package org.titledex.index.works;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.Filters;
import org.titledex.model.Hit;
import org.titledex.model.SearchRequest;

/** Pairs of records in one index; each pair has a title of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WorkKeysTest {
  private static final String ADA = by("Renwick, Ada");
  private static final String BOARD = by("Tern Harbour Board");

  /** In the Turtle, NAME stands for the pair's own title, and :first for its first record. */
  record RecordPair(boolean oneWork, String why, String first, String second) {
    @Override
    public String toString() {
      return (oneWork ? "together: " : "apart: ") + why;
    }
  }

  private static final List<RecordPair> PAIRS =
      List.of(
          together(
              "article, case and accents", title("The NAME élan") + ADA, title("NAME Elan") + ADA),
          together(
              "dates and initials",
              title("NAME") + by("Renwick, Ada, 1870-1941"),
              title("NAME") + by("Renwick, A.")),
          together(
              "a name in direct order",
              title("NAME") + by("Ada Renwick") + year(1920),
              title("NAME") + by("Ada Renwick") + year(1950)),
          together(
              "a genre as subtitle",
              title("NAME") + ADA,
              subtitled("a sea story of the north") + ADA),
          together(
              "an alternative title", title("NAME") + ADA, subtitled("or, The lost oar") + ADA),
          together(
              "an audiobook",
              title("NAME") + ADA + "; a bf:Text",
              title("NAME") + ADA + "; a bf:Audio"),
          together("a uniform title", title("NAME") + ADA, title("Das Jahr") + ADA + hub("NAME")),
          together(
              "a uniform title with no creator",
              title("Songs of old") + hub("NAME"),
              title("Alte Lieder") + hub("NAME")),
          together(
              "a shared Hub, whoever is named first",
              title("NAME") + by("Lowe, Tom") + "; bf:expressionOf <urn:hub:NAME>",
              title("Andere NAME") + by("Kern, Ute") + "; bf:expressionOf <urn:hub:NAME>"),
          together(
              "a translation of a numbered original with a subtitle",
              subtitled("tides and their causes") + ADA + series("Field papers", "7"),
              title("Gezeiten") + by("Kern, Ute") + "; bf:translationOf :first"),
          together(
              "a translation of an anonymous original",
              title("NAME"),
              title("Lied") + "; bf:translationOf :first"),
          together(
              "reprint series",
              title("NAME") + ADA + series("Tern classics", "12"),
              title("NAME") + ADA + series("Pocket library", "80")),
          together(
              "any series, after the author's death",
              title("NAME") + by("Renwick, Ada, 1870-1941") + year(1920),
              title("NAME")
                  + by("Renwick, Ada, 1870-1941")
                  + year(1999)
                  + series("Lost voices", "3")),
          together(
              "one number, captioned two ways",
              title("NAME") + ADA + series("Bulletin", "no. 12"),
              title("NAME") + ADA + series("Bull.", "12")),
          together(
              "a body's numbered editions",
              title("NAME rules") + BOARD + year(1990) + "; bf:editionStatement \"2nd ed.\"",
              title("NAME rules") + BOARD + year(1995) + "; bf:editionStatement \"3rd ed.\""),
          apart("another creator", title("NAME") + ADA, title("NAME") + by("Hale, Rob")),
          apart("another initial", title("NAME") + ADA, title("NAME") + by("Renwick, Basil")),
          apart(
              "one initial of a common surname",
              title("NAME") + by("Wang, Xin"),
              title("NAME") + by("Wang, Xiaoming")),
          apart(
              "two branches of a body",
              title("NAME guide") + by("University of Tern, Saltby"),
              title("NAME guide") + by("University of Tern, Sandham")),
          apart("no creator", title("NAME"), title("NAME")),
          apart(
              "subtitles that differ",
              subtitled("the Tudors") + ADA,
              subtitled("the Stuarts") + ADA),
          apart(
              "a numbered subtitle",
              subtitled("a novel, part 1") + ADA,
              subtitled("a novel, part 2") + ADA),
          apart("parts", part("Part 1") + ADA, part("Part 2") + ADA),
          apart(
              "parts under one uniform title",
              part("Band 1") + ADA + hub("NAME saga"),
              part("Band 2") + ADA + hub("NAME saga")),
          apart(
              "unnamed parts of a set",
              title("NAME") + ADA + "; bf:partOf :set",
              title("NAME") + ADA + "; bf:partOf :set"),
          apart(
              "numbered reports",
              title("NAME") + ADA + series("Field report", "7"),
              title("NAME") + ADA + series("Field report", "8")),
          apart(
              "a body's yearly title",
              title("NAME report") + BOARD + year(1990),
              title("NAME report") + BOARD + year(1991)),
          apart("a body's one-word title", title("NAME") + BOARD, title("NAME") + BOARD),
          apart(
              "volumes under a dated uniform title",
              subtitled("Kent") + hub("NAME (1980)"),
              subtitled("Fife") + hub("NAME (1980)")),
          apart(
              "a collective uniform title",
              title("NAME one") + ADA + hub("Poems. Selections"),
              title("NAME two") + ADA + hub("Poems. Selections")),
          apart("a collective title", title("Works") + ADA, title("Works") + ADA),
          apart("an extract", title("NAME") + ADA, title("Scenes from NAME") + ADA + hub("NAME")),
          together(
              "a translation with the same little word",
              title("NAME") + ADA,
              title("Letters from my mill") + ADA + hub("NAME")),
          apart(
              "a conventional uniform title",
              title("NAME rite") + BOARD + hub("Liturgy"),
              title("NAME hours") + BOARD + hub("Liturgy")),
          apart(
              "a film",
              title("NAME") + ADA + "; a bf:Text",
              title("NAME") + ADA + "; a bf:MovingImage"),
          apart(
              "a study",
              title("NAME") + ADA,
              title("NAME") + by("Hale, Rob") + "; bf:subject :first"),
          apart(
              "two pictures",
              title("NAME") + ADA + "; a bf:StillImage",
              title("NAME") + ADA + "; a bf:StillImage"));

  private Titledex index;

  @BeforeAll
  void indexThePairs(@TempDir Path folder) {
    StringBuilder turtle =
        new StringBuilder(
            ":set a bf:Work; bf:adminMetadata []; bf:title [bf:mainTitle \"A set\"] .\n");
    for (int i = 0; i < PAIRS.size(); i++) {
      RecordPair pair = PAIRS.get(i);
      turtle.append(
          ":first a bf:Work; bf:adminMetadata [] %s .\n:b%d a bf:Work; bf:adminMetadata [] %s .\n"
              .formatted(pair.first(), i, pair.second())
              .replace(":first", ":a" + i)
              .replace("NAME", "Quill" + (char) ('a' + i / 26) + (char) ('a' + i % 26)));
    }
    index = TestCatalog.of(folder, turtle.toString());
  }

  @AfterAll
  void close() {
    index.close();
  }

  static Stream<RecordPair> pairs() {
    return PAIRS.stream();
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void editionsAreTogetherAndAllElseApart(RecordPair pair) {
    String second = TestCatalog.BASE + "b" + PAIRS.indexOf(pair);
    List<String> expected = new ArrayList<>(List.of(second));
    if (pair.oneWork()) {
      expected.add(TestCatalog.BASE + "a" + PAIRS.indexOf(pair));
    }
    assertThat(index.search(new SearchRequest("").filters(new Filters().work(second))).hits())
        .map(Hit::id)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private static RecordPair together(String why, String first, String second) {
    return new RecordPair(true, why, first, second);
  }

  private static RecordPair apart(String why, String first, String second) {
    return new RecordPair(false, why, first, second);
  }

  private static String title(String main) {
    return "; bf:title [bf:mainTitle \"" + main + "\"]";
  }

  private static String subtitled(String subtitle) {
    return "; bf:title [bf:mainTitle \"NAME\"; bf:subtitle \"" + subtitle + "\"]";
  }

  private static String part(String number) {
    return "; bf:title [bf:mainTitle \"NAME\"; bf:partNumber \"" + number + "\"]";
  }

  private static String by(String name) {
    return "; bf:contribution [bf:agent [rdfs:label \"" + name + "\"]]";
  }

  private static String year(int year) {
    return "; bf:date \"" + year + "\"";
  }

  private static String hub(String title) {
    return "; bf:expressionOf [a bf:Hub" + title(title) + "]";
  }

  private static String series(String name, String number) {
    return "; bf:seriesStatement \"" + name + " ; " + number + "\"";
  }
}
