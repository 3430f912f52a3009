package org.titledex.text.filing;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.titledex.text.Lazy;
import org.titledex.text.folding.Letters;

/**
 * The one form of each Chinese character that an order files by, so that 經濟, 经济 and 経済 stand
 * together. It is the form in everyday use in the order's language, since a Japanese or Korean
 * collation does not know the simplified ones. Thread-safe.
 */
final class CharacterForms {
  private final Letters letters;
  private final Lazy<Comparator<String>> preference;
  private final Map<Integer, String> chosen = new ConcurrentHashMap<>();

  CharacterForms(String locale, Letters letters) {
    this.letters = letters;
    preference = new Lazy<>(() -> preference(locale));
  }

  String of(int character) {
    return chosen.computeIfAbsent(character, this::choose);
  }

  private String choose(int character) {
    List<String> forms = new ArrayList<>(List.of(letters.of(character).folded()));
    forms.addAll(letters.variantsOf(forms.get(0)));
    return Collections.min(forms, preference.get());
  }

  /** Of equals the first is taken, which is the form that search folds to. */
  private static Comparator<String> preference(String tag) {
    ULocale locale = ULocale.forLanguageTag(tag);
    UnicodeSet everyday = LocaleData.getExemplarSet(locale, 0);
    Comparator<String> everydayFirst = Comparator.comparing(form -> !everyday.contains(form));
    // These two put the characters that they know before all others.
    return List.of("ja", "ko").contains(locale.getLanguage())
        ? everydayFirst.thenComparing(Collator.getInstance(locale).freeze()::compare)
        : everydayFirst;
  }
}
