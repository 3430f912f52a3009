package org.titledex.search.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.index.TitleWords;
import org.titledex.model.CatalogRecord;
import org.titledex.rules.Rules;
import org.titledex.text.Languages;
import org.titledex.text.filing.Filing;
import org.titledex.text.forms.Analysis;

/** The judge's short cuts leave a record the score that the long way gives it. */
class JudgeTest {
  private static final List<String> WORDS =
      List.of("the", "of", "salt", "marsh", "marshes", "reed", "harbour", "notes", "old", "weir");
  private static final List<String> ONLY_TYPED =
      List.of("renwick", "1990", "pdf", "by", "harbor", "marhs", "wei", ",", "a novel");
  private static final Rules RULES = Rules.bundled();
  private static final Judging JUDGING =
      new Judging(new Analysis(RULES), new Filing(RULES, new Languages(RULES)), RULES);

  @Test
  void aStretchThatIsPassedOverCouldNotHaveWon(@TempDir Path folder) {
    Random random = new Random(1);
    StringBuilder turtle = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      String title = text(random, WORDS) + (i % 3 == 0 ? " : " + text(random, WORDS) : "");
      turtle.append(
          ":r%d dct:title \"%s\"@en; dct:creator \"Renwick, Ada\"; dct:date \"1990\" .\n"
              .formatted(i, title));
    }
    List<CatalogRecord> records = new ArrayList<>();
    try (Titledex index = TestCatalog.of(folder, turtle.toString())) {
      for (int i = 0; i < 40; i++) {
        records.add(index.record(TestCatalog.BASE + "r" + i).orElseThrow());
      }
    }
    List<String> typed = new ArrayList<>(WORDS);
    typed.addAll(ONLY_TYPED);
    int stretches = 0;
    for (int i = 0; i < 300; i++) {
      Judge judge = JUDGING.of("salt " + text(random, typed));
      for (CatalogRecord record : records) {
        TitleWords title = TitleWords.of(record.preferredTitle(), record, JUDGING.analysis());
        Alignment alignment = new Alignment(judge, title.wording(), true);
        if (alignment.meetings().isEmpty()) {
          continue;
        }
        TitleChain chain = new TitleChain(judge, title, alignment);
        for (List<Meeting> stretch : chain.stretches()) {
          TitleMatch match =
              new TitleMatch(
                  judge, judge.new JudgedRecord(record, () -> record, false), chain, stretch);
          assertThat(match.score())
              .as("%s for %s", title.title().text(), judge.query().text())
              .isLessThan(judge.mostFor(chain, stretch) + 1e-6);
          stretches++;
        }
      }
    }
    assertThat(stretches).isGreaterThan(5000);
  }

  @Test
  void anotherFormAtTheStartBeatsTheVeryWordFurtherIn(@TempDir Path folder) {
    try (Titledex index =
        TestCatalog.of(folder, ":r dct:title \"Marshes round the marsh church\"@en .")) {
      CatalogRecord record = index.record(TestCatalog.BASE + "r").orElseThrow();
      assertThat(JUDGING.of("marsh").score(record).reason()).isEqualTo(Weight.STARTS);
      assertThat(JUDGING.of("church").score(record).reason()).isEqualTo(Weight.PHRASE);
    }
  }

  private static String text(Random random, List<String> words) {
    return String.join(
        " ", random.ints(1 + random.nextInt(4), 0, words.size()).mapToObj(words::get).toList());
  }
}
