package org.titledex.text.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.rules.Rules;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.Form;
import org.titledex.text.words.Wording.Word;

class AnalysisPropertiesTest {
  private static final Analysis ANALYSIS = new Analysis(Rules.bundled());

  private static final List<Stemmer> STEMMERS =
      Rules.bundled().rows("analyzers/stemmers.txt").stream().map(Stemmer::new).toList();

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            " ", " ", "-", ".", ",", "'", "ʻ", "\"", "&", "++", "#", "l", "c", "s", "al", "X", "iv",
            "e", "0", "000", "19", "th", "twenty", "und", "ein", "hundert", "sharp", "zhong", "é",
            "\u0301", "\u200c", "\u00ad", "ال", "و", "ה", "ъ", "ь", "я", "ου", "中", "十", "ｶ", "ﾞ",
            "ー", "\u1100", "\u1161", "ไทย", "ि", "ﷺ", "½", "𠀋", "😀", "\ud800", "\udc00",
            "\u0001");
    Arbitrary<String> any = Arbitraries.integers().between(0, 0x1FFFF).map(Character::toString);
    return Arbitraries.oneOf(pieces, pieces, pieces, any)
        .list()
        .ofMaxSize(14)
        .map(list -> String.join("", list));
  }

  @Provide
  Arbitrary<String> languages() {
    return Arbitraries.of(
        "en", "de", "fr", "ru", "ru-Latn", "zh", "ja", "ar", "he", "el", "xx", "");
  }

  @Provide
  Arbitrary<String> latinTexts() {
    return Arbitraries.strings()
        .withChars("ldeaosqu éèüñçåÉ''’ -")
        .ofMaxLength(20)
        .map(text -> text + "a");
  }

  @Property(seed = "1", tries = 5000)
  void everyWordingKeepsItsContract(
      @ForAll("texts") String text, @ForAll("languages") String language) {
    assertSound(text, language);
  }

  @Property(seed = "2")
  void caseAndCompositionDoNotMatter(@ForAll("latinTexts") String text) {
    assertThat(
            ANALYSIS.foldedWords(
                Normalizer.normalize(text.toUpperCase(Locale.ROOT), Normalizer.Form.NFD)))
        .isEqualTo(ANALYSIS.foldedWords(text));
  }

  @Property(seed = "3")
  void apostrophesDoNotChangeTheLetters(@ForAll("latinTexts") String text) {
    assertThat(String.join("", ANALYSIS.foldedWords(text.replaceAll("['’]", ""))))
        .isEqualTo(String.join("", ANALYSIS.foldedWords(text)));
  }

  @Test
  void wordsKnowTheirPlaceInTheText() {
    assertThat(ANALYSIS.words("D'Été C++ 圖書"))
        .map(word -> word.folded() + " " + word.start() + " " + word.end())
        .containsExactly("d 0 1", "ete 2 5", "c++ 6 9", "图 10 11", "书 11 12");
  }

  @Property(seed = "4", tries = 30)
  void stemmersGiveTheSameOnEveryThread(@ForAll("texts") String text) {
    for (Stemmer stemmer : STEMMERS) {
      String alone = stemmer.stem(text);
      assertThat(IntStream.range(0, 8).parallel().mapToObj(unused -> stemmer.stem(text)))
          .containsOnly(alone);
    }
  }

  @Test
  void everyCodePointIsAnalyzedAloneAndInAWord() {
    for (int c = 0; c < 0x20000; c++) {
      String text = Character.toString(c);
      assertWords(text, ANALYSIS.ofName(text));
      assertWords("a" + text + "a", ANALYSIS.ofName("a" + text + "a"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "a ",
        "a.",
        "a-",
        "'",
        "l'",
        "ʻ",
        "\u0301\u0323",
        "a\u0301\u0323",
        "中",
        "十",
        "ก",
        "ำ",
        "ﷺ",
        "\ud800",
        "&",
        "?",
        "1,000",
        "one ",
        "zhong",
        "\u00ad",
        "я1"
      })
  void takesVeryLongTexts(String piece) {
    assertSound(piece.repeat(100_000 / piece.length()), "zh");
  }

  private static void assertSound(String text, String language) {
    List<String> folded = ANALYSIS.foldedWords(text);
    for (Wording wording :
        List.of(
            ANALYSIS.ofTitle(text, language, List.of()),
            ANALYSIS.ofName(text),
            ANALYSIS.ofQuery(text))) {
      assertThat(wording.folded().equals(folded)).as("the same folded words").isTrue();
      assertWords(text, wording);
    }
  }

  private static void assertWords(String text, Wording wording) {
    int end = 0;
    for (Word word : wording.words()) {
      boolean placed =
          word.start() >= end && word.end() > word.start() && word.end() <= text.length();
      if (!placed || !isTerm(word.folded()) || word.exact().isEmpty()) {
        throw new AssertionError(word + " of " + text);
      }
      end = word.end();
    }
    for (Form form : wording.forms()) {
      boolean placed =
          form.first() >= 0 && form.first() <= form.last() && form.last() < wording.words().size();
      if (!placed || !isTerm(form.term())) {
        throw new AssertionError(form + " of " + text);
      }
    }
  }

  private static boolean isTerm(String term) {
    return !term.isEmpty()
        && term.length() <= 255
        && term.codePoints()
            .noneMatch(
                c -> Character.isWhitespace(c) || Character.getType(c) == Character.SURROGATE);
  }
}
