package org.titledex.text.scripts;

import com.ibm.icu.lang.UScript;
import java.util.List;
import org.titledex.rules.Rules;
import org.titledex.text.Lazy;
import org.titledex.text.numbers.NumberForms;
import org.titledex.text.words.Forms;
import org.titledex.text.words.WordAnalyzer;

/** Decides which forms of Chinese, Japanese and Korean a text gets. Thread-safe. */
public final class EastAsianForms {
  private final NumberForms numbers;
  private final Runs runs;
  private final Lazy<Pinyin> pinyin;
  private final Lazy<Romaji> romaji;
  private final Lazy<RomanizedKorean> romanizedKorean;

  public EastAsianForms(Rules rules, WordAnalyzer analyzer, NumberForms numbers) {
    this.numbers = numbers;
    runs = new Runs(rules, analyzer);
    pinyin = new Lazy<>(() -> new Pinyin(rules));
    romaji = new Lazy<>(() -> new Romaji(rules));
    romanizedKorean = new Lazy<>(() -> new RomanizedKorean(rules));
  }

  /** The pinyin syllables that a folded Chinese character is read as. */
  public List<String> pinyinOf(String character) {
    return pinyin.get().readingsOf(character);
  }

  /** Adds the forms of a text that is said to be in these languages, or in none that is known. */
  public void addTo(Forms forms, List<String> languages) {
    boolean han = false;
    boolean kana = false;
    boolean hangul = false;
    for (int i = 0; i < forms.size(); i++) {
      int script = forms.initial(i).script();
      han |= script == UScript.HAN;
      kana |= script == UScript.HIRAGANA;
      hangul |= script == UScript.HANGUL;
    }
    if (han) {
      numbers.addCharacters(forms);
    }
    if (forms.isQuery()) {
      runs.addToQuery(forms);
      pinyin.get().addJoins(forms);
      romaji.get().addRomanized(forms);
      romanizedKorean.get().addTo(forms);
      return;
    }
    boolean japanese = kana || languages.contains("ja");
    boolean korean = hangul || languages.contains("ko");
    if (han && (languages.contains("zh") || !(japanese || korean))) {
      pinyin.get().addReadings(forms);
    }
    // Characters of no known language, as in a name, may be Korean as well as Chinese.
    boolean hanja = korean || (han && !kana && languages.isEmpty());
    if (kana || hanja) {
      runs.addToTitle(forms, hanja);
    }
    if (kana) {
      romaji.get().addKana(forms);
    }
    addRomanized(forms, languages);
  }

  /** A name, or a title in a record of another language, shows its language by its spelling. */
  private void addRomanized(Forms forms, List<String> languages) {
    if (languages.contains("zh") || pinyin.get().opensWithSyllables(forms)) {
      pinyin.get().addJoins(forms);
    }
    if (languages.contains("ja") || romaji.get().looksRomanized(forms)) {
      romaji.get().addRomanized(forms);
    }
    if (languages.contains("ko") || RomanizedKorean.looksRomanized(forms)) {
      romanizedKorean.get().addTo(forms);
    }
  }
}
