package org.titledex.numbering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.rules.Rules;

class NumberingsTest {
  private final Numberings numberings = new Numberings(Rules.bundled());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          7    | Vol. 007. ^ [Nr. 7] ^ №7 ^ nº 7 ^ 7. Heft ^ T. VII ^ vii ^ Ⅶ ^ 7th ^ Book seven ^ seventh part
          7    | ۷ ^ ७ ^ ７ ^ 第七卷 ^ 제7권 ^ вып. 7 ^ 7-й том ^ том седьмой ^ kerekh sheviʻi ^ כרך ז ^ τόμος Ζ΄
          7    | Episode Seven ^ 7e livraison ^ 7.º volumen ^ shumārah-ʼi 7 ^ cassette 7 ^ no. 7 (May 1999) ^ V 7
          15   | al-juzʼ al-khāmis ʻashar ^ الجزء الخامس عشر ^ חלק ט״ו ^ 十五 ^ quinze ^ décimo quinto ^ di shi wu ji
          21   | twenty-first ^ Einundzwanzigster Band ^ vingt et unième ^ veintiuno ^ двадцать первый ^ 第二十一号
          21   | al-ʻadad al-ḥādī wa-al-ʻishrūn ^ deel eenentwintig ^ XXI
          50   | t. L ^ fifty
          11   | N⁰ 11 ^ nº 11 ^ n° 11 ^ 11ᵉ cahier ^ tome onze ^ svazek jedenáctý
          3    | Set no. 3 ^ serial set no. 3 ^ tomo tres ^ Tercer tomo ^ 下巻 ^ भाग ३
          92   | quatre-vingt-douze ^ XCII
          205  | two hundred and five ^ 二百〇五 ^ 二〇五 ^ CCV
          1024 | no. 1,024
          8/2  | v. 8, no. 2 ^ Bd. VIII, Teil 2 ^ 8:2 ^ 8.2 ^ 8(2) ^ Jahrg. 8, Folge 2 ^ 第8巻第2号 ^ Book eight, part two
          6c   | 6 C ^ 6-c ^ v. 6, pt. C ^ VIc
          n.s. 4     | new series, no. 4 ^ N.F. 4 ^ neue Folge, Bd. 4 ^ nouv. sér., t. 4 ^ 2nd ser., v. 4 ^ v. 4 (n.s.)
          n.s. 4     | 2a época, 4 ^ нов. сер., т. 4 ^ silsilah jadīdah, 4 ^ 新4 ^ NS 4 ^ 2. F., Bd. 4 ^ IIe série, t. 4 ^ 2d ser., 4
          1999/3     | 1999, no. 3 ^ 3/1999 ^ no. 3 of 1999 ^ March 1999 ^ 1999年3号
          """)
  void readsTheValueHoweverItIsWritten(String plain, String forms) {
    for (String form : forms.split(" \\^ ", -1)) {
      assertThat(numberings.parse(form).sortKey())
          .as(form)
          .isEqualTo(numberings.parse(plain).sortKey());
      assertThat(finds(plain, form)).as("%s finds %s", plain, form).isTrue();
      assertThat(finds(form, plain)).as("%s finds %s", form, plain).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v. 12, pt. 4        | 12 ^ 12/4                      | 4 ^ 1 ^ 12/5
          no. 21-23, 30       | 21 ^ 22 ^ 23 ^ 30 ^ 21-23      | 24 ^ 29
          v. 5, no. 2-4       | 5 ^ 5/3 ^ 5, no. 4             | 3 ^ 5/5
          v. 2-v. 40          | 17                             | 41
          nos. 10-60          | 33                             | 61
          4 & 9               | 4 ^ 9                          | 5
          6 to 8              | 7                              | 9
          eighth-tenth        | 9                              | 18
          Bd. 3 bis 5         | 4                              | 6
          t. II-IV            | 3                              | 5
          44 A-C              | 44b                            | 44d
          Heft 11/12          | 11 ^ 12                        | 13
          318-21              | 320                            | 21
          104-377             | 104-377 ^ 104                  | 200 ^ 377
          09-014              | 9-14                           | 12
          RPT-11-12           | rpt 11 12 ^ 11-12 ^ RPT-11     | 12 ^ TRN-11-12
          map I-877           | i-877 ^ 877 ^ I 877            | 1
          530-I               | 530 i ^ 530I                   | 530/1
          no. (DHX) 71-305    | 71-305 ^ dhx 71-305            | 305
          40 = n.F., Bd. 6    | 40 ^ n.s. 6                    | 46
          3rd ser., v. 9      | 9 ^ ser. 3, 9                  | 3 ^ n.s. 9
          1987, no. 5         | 1987 ^ 5                       | 1988
          2½                  | 2.5                            | 21
          9 bis               | 9 bis ^ 9                      | 9 ter
          Hors série.         | hors serie                     | hors ^ 1
          report to Congress  | report to congress             | 2
          A tale of two towns | a tale of two towns            | 2
          """)
  void findsAVolumeByWhatItHolds(String recorded, String hits, String misses) {
    for (String typed : hits.split(" \\^ ", -1)) {
      assertThat(finds(typed, recorded)).as("%s finds %s", typed, recorded).isTrue();
    }
    for (String typed : misses.split(" \\^ ", -1)) {
      assertThat(finds(typed, recorded)).as("%s finds %s", typed, recorded).isFalse();
    }
  }

  @Test
  void sortsByValueThenCodesThenLaterRunsThenTextThenNothing() {
    Stream<String> inOrder =
        Stream.of(
            "#-2",
            "no. -1",
            "0",
            "#½",
            "v. 1",
            "v. 1, pt. 9",
            "v. 1, pt. 10",
            "1a",
            "1 bis",
            "1 ter",
            "1, suppl.",
            "II",
            "255",
            "256",
            "9/1998",
            "2/1999",
            "9".repeat(18),
            "1" + "0".repeat(18),
            "1" + "0".repeat(40),
            "A-9",
            "A-10",
            "B-1",
            "n.s. 1",
            "3rd ser., 1",
            "ser. 10, v. 1",
            "extra",
            "special",
            "");
    assertThat(inOrder.map(text -> numberings.parse(text).sortKey()))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void boundsWhatOneNumberAdds() {
    assertThat(numberings.parse("1-999999999999").terms()).hasSizeLessThan(5);
    assertThat(numberings.parse("1-200, ".repeat(140)).terms()).hasSizeLessThan(1000);
    assertThat(numberings.parse("7".repeat(1_000_000)).isReadable()).isFalse();
  }

  @Test
  void takesALibrarysOwnWordsAndNamesAFaultyLine() {
    String file = "analyzers/numbering/words.txt";
    Numberings own = new Numberings(Rules.of(Map.of(file, "new-series xx anew")));
    assertThat(own.parse("anew 3").run()).isEqualTo(2);
    assertThatThrownBy(() -> new Numberings(Rules.of(Map.of(file, "\ncaptoin en v"))).parse("1"))
        .hasMessage(file + ", line 2: unknown role captoin");
  }

  @Test
  void readsALibrarysOwnNumberFilesOfFormatOne() {
    Numberings own =
        new Numberings(
            Rules.of(
                Map.of(
                    "analyzers/numbering/number-words.txt",
                        "eo unua dua/duan tria* 20=dudeka trideka",
                    "analyzers/number-words.txt", "cy ordinal 4=pedwerydd")));
    assertThat(Stream.of("v. duan", "v. trideka", "v. pedwerydd", "al-juzʼ al-khāmis"))
        .map(number -> own.parse(number).firstWholeNumber())
        .containsExactly(2L, 30L, 4L, 5L);
  }

  private boolean finds(String typed, String recorded) {
    return !Collections.disjoint(
        numberings.parse(typed).queries(), numberings.parse(recorded).terms());
  }
}
