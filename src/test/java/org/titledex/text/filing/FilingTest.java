package org.titledex.text.filing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.model.FilingBasis;
import org.titledex.rules.Rules;
import org.titledex.text.Languages;
import org.titledex.text.filing.Filing.Filed;
import org.titledex.text.filing.Filing.Hints;

class FilingTest {
  private static final Filing FILING = filing(Rules.bundled());

  /** In the examples ^ stands where filing starts; a title without one files whole. */
  private static void assertFiles(String example, Hints hints, FilingBasis basis) {
    Filed filed = FILING.file(example.replace("^", ""), hints);
    assertThat(filed.nonSort().isEmpty() ? filed.filing() : filed.nonSort() + "^" + filed.filing())
        .isEqualTo(example);
    assertThat(filed.basis()).isEqualTo(example.contains("^") ? basis : FilingBasis.WHOLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      en    | An ^island year
      en    | THE ^"FRAM" PAPERS
      en    | (The ^lost) harbour
      en    | The ^$5 cook
      en    | Ye ^olde inn
      en    | Ye gods
      en    | A & E nursing
      en    | A. B. Frost
      en    | A is for anchor
      en    | A ^toast
      en    | Das Boot revisited
      de    | Eine ^Winterreise
      de    | Das ist Berlin
      de    | Einer von uns
      fr    | L’^île noire
      fr    | Le ^« Figaro » en guerre
      fr    | Un de Baumugnes
      fr    | La Rochelle au Moyen Âge
      es-MX | La ^paz armada
      es    | La Paz colonial
      es    | El ^niño perdido
      it    | Un'^estate
      it    | Gli ^indifferenti
      nl    | 't ^Hooge nest
      nl    | T is voor tulp
      ga    | An t-^oileánach
      tl    | Ang mga ^ibon
      nb    | Et ^dukkehjem
      sv    | Det är natt
      pt    | A partir do zero
      ar    | al-^ʻIbar
      ar    | ash-^Shams
      ar    | as-Kitāb
      ar    | Āl Saʻūd
      ar    | ال^مقدمة
      ar    | اَلْ^مُعَلَّقَات
      ar    | الف ليلة وليلة
      ar    | التزامات البائع
      fa    | الگوهای طراحی
      he    | ה^מאהב
      he    | הר הזיתים
      he    | היסטוריה קצרה
      yi    | דאָס ^קלײנע מענטשעלע
      yi    | אַ ^גאַסט
      yi    | הונגער
      el    | Η ^φόνισσα
      el    | Ή τώρα ή ποτέ
      grc   | Τὰ ^εἰς ἑαυτόν
      ru    | A zori zdesʹ tikhie
      """)
  void aTitleLosesTheArticlesOfItsOwnLanguage(String language, String example) {
    assertFiles(
        example, new Hints(null, List.of(), null, language, List.of("de")), FilingBasis.INFERRED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      de | Der ^Stechlin
      ar | The ^Nile flood
      ar | A ^grammar of Omani
      ar | La ^poésie des Omeyyades
      en | al-^Muqaddimah
      en | Al-Cu alloys
      en | ال^مقدمة
      en | Die ^Kunst der Fuge
      en | Die young
      en | La Mancha and the roads of Castile
      de | Die with your boots on
      it | I dream of you
      es | A orillas del mar
      uk | L'viv u XX stolitti
      yi | הימל און ערד
      """)
  void anUntaggedTitleMayNotBeInItsRecordsLanguage(String language, String example) {
    assertFiles(
        example, new Hints(null, List.of(), null, null, List.of(language)), FilingBasis.INFERRED);
  }

  @Test
  void theDefaultLanguageCanBeChanged() {
    Filing swedish = filing(Rules.of(Map.of("analyzers/languages.txt", "default sv")));
    assertThat(swedish.file("En herrgårdssägen", Hints.NONE).filing()).isEqualTo("herrgårdssägen");
    assertThat(FILING.file("En herrgårdssägen", Hints.NONE).nonSort()).isEmpty();
    assertThat(FILING.file("A quiet life", Hints.NONE).filing()).isEqualTo("quiet life");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      4   | Los ^Angeles
      0   | The The in concert
      2   | An ^atlas
      5   | Die ^"Aktion"
      4   | al-^ʻIbar
      6   | Kitāb ^al-ḥayawān
      1   | [Harbour view]
      2 3 | al-^Ayn
      3 2 | ال^عين
      0 4 | Der ^nister
      4 0 | מיט אלע
      4   | Hē ^phonissa
      4   | (新編)^日本史
      """)
  void theCountThatFitsIsObeyed(String counts, String example) {
    assertFiles(
        example,
        counted(Stream.of(counts.split(" ")).map(Integer::valueOf).toArray(Integer[]::new)),
        FilingBasis.COUNT);
  }

  @Test
  void aCountCoversCombiningMarksAndMayLeaveOutBidiMarks() {
    assertThat(FILING.file("Te\u0304s the\u0301as", counted(5)).filing()).isEqualTo("théas");
    assertThat(FILING.file("\u200Fדי װעלט", counted(3)).basis()).isEqualTo(FilingBasis.COUNT);
  }

  @Test
  void theRomanizedTitlesCountDoesNotCutAWordOffTheOriginal() {
    Filed filed = FILING.file("في الأدب", counted(3));
    assertThat(filed.nonSort()).isEmpty();
    assertThat(filed.fault()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"6, cuts a word", "40, overruns the title", "-4, is negative"})
  void aWrongCountIsReportedAndTheArticleInferred(int count, String fault) {
    assertThat(FILING.file("The marsh", counted(count)))
        .isEqualTo(
            new Filed(
                "The marsh",
                "The ",
                "marsh",
                FilingBasis.INFERRED,
                "non-sort count " + count + " " + fault));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      `\u0098Les \u009CAlpes` | `Les `       | Alpes
      `\u0088Il \u0089mare`   | `Il `        | mare
      <<Sir>> Gawain          | `Sir `       | Gawain
      <<L'>>eau               | L'           | eau
      "¬Die¬ Zeit"            | `"Die `      | Zeit"
      Das @Ende               | `Das `       | Ende
      L' @amour fou           | L'           | amour fou
      """)
  void marksInTheTextOverruleACount(String raw, String nonSort, String filing) {
    assertThat(FILING.file(raw, counted(0)))
        .isEqualTo(new Filed(nonSort + filing, nonSort, filing, FilingBasis.MARK, null));
  }

  @Test
  void anAtSignAfterAnOrdinaryWordIsText() {
    assertFiles("Life @home", Hints.NONE, FilingBasis.WHOLE);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "Le, lecteur, Le lecteur",
        "Le, Le lecteur, Le lecteur",
        "L', aube, L'aube",
        "al-, Qamar, al-Qamar",
        "ال, قمر, القمر",
        "ال, القمر, القمر"
      })
  void anElementJoinsTheTitleOnce(String element, String raw, String text) {
    Filed filed = FILING.file(raw, new Hints(element, List.of(), null, null, List.of()));
    assertThat(filed.text()).isEqualTo(text);
    assertThat(filed.nonSort().strip()).isEqualTo(element);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "etoiles fixes | Les ^étoiles fixes",
        "Marsh, The | The ^marsh",
        "the the | The The",
        "north | Ye ^north country"
      })
  void aSortFormShowsWhereFilingStarts(String sortForm, String example) {
    assertFiles(
        example, new Hints(null, List.of(), sortForm, null, List.of()), FilingBasis.SORT_FORM);
  }

  @Test
  void typedTextLosesAnArticleOfAnyLanguage() {
    assertThat(FILING.withoutArticle("het diner")).containsExactly("diner");
    assertThat(FILING.withoutArticle("ang mga ibon")).containsExactly("ibon", "mga ibon");
    assertThat(FILING.withoutArticle("the ")).isEmpty();
    assertThat(FILING.withoutArticle("theme")).isEmpty();
  }

  @Property(seed = "7", tries = 5000)
  void aTitleIsAlwaysItsNonSortStartAndThenSomething(
      @ForAll("awkwardText") String raw, @ForAll @IntRange(min = -1, max = 9) int count) {
    for (Hints hints :
        List.of(
            Hints.NONE,
            counted(count),
            new Hints(null, List.of(), raw.substring(raw.length() / 2), "ar", List.of()),
            new Hints(raw.substring(0, raw.length() / 3), List.of(), null, null, List.of()))) {
      Filed filed = FILING.file(raw, hints);
      assertThat(filed.nonSort() + filed.filing()).isEqualTo(filed.text());
      assertThat(filed.filing().isEmpty()).isEqualTo(filed.text().isEmpty());
      assertThat(filed.text()).doesNotContain("  ", "\u0098", "\u200F");
    }
    assertThat(FILING.withoutArticle(raw)).doesNotContain("");
  }

  @Provide
  Arbitrary<String> awkwardText() {
    return Arbitraries.of(
            "The ", "al-", "l'", "'t ", "ال", "ה", "a", "ʻ", " ", "\u0301", "\u064E", "\u200F",
            "\u0098", "\u009C", "<<", ">>", "¬", "@", ".", " /", "\"", "[", "9", "𠀀", "ب")
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }

  private static Hints counted(Integer... counts) {
    return new Hints(null, List.of(counts), null, null, List.of());
  }

  private static Filing filing(Rules rules) {
    return new Filing(rules, new Languages(rules));
  }
}
