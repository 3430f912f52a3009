package org.titledex.search.browse;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.AlphabeticIndex;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.model.Alphabet;
import org.titledex.text.filing.FilingKeys;
import org.titledex.text.filing.FilingOrder;
import org.titledex.text.filing.FilingText;

/** The letters to jump to in one order, script by script. Thread-safe. */
final class Alphabets {
  private static final String DIGITS = "Zyyy";

  /** A script or a letter, and its place in the title list. */
  private record ListPlace<T>(T what, BytesRef place) {}

  private final FilingOrder order;
  private final List<ListPlace<String>> ownLetters;
  private final List<ListPlace<Integer>> scripts = new ArrayList<>();
  private final Map<Integer, List<ListPlace<String>>> lettersByScript = new ConcurrentHashMap<>();

  Alphabets(FilingOrder order) {
    this.order = order;
    ownLetters =
        letters(
            ULocale.forLanguageTag(order.name().equals(FilingKeys.NEUTRAL) ? "en" : order.name()));
    TreeMap<BytesRef, Integer> byPlace = new TreeMap<>();
    for (int script = 0; script <= UCharacter.getIntPropertyMaxValue(UProperty.SCRIPT); script++) {
      String sample = UScript.getSampleString(script);
      if (script > UScript.INHERITED
          && script != UScript.UNKNOWN
          && script != UScript.BRAILLE
          && !sample.isEmpty()
          && scriptOf(sample) == script) {
        // Katakana files with hiragana, so the two have one place.
        byPlace.putIfAbsent(order.placeOfScript(script), script);
      }
    }
    byPlace.forEach((place, script) -> scripts.add(new ListPlace<>(script, place)));
  }

  /** Digits, the locale's own letters, then those of every other script that the list holds. */
  List<Alphabet.Letter> of(TitleList list) {
    List<Alphabet.Letter> own = new ArrayList<>();
    List<Alphabet.Letter> others = new ArrayList<>();
    own.add(
        new Alphabet.Letter(
            "0–9",
            "0",
            DIGITS,
            list.firstKey(order.place("0", 1), scripts.get(0).place()) != null));
    BytesRef key = list.firstKey(scripts.get(0).place(), null);
    for (int i = 0; i < scripts.size(); i++) {
      int script = scripts.get(i).what();
      BytesRef end = i + 1 < scripts.size() ? scripts.get(i + 1).place() : null;
      BytesRef first = isBefore(key, end) ? key : null;
      List<ListPlace<String>> letters = inScript(ownLetters, script);
      if (!letters.isEmpty()) {
        own.addAll(filled(list, letters, script, first, end));
      } else if (first != null) {
        letters = lettersByScript.computeIfAbsent(script, this::usualLetters);
        others.addAll(
            letters.isEmpty()
                ? List.of(wholeScript(list, script, first))
                : filled(list, letters, script, first, end));
      }
      if (first != null) {
        key = end == null ? null : list.firstKey(end, null);
      }
    }
    own.addAll(others);
    return own;
  }

  private static List<Alphabet.Letter> filled(
      TitleList list,
      List<ListPlace<String>> letters,
      int script,
      @Nullable BytesRef first,
      @Nullable BytesRef end) {
    List<Alphabet.Letter> filled = new ArrayList<>();
    BytesRef key = first;
    for (int i = 0; i < letters.size(); i++) {
      ListPlace<String> letter = letters.get(i);
      String from = letter.what();
      if (key != null && isBefore(key, letter.place())) {
        if (i == 0) {
          // The first letter stands also for any that file before it, such as hamza.
          from = filingAt(list, key);
        } else {
          key = list.firstKey(letter.place(), end);
        }
      }
      boolean holdsTitles =
          isBefore(key, i + 1 < letters.size() ? letters.get(i + 1).place() : end);
      filled.add(
          new Alphabet.Letter(letter.what(), from, UScript.getShortName(script), holdsTitles));
    }
    return filled;
  }

  /** A script with no alphabet to list, such as Han, has one place: its first title. */
  private static Alphabet.Letter wholeScript(TitleList list, int script, BytesRef first) {
    return new Alphabet.Letter(
        UScript.getSampleString(script), filingAt(list, first), UScript.getShortName(script), true);
  }

  private static String filingAt(TitleList list, BytesRef key) {
    return FilingText.of(list.titlesUnder(key, 1).get(0)).text();
  }

  /** The letters of the language most often written in a script. */
  private List<ListPlace<String>> usualLetters(int script) {
    return inScript(
        letters(ULocale.addLikelySubtags(new ULocale("und_" + UScript.getShortName(script)))),
        script);
  }

  private List<ListPlace<String>> letters(ULocale locale) {
    // Chinese is indexed by Latin letters or stroke counts, which nobody can type to get there.
    if (locale.getLanguage().equals("zh")) {
      return List.of();
    }
    TreeMap<BytesRef, String> byPlace = new TreeMap<>();
    for (AlphabeticIndex.Bucket<Void> bucket : new AlphabeticIndex<Void>(locale)) {
      if (bucket.getLabelType() == AlphabeticIndex.Bucket.LabelType.NORMAL) {
        byPlace.putIfAbsent(
            order.place(bucket.getLabel(), bucket.getLabel().length()), bucket.getLabel());
      }
    }
    return byPlace.entrySet().stream()
        .map(entry -> new ListPlace<>(entry.getValue(), entry.getKey()))
        .toList();
  }

  private static List<ListPlace<String>> inScript(List<ListPlace<String>> letters, int script) {
    return letters.stream().filter(letter -> scriptOf(letter.what()) == script).toList();
  }

  private static int scriptOf(String letter) {
    return UScript.getScript(letter.codePointAt(0));
  }

  private static boolean isBefore(@Nullable BytesRef key, @Nullable BytesRef end) {
    return key != null && (end == null || key.compareTo(end) < 0);
  }
}
