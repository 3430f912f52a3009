package org.titledex.text.forms;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.titledex.text.Recent;
import org.titledex.text.folding.Letters;
import org.titledex.text.forms.Inflection.WordForm;
import org.titledex.text.numbers.NumberLanguage;
import org.titledex.text.spelling.Respelling;
import org.titledex.text.spelling.SpellingTable;
import org.titledex.text.words.Forms;
import org.titledex.text.words.WordAnalyzer;
import org.titledex.text.words.Wording.FormKind;
import org.titledex.text.words.Wording.Word;

/**
 * Finds the forms of single words of one script in some languages: spellings, romanizations and
 * stems. Thread-safe.
 */
final class Inflector {
  private static final int SHORTEST_STEMMED = 3;
  private static final int LONGEST_INFLECTED = 60;
  private static final int LONGEST_KEPT = 600;

  final List<String> languages;
  final List<NumberLanguage> numberWords;
  private final List<Stemmer> stemmers;
  private final List<SpellingTable> spellings;
  private final boolean forQueries;
  private final WordAnalyzer analyzer;

  private final Recent<Inflection> recent;
  private final int salt;

  Inflector(
      List<String> languages,
      List<Stemmer> stemmers,
      List<SpellingTable> spellings,
      List<NumberLanguage> numberWords,
      boolean forQueries,
      WordAnalyzer analyzer,
      Recent<Inflection> recent) {
    this.languages = languages;
    this.stemmers = stemmers;
    this.spellings = spellings;
    this.numberWords = numberWords;
    this.forQueries = forQueries;
    this.analyzer = analyzer;
    this.recent = recent;
    salt = languages.hashCode() * 31 + stemmers.size();
  }

  Inflection of(Word word) {
    String exact = word.exact();
    if (exact.length() > LONGEST_INFLECTED) {
      return new Inflection(this, exact, List.of(), List.of());
    }
    if (stemmers.isEmpty() && exact.charAt(0) < 0x80) {
      // A name is respelt sooner than it is found among the recent words.
      return inflect(exact, word.folded());
    }
    int hash = exact.hashCode() + salt;
    Inflection known = recent.at(hash);
    if (known == null || !known.isOf(this, exact)) {
      known = inflect(exact, word.folded());
      if (known.length() <= LONGEST_KEPT) {
        recent.put(hash, known);
      }
    }
    return known;
  }

  private Inflection inflect(String exact, String folded) {
    Letters letters = analyzer.letters;
    List<WordForm> terms = new ArrayList<>();
    boolean plain = exact.equals(folded);
    for (SpellingTable spelling : spellings) {
      Respelling respelling = spelling.respelling();
      String respelt = respelling.apply(plain ? folded : respelling.simplify(exact, letters));
      if (!respelt.equals(folded)) {
        add(terms, new WordForm(letters.fold(respelt), spelling.kind()));
        addStemsOfRespelt(terms, spelling, respelt);
      }
    }
    List<String> rests = analyzer.particles.withoutPrefixes(folded, forQueries);
    for (String rest : rests) {
      add(terms, new WordForm(rest, FormKind.SPELLING));
    }
    if (isStemmed(folded)) {
      // Stemmers need accents, but readers leave them out: so a word is stemmed with and without.
      Set<String> inputs = new LinkedHashSet<>(List.of(folded, stemmable(exact)));
      inputs.addAll(rests);
      for (Stemmer stemmer : stemmers) {
        addStems(terms, stemmer, inputs);
      }
    }
    List<NumberLanguage> numeralIn = new ArrayList<>(0);
    for (NumberLanguage language : numberWords) {
      if (language.begins(folded)) {
        numeralIn.add(language);
      }
    }
    return new Inflection(this, exact, terms, numeralIn);
  }

  /** A spelling that one language has both ways is stemmed too: "colours" meets "color". */
  private void addStemsOfRespelt(List<WordForm> terms, SpellingTable spelling, String respelt) {
    if (spelling.kind() == FormKind.SPELLING && spelling.inQueries()) {
      for (Stemmer stemmer : stemmers) {
        if (spelling.languages().contains(stemmer.language())) {
          addStems(terms, stemmer, Set.of(respelt));
        }
      }
    }
  }

  private void addStems(List<WordForm> terms, Stemmer stemmer, Set<String> inputs) {
    int from = terms.size();
    for (String input : inputs) {
      String stem = analyzer.letters.fold(stemmer.stem(input));
      if (stem.length() > 1) {
        add(
            terms.subList(from, terms.size()),
            new WordForm(stem + Forms.LANGUAGE_MARK + stemmer.language(), FormKind.STEM));
      }
    }
  }

  private static String stemmable(String exact) {
    return exact.endsWith("'s") ? exact.substring(0, exact.length() - 2) : exact.replace("'", "");
  }

  private static boolean isStemmed(String folded) {
    char last = folded.charAt(folded.length() - 1);
    return folded.length() >= SHORTEST_STEMMED && (last >= 0x80 || Character.isLetter(last));
  }

  private static void add(List<WordForm> terms, WordForm term) {
    for (WordForm other : terms) {
      if (other.text().equals(term.text())) {
        return;
      }
    }
    terms.add(term);
  }
}
