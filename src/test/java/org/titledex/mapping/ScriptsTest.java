package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.model.CatalogRecord;

class ScriptsTest {
  private static CatalogRecord titled(String title) {
    return Mapped.only(":w a bf:Work; bf:title [" + title + "] .");
  }

  @Test
  void partsGoWithTheMainTitleOfTheirTag() {
    CatalogRecord record =
        titled(
            """
        bf:mainTitle 'Suimon'@ja-Latn, 'スイモン'@ja-Jpan, '水門'; bf:subtitle 'A history', 'ヒストリー'@ja-Jpan, 'A history'@ja-Latn;
        bf:partNumber '2', '2'@ja-Jpan, '2'@ja-Latn; bf:partName '東'""");
    assertThat(Mapped.texts(record))
        .containsExactly("水門 : A history. 2, 東", "Suimon : A history. 2", "スイモン : ヒストリー. 2");
    assertThat(record.preferredTitle().reading()).isEqualTo("スイモン : ヒストリー. 2, 東");
    assertThat(record.preferredTitle().pairedWith()).isEqualTo("Suimon : A history. 2");
  }

  @Test
  void untaggedPartsGoByTheirScript() {
    assertThat(
            Mapped.texts(
                titled("bf:mainTitle '水門', 'スイモン', 'Suimon'; bf:subtitle '話', 'ハナシ', 'hanashi'")))
        .containsExactly("Suimon : hanashi", "水門 : 話", "スイモン : ハナシ");
    assertThat(
            Mapped.texts(
                titled("bf:mainTitle 'Shliuz', 'Шлюз'@ru-Cyrl; bf:subtitle 'roman', 'роман'")))
        .containsExactly("Shliuz : roman", "Шлюз : роман");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'Шлюз', 'Shliuz'@ru-Latn            | Шлюз     |
      'Шлюз', 'Shliuz'                    | Shliuz   |
      'Шлюз'@ru, 'Shliuz'@ru-Latn         | Shliuz   |
      '水門', 'スイモン'                    | 水門      | スイモン
      '水門'@ja, 'すいもん'@ja-Hira          | 水門      | すいもん
      'ダムノート', 'ダム ノート'@ja-Jpan     | ダムノート | ダム ノート
      'Damu', 'ダム'@jpn-Kana              | Damu     |
      """)
  void theCataloguersOwnFormIsShownWithItsReading(
      String mains, String shown, @Nullable String reading) {
    assertThat(titled("bf:mainTitle " + mains).preferredTitle())
        .extracting("text", "reading")
        .containsExactly(shown, reading);
  }

  @Test
  void aPlainTitleInKanaIsAReadingOnlyIfItsTagSaysSo() {
    assertThat(Mapped.only(":w dct:title '水門', 'スイモン'@ja-Hrkt .").preferredTitle().reading())
        .isEqualTo("スイモン");
    assertThat(Mapped.only(":w dct:title '水門', 'こころ' .").titles())
        .extracting("reading")
        .containsOnlyNulls();
  }

  @Test
  void namesAndSeriesAreShownInTheCataloguersFormToo() {
    CatalogRecord record =
        Mapped.only(
            """
        :w a bf:Work; bf:title '水門'; bf:contribution [bf:agent [rdfs:label 'Kawa, Ichi'@ja-Latn, '川, 一']];
          bf:seriesStatement 'Unga shinsho ; 7'@ja-Latn, '運河新書 ; 7' .""");
    assertThat(record.creators()).containsExactly("川, 一");
    assertThat(record.series())
        .extracting("name", "number", "otherNames")
        .containsExactly(tuple("運河新書", "7", List.of("Unga shinsho")));
  }
}
