package org.titledex.search.rank;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.CatalogRecord;
import org.titledex.model.SearchRequest;
import org.titledex.rules.Rules;
import org.titledex.search.judge.Judge;
import org.titledex.search.judge.Judging;
import org.titledex.text.Languages;
import org.titledex.text.filing.Filing;
import org.titledex.text.forms.Analysis;

/**
 * Adding weaker records never changes the first hit. The added ones are made of the very words
 * typed, slips included, and are more than any one reading judges.
 */
class FirstHitPropertyTest {
  private static final int TITLES = 12;
  private static final int CROWD = 70;
  private static final String LETTERS = "bcdfglmnprstv";
  private static final List<String> FILLERS = List.of("notes", "on", "of", "old", "maps", "and");
  private static final Rules RULES = Rules.bundled();
  private static final Judging JUDGING =
      new Judging(new Analysis(RULES), new Filing(RULES, new Languages(RULES)), RULES);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void weakerRecordsLeaveTheFirstHitFirst(int seed) {
    Random random = new Random(seed);
    List<String> queries = new ArrayList<>();
    StringBuilder wanted = new StringBuilder();
    StringBuilder crowd = new StringBuilder();
    for (int i = 0; i < TITLES; i++) {
      List<String> words = new ArrayList<>();
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        words.add(word(random) + "s");
      }
      String author = word(random);
      wanted.append(record("w" + i, String.join(" ", words), author));
      queries.add(roughly(words, author, i, random));
      for (int n = 0; n < CROWD; n++) {
        crowd.append(record("c" + i + "_" + n, jumble(queries.get(i), random), word(random)));
      }
    }
    try (Titledex index = TestCatalog.of(folder, wanted.toString())) {
      List<String> before = queries.stream().map(query -> first(index, query)).toList();
      index.index(TestCatalog.request(crowd.toString()));
      List<String> notWeaker = new ArrayList<>();
      for (int i = 0; i < TITLES; i++) {
        assertThat(before.get(i)).as(queries.get(i)).isEqualTo(TestCatalog.BASE + "w" + i);
        Judge judge = JUDGING.of(queries.get(i));
        double best = judge.score(index.record(before.get(i)).orElseThrow()).score();
        for (int n = 0; n < CROWD; n++) {
          CatalogRecord added = index.record(TestCatalog.BASE + "c" + i + "_" + n).orElseThrow();
          if (judge.score(added).score() >= best) {
            notWeaker.add(added.id());
          }
        }
      }
      assertThat(notWeaker).hasSizeLessThan(TITLES * CROWD / 3);
      index.delete(notWeaker);
      for (int i = 0; i < TITLES; i++) {
        assertThat(first(index, queries.get(i))).as(queries.get(i)).isEqualTo(before.get(i));
      }
    }
  }

  private static String roughly(List<String> words, String author, int kind, Random random) {
    String title = String.join(" ", words);
    String cut = title.substring(0, title.length() - 1);
    int at = 1 + random.nextInt(4);
    return switch (kind) {
      case 0 -> title;
      case 1 -> "the " + title;
      case 2 -> title + ": a novel";
      case 3 -> title + " (" + word(random) + " " + word(random) + ", #2)";
      case 4 -> title + " by " + author;
      case 5 -> author + ", K. (1990). " + title + ". " + word(random) + " Press.";
      case 6 -> cut;
      case 7 -> title.substring(0, title.length() - 3);
      case 8 -> title.substring(0, at) + "x" + title.substring(at + 1);
      case 9 -> "x" + title.substring(1);
      case 10 -> title.replaceAll("(\\w{5})\\w+", "$1.");
      default -> title + " " + author;
    };
  }

  /** Most or all of the typed words, in any order, among others. */
  private static String jumble(String query, Random random) {
    List<String> words = new ArrayList<>(List.of(query.split("\\W+", -1)));
    if (words.size() > 1 && random.nextInt(3) == 0) {
      words.remove(random.nextInt(words.size()));
    }
    if (random.nextInt(4) > 0) {
      Collections.shuffle(words, random);
    }
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      words.add(random.nextInt(words.size() + 1), FILLERS.get(random.nextInt(FILLERS.size())));
    }
    return String.join(" ", words);
  }

  private static String word(Random random) {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      word.append(LETTERS.charAt(random.nextInt(LETTERS.length())));
      word.append("aeiou".charAt(random.nextInt(5)));
    }
    return word + "k";
  }

  private static String record(String name, String title, String author) {
    return ":%s dct:title \"%s\"; dct:creator \"%s, Kim\" .\n".formatted(name, title, author);
  }

  private static String first(Titledex index, String query) {
    return index.search(new SearchRequest(query).limit(1)).hits().get(0).id();
  }
}
