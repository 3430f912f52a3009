package org.titledex.input.marc.charsets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.input.marc.MarcSample.book;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.input.ReadResult;
import org.titledex.input.marc.MarcSample;

class MarcCharsetsTest {
  /** Bytes are written as in a URL, and ^ is the escape. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %A1%E2od%E2z                  | Łódź
          Vi%F2%E3et                    | Việt
          %EBt%ECsar%A7                 | t͡sarʹ
          H^b2^sO, x^p2^s, ^ga^s-rays   | H₂O, x², α-rays
          ^(NwOJNA I MIR^(B.            | Война и мир.
          ^)N%CD%C9%D2 ^)!E%E2e         | мир é
          ^(NkI^(QG^(NW                 | Київ
          ^(Sn"rdrw^(B                  | λόγος
          ^(2ylem^(B                    | שלום
          ^(3GdCjGe^(B                  | الأيام
          ^(3^)4%A9O                    | پد
          ^$1!04K7o^(B 2                | 中国 2
          ^$1i%25"i%25$^(B              | アイ
          ^$1o\\eoIo^(B                | 한국
          it&#x2019;s %E2&#x0259;       | it’s ə́
          %88The %89weir                | \u0098The \u009Cweir
          a%FFb                         | a\uFFFDb
          """)
  void decodesEachSetOfMarc8(String bytes, String text) {
    assertThat(composed(new Marc8(false).decode(bytes(bytes)))).isEqualTo(text);
  }

  @Test
  void iso2022JpIsNotTakenForMarc8() {
    assertThat(titles(raw("245 00$a^$B8;;aJ*8l^(B 2"))).containsExactly("源氏物語 2");
  }

  @Test
  void aSetLastsToTheEndOfItsField() {
    List<String> titles = titles(raw("245 00$a^(NMIR$bDOM", "246 3 $aMIR"));
    assertThat(titles).containsExactly("мир", "дом", "MIR");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {Lstrok}{acute}od{acute}z  | Łódź
          caf{eacute} {U+4E00} ñ     | café 一 ñ
          {dollar}5 {lcub}x{rcub}    | $5 {x}
          {esc}(NMIR{esc}(B          | мир
          The set {unknown} {12}     | The set {unknown} {12}
          """)
  void readsMarcEditsMnemonics(String written, String text) {
    assertThat(composed(Mnemonics.decode(written, new Marc8(false)))).isEqualTo(text);
  }

  @Test
  void eachRecordIsReadByItsBytesWhateverItsLeaderSays() {
    String title = "Un été à Genève";
    String twice = new String(title.getBytes(UTF_8), ISO_8859_1);
    MarcSample saysMarc8 =
        new MarcSample("00000nam  2200000 a 4500", List.of("001 1", "245 00$a" + title));
    ReadResult reading =
        ReadResult.of(
            "in",
            MarcSample.bytes(
                saysMarc8.binary(),
                raw("245 00$aUn %E2et%E2e %E1a Gen%E1eve"),
                book("001 3", "245 00$a" + twice).binary(),
                book("001 4", "245 00$a" + title).binary(ISO_8859_1)));
    assertThat(titles(reading)).containsExactly(title, title, title, title);
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .startsWith("encoding guessed: in: record 4 (001 4)")
        .contains("windows-1252", title);
  }

  @Test
  void unimarcIsInIso5426OrElseInACodePage() {
    assertThat(titles(raw("200 1 $a%88Le %89c%FAur %C1a l'%C2et%C2e")))
        .containsExactly("\u0098Le \u009Ccœur à l'été");
    String russian = "Преступление и наказание: роман в шести частях с эпилогом";
    assertThat(titles(book("001 1", "200 1 $a" + russian).binary(Charset.forName("windows-1251"))))
        .containsExactly(russian);
  }

  @Test
  void aByteThatNoSetHasIsAWarningThatNamesItsField() {
    assertThat(ReadResult.of("in", MarcSample.bytes(raw("245 00$a^(2~Z^(B"))).warnings())
        .singleElement()
        .asString()
        .startsWith("unreadable character: in: record 1 (001 2): field 245");
  }

  private static String raw(String... fields) {
    List<String> all = new ArrayList<>(List.of("001 2"));
    for (String field : fields) {
      all.add(bytes(field));
    }
    return book(all.toArray(String[]::new)).binary(ISO_8859_1);
  }

  private static List<String> titles(String record) {
    return titles(ReadResult.of("in", MarcSample.bytes(record)));
  }

  private static List<String> titles(ReadResult reading) {
    return reading.statements().stream()
        .filter(line -> line.contains(" mainTitle ") || line.contains(" subtitle "))
        .map(line -> composed(line.substring(line.indexOf('"') + 1, line.lastIndexOf('"'))))
        .toList();
  }

  private static String bytes(String written) {
    return Pattern.compile("%(..)")
        .matcher(written.replace('^', '\u001B'))
        .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
  }

  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
