package org.titledex.text.filing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.model.BadRequestException;
import org.titledex.model.TitledexException;
import org.titledex.rules.Rules;
import org.titledex.text.folding.Letters;

class FilingKeysTest {
  private static final FilingKeys KEYS =
      keys(List.of("swe", "da", "en", "cs", "de-u-co-phonebk", "th", "zh"));

  private static FilingKeys keys(List<String> locales) {
    return new FilingKeys(locales, new Letters(Rules.bundled()), text -> text);
  }

  private static BytesRef key(String locale, String title) {
    return KEYS.order(locale).key(new FilingText(title, title.length()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      und | Sea < Sea : a history < Sea: zones < Sea air < Sea-birds < Sea/land < Sea. Part 2 < Seabed
      und | ??? < 3 ships < 10:30 train < 12 bells < 999 < 1,200 miles < 1815 < Abbey
      und | Louis IX < Louis V < Louis XI
      und | cote < côte < Côte d'Or < Cotes
      und | C primer < C++ primer < C programs
      und | Zebra < Ωκεανός < Азбука < אור < أيام < 山
      und | ابن < إسلام < اسماء < أيام
      sv  | Zorn < Åke < Älg < Ön
      da  | Zoo < Ærø < Øen < Aarhus
      cs  | Cesta < Čas < Hora < Chata < Ikar
      de-u-co-phonebk | Mueller < Müller < Muffel
      th  | Sea air < Seabed
      """)
  void titlesFileInThisOrder(String locale, String titles) {
    assertThat(Stream.of(titles.split(" < ")).map(title -> key(locale, title)).toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "O'Neill's way | ONEILLS WAY",
        "ʻIlm al-ḥayʼah | Ilm al ḥayah",
        "[Salt, sand & stone!] | salt sand stone",
        "Salt: a life | Salt : a life",
        "T\uFE20s\uFE21arʹ | Tsar",
        "١٢ | 12"
      })
  void theseAreOneHeading(String one, String other) {
    assertThat(key("und", one)).isEqualTo(key("und", other));
  }

  @Test
  void localesThatSortAlikeShareAnOrder() {
    assertThat(KEYS.locales()).startsWith("und", "sv", "da", "en");
    assertThat(KEYS.orders()).hasSize(7);
    assertThat(Stream.of(null, "root", "en-GB", "fr", "de", "it").map(KEYS::order))
        .containsOnly(KEYS.orders().get(0));
    assertThat(KEYS.order("sv_FI").name()).isEqualTo("sv");
    assertThat(keys(KEYS.locales()).locales()).isEqualTo(KEYS.locales());
  }

  @ParameterizedTest
  @ValueSource(strings = {"es", "tr", "zz", "not a locale", "x-private"})
  void anotherLocaleIsRefusedWithTheRemedy(String locale) {
    assertThatThrownBy(() -> KEYS.order(locale))
        .isInstanceOf(BadRequestException.class)
        .hasMessageContaining("--locales");
  }

  @Test
  void nonsenseCannotBeIndexed() {
    assertThatThrownBy(() -> keys(List.of("sv", "swedish")))
        .isInstanceOf(TitledexException.class)
        .hasMessageContaining("\"swedish\" is not a locale");
  }

  @Test
  void endlessTitlesKeepShortDistinctKeys() {
    String start = "word ".repeat(5000);
    assertThat(key("und", start + "a").length).isEqualTo(FilingOrder.MAX_KEY_BYTES);
    assertThat(key("und", start + "a")).isNotEqualTo(key("und", start + "b"));
  }

  @Property(seed = "3")
  void numbersFileByValue(@ForAll @LongRange(min = 0) long a, @ForAll @LongRange(min = 0) long b) {
    BytesRef grouped = key("und", String.format(Locale.US, "No. %,d", b));
    assertThat(Integer.signum(key("und", "No. " + a).compareTo(grouped)))
        .isEqualTo(Long.compare(a, b));
  }

  @Property(seed = "4")
  void nothingFilesBeforeSomething(
      @ForAll("words") String main, @ForAll("words") String more, @ForAll("words") String other) {
    for (FilingOrder order : KEYS.orders()) {
      List<BytesRef> keys =
          Stream.of(main, main + " : " + more, main + " " + other, main + "x")
              .map(title -> key(order.name(), title))
              .toList();
      assertThat(keys).isSorted().doesNotHaveDuplicates();
      BytesRef place = order.place(main, main.length());
      assertThat(keys.stream().map(key -> order.fit(key, place, main, main.length())))
          .containsExactly(
              FilingOrder.Fit.WHOLE_TITLE,
              FilingOrder.Fit.WHOLE_TITLE,
              FilingOrder.Fit.WHOLE_WORDS,
              FilingOrder.Fit.PART_OF_A_WORD);
    }
  }

  @Property(seed = "5")
  void anyTextHasAKeyAtOrAfterItsPlaceWithNoZeroByte(@ForAll String text) {
    BytesRef key = key("und", text);
    assertThat(KEYS.order(null).place(text, text.length())).isLessThanOrEqualTo(key);
    assertThat(BytesRef.deepCopyOf(key).bytes).doesNotContain(0);
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.strings()
        .withChars("abzéÅßжяωبש1")
        .ofMinLength(1)
        .ofMaxLength(5)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(words -> String.join(" ", words));
  }

  @ParameterizedTest
  @CsvSource({
    "und, 山 < 海",
    "zh, 海 < 山",
    "ja, 学 < 経 < 山",
    "ko, 經 < 山 < 學",
    "zh-Hant, 山 < 海 < 經 < 學"
  })
  void theFormsOfACharacterFileAsTheLocalesOwnDoes(String locale, String characters) {
    FilingOrder order = keys(List.of(locale)).order(locale);
    assertThat(Stream.of("經濟學", "经济学", "経済 学").map(title -> order.key(new FilingText(title, 9))))
        .containsOnly(order.key(new FilingText("經 濟學", 9)));
    assertThat(Stream.of(characters.split(" < ")).map(one -> order.key(new FilingText(one, 1))))
        .isSorted();
  }
}
