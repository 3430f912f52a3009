package org.titledex.text.forms;

import com.ibm.icu.lang.UScript;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.Lazy;
import org.titledex.text.Recent;
import org.titledex.text.numbers.NumberForms;
import org.titledex.text.numbers.NumberLanguage;
import org.titledex.text.spelling.SpellingTable;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Purpose;
import org.titledex.text.words.WordAnalyzer;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.FormKind;

/** Decides in which languages the words of a script are read. Thread-safe. */
final class Inflectors {
  private static final String LATIN = "Latn";
  private static final int MOST_LANGUAGES = 3;
  private static final int MOST_KEPT = 4096;

  private record Key(Purpose purpose, String script, List<String> languages) {}

  private final List<Stemmer> stemmers = new ArrayList<>();
  private final Map<String, Stemmer> byCode = new HashMap<>();
  private final List<SpellingTable> spellings = new ArrayList<>();
  private final Lazy<List<SpellingTable>> romanizations;
  private final WordAnalyzer analyzer;
  private final NumberForms numbers;
  private final Map<Key, Inflector> kept = new ConcurrentHashMap<>();
  private final Recent<Inflection> titleWords = new Recent<>(1 << 16);
  private final Recent<Inflection> queryWords = new Recent<>(1 << 16);

  Inflectors(Rules rules, WordAnalyzer analyzer, NumberForms numbers) {
    this.analyzer = analyzer;
    this.numbers = numbers;
    for (Row row : rules.rows("analyzers/stemmers.txt")) {
      Stemmer stemmer = new Stemmer(row);
      stemmers.add(stemmer);
      for (String code : stemmer.codes) {
        byCode.put(code, stemmer);
      }
    }
    spellings.addAll(SpellingTable.read(rules, "analyzers/spellings.txt", FormKind.SPELLING));
    spellings.addAll(SpellingTable.read(rules, "analyzers/british.txt", FormKind.SPELLING));
    romanizations =
        new Lazy<>(() -> SpellingTable.read(rules, "analyzers/romanization.txt", FormKind.SCRIPT));
  }

  /** The inflector for the words of a text that are in one script. */
  Inflector of(Forms forms, int scriptCode, StatedLanguages stated) {
    String script = scriptCode == UScript.LATIN ? LATIN : UScript.getShortName(scriptCode);
    List<String> languages =
        forms.purpose == Purpose.TITLE ? languagesOf(forms, script, stated) : List.of();
    return of(new Key(forms.purpose, script, languages));
  }

  /** For joined words and synonyms. A query's are read in the default language only, for speed. */
  Inflector ofOtherWords(Forms forms, StatedLanguages stated) {
    return forms.isQuery()
        ? of(new Key(Purpose.TITLE, LATIN, languagesOf(forms, LATIN, stated)))
        : of(forms, UScript.LATIN, stated);
  }

  private Inflector of(Key key) {
    Inflector inflector = kept.get(key);
    if (inflector == null) {
      inflector = build(key);
      if (kept.size() < MOST_KEPT) {
        kept.put(key, inflector);
      }
    }
    return inflector;
  }

  /** The title's own language, else its record's, else the one that the script suggests. */
  private List<String> languagesOf(Forms forms, String script, StatedLanguages stated) {
    List<String> languages = new ArrayList<>(2);
    addWrittenIn(script, stated.ofTitle(), languages);
    if (languages.isEmpty() && (stated.ofTitle().isEmpty() || !script.equals(LATIN))) {
      addWrittenIn(script, stated.ofRecord(), languages);
    }
    if (!languages.isEmpty()) {
      return languages;
    }
    if (script.equals(LATIN) && !stated.best().isEmpty()) {
      // Either romanized, or a parallel title in the default language; diacritics tell which.
      languages.add(stated.best().get(0));
      if (stated.taggedLatin() || hasDiacritics(forms)) {
        return languages;
      }
    }
    String guess = guess(forms.text, script);
    if (guess != null) {
      languages.add(guess);
    }
    return languages;
  }

  private void addWrittenIn(String script, List<String> codes, List<String> languages) {
    for (String code : codes) {
      Stemmer stemmer = byCode.get(code);
      if (stemmer != null
          && stemmer.scripts.contains(script)
          && languages.size() < MOST_LANGUAGES
          && !languages.contains(stemmer.language())) {
        languages.add(stemmer.language());
      }
    }
  }

  private static boolean hasDiacritics(Forms forms) {
    for (Wording.Word word : forms.words) {
      if (word.folded().charAt(0) < 0x80 && !word.exact().replace("'", "").equals(word.folded())) {
        return true;
      }
    }
    return false;
  }

  private @Nullable String guess(String text, String script) {
    String lower = script.equals(LATIN) ? "" : text.toLowerCase(Locale.ROOT);
    String guess = null;
    for (Stemmer stemmer : stemmers) {
      if (stemmer.scripts.contains(script)
          && (guess == null || hasAny(lower, stemmer.telltaleLetters))) {
        guess = stemmer.language();
        if (lower.isEmpty()) {
          break;
        }
      }
    }
    return guess;
  }

  private static boolean hasAny(String text, String letters) {
    for (int i = 0; i < letters.length(); i++) {
      if (text.indexOf(letters.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private Inflector build(Key key) {
    boolean query = key.purpose() == Purpose.QUERY;
    List<Stemmer> stemming = new ArrayList<>();
    List<NumberLanguage> counting = new ArrayList<>();
    for (Stemmer stemmer : stemmers) {
      if (stemmer.scripts.contains(key.script())
          && (query || key.languages().contains(stemmer.language()))) {
        stemming.add(stemmer);
        counting.add(numbers.wordsOf(stemmer.language()));
      }
    }
    List<SpellingTable> tables = new ArrayList<>(spellings);
    if (!key.script().equals(LATIN)) {
      tables.addAll(romanizations.get());
    }
    List<SpellingTable> respelling = new ArrayList<>();
    for (SpellingTable table : tables) {
      if (table.script().equals(key.script())
          && (key.purpose() == Purpose.TITLE ? table.isFor(key.languages()) : table.inQueries())) {
        respelling.add(table);
      }
    }
    return new Inflector(
        key.languages(),
        stemming,
        respelling,
        counting,
        query,
        analyzer,
        query ? queryWords : titleWords);
  }
}
