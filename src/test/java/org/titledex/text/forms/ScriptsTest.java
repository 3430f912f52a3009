package org.titledex.text.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.text.forms.Matching.ANALYSIS;
import static org.titledex.text.forms.Matching.matches;
import static org.titledex.text.forms.Matching.title;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Japanese, Korean and Chinese across their scripts, and keyboard layouts. */
class ScriptsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      kana as a run | インドの旅@ja | インド; いんど; ｲﾝﾄﾞの
      a run across the cataloguer's spaces | ハリー・ポッター ノ タビ@ja | ハリーポッター; ぽったーのたび
      a particle left out | デザインのガイド@ja | デザインガイド
      hangul as a run | 한글 의 국어 사전@ko | 한글의 국어사전; 사전 한글; 한글국어사전
      kana for v | ヴェネツィアのヴァイオリン@ja | ベネチア; バイオリン; ｳﾞｪﾈﾂｨｱ; venetsia; baiorin
      romaji | やまびこのもり@ja | yamabiko; yamabiko no mori; mori
      systems of romaji | シンブン ト チシキ@ja | shimbun chishiki; sinbun tisiki
      long sounds in kana | とうきょう の がっこう@ja | tokyo no gakko; toukyou gakkou; Tōkyō; tohkyoh
      a reading typed as one word | ニッポン ブンカ シ@ja | nipponbunka; nippon bunkashi
      a particle as it is spoken | わたしはねこ@ja | watashi wa neko; watashi ha neko
      katakana run together | デザインガイド@ja | dezain gaido; gaido
      long vowels | Kyōto no kōgyō to kenkyū@ja-Latn | kyouto no kougyou; kenkyuu; kyooto
      long vowels spelt out in the title | Kyouto@ja-Latn | kyoto; kyōto
      a Japanese name in another record | Ōe Kenzaburō@en | ooe kenzaburou
      Revised Romanization | Cheju ŭi chŏnsŏl kwa Pusan hakkyo@ko-Latn | jeju ui jeonseol gwa busan hakgyo
      aspirates and joins | Hanʼguk munhak sa : Chʻunhyang-jŏn@ko-Latn | hanguk munhaksa; chunhyangjeon
      McCune-Reischauer | Joseon gyeongje munhaksa@ko-Latn | chosŏn kyŏngje munhak sa; choson kyongje
      a Korean name in another record | Pak, Kyŏng-ni@en | bak gyeongni; gyeong-ni
      hanja | 釜山 經濟의 歷史@ko | 부산 경제; 부산경제의 역사; 釜山 경제; 력사
      hanja in a name | 金素月 | 김소월; jin suyue
      rare forms of characters | 容皃と𠮟責と羣書@ja | 容貌; 叱責; 群書
      pinyin with a qualifier | Ke xue cong shu (Beijing, China) | kexue congshu
      the Arabic article in Hebrew letters | כתאב תגאר@jrb | כתאב אלתגאר
      """)
  void finds(String fact, String title, String queries) {
    assertThat(queries.split(";", -1)).as(fact).allMatch(query -> matches(title(title), query));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      loose kana | デザインガイド@ja | インド; ドイ; indo
      every pair of a run counts | アイスとドル@ja | アイドル
      pairs from different words | インターネット アンド ホン@ja | インド
      loose hangul | 한글 의 국어 사전@ko | 한국사
      Japanese spellings stay Japanese | Hose for gardens@en | house; hoose
      Korean spellings stay Korean | Pang@en | bang
      Chinese is not read as Korean | 經濟@zh | 경제
      """)
  void doesNotFind(String fact, String title, String queries) {
    assertThat(queries.split(";", -1)).as(fact).noneMatch(query -> matches(title(title), query));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      nb[fz ufdfym | тихая гавань
      Gjdtcnm j ;bpyb | повесть о жизни
      erhf]yf | україна
      istor;ia thw | ιστορια της
      xpr vzuvr | ספר הזוהר
      ;jhf hgsbl | كتاب السلام
      цфк фтв зуфсу | war and peace
      ςατερ | water
      """)
  void readsAsOnAnotherKeyboard(String typed, String meant) {
    assertThat(ANALYSIS.inOtherLayouts(typed)).contains(meant);
  }

  @Test
  void textOfNoOneLayoutHasNoOtherReading() {
    assertThat(Stream.of("1984", "", "café", "war и мир", "図書"))
        .allMatch(typed -> ANALYSIS.inOtherLayouts(typed).isEmpty());
  }
}
