package org.titledex.text.forms;

import com.ibm.icu.lang.UScript;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.titledex.rules.Rules;
import org.titledex.text.folding.FoldedLetter;
import org.titledex.text.folding.FoldedLetter.LetterRole;
import org.titledex.text.numbers.NumberForms;
import org.titledex.text.numbers.NumberLanguage;
import org.titledex.text.numbers.NumberWords;
import org.titledex.text.scripts.EastAsianForms;
import org.titledex.text.spelling.Compounds;
import org.titledex.text.spelling.OpenCompounds;
import org.titledex.text.spelling.Synonyms;
import org.titledex.text.spelling.WordParts;
import org.titledex.text.words.Forms;
import org.titledex.text.words.Purpose;
import org.titledex.text.words.WordAnalyzer;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.Form;
import org.titledex.text.words.Wording.FormKind;
import org.titledex.text.words.Wording.Word;

/**
 * Finds every form of the words of a text. "St. Mary's colour-plates, vol. II", as an English
 * title:
 *
 * <pre>
 *   words        st              marys   colour   plates   vol      ii
 *   Synonyms     saint, street                             volume
 *   WordParts                    mary
 *   Compounds                            colourplates
 *   Inflector                    mari·en color    plate·en
 *   NumberForms                                                     2
 * </pre>
 *
 * Thread-safe.
 */
final class FormFinder {
  final EastAsianForms eastAsian;
  private final WordAnalyzer analyzer;
  private final Compounds compounds;
  private final OpenCompounds openCompounds;
  private final Synonyms synonyms;
  private final WordParts parts;
  private final NumberForms numbers;
  private final Inflectors inflectors;

  FormFinder(Rules rules, WordAnalyzer analyzer) {
    this.analyzer = analyzer;
    compounds = new Compounds(analyzer);
    openCompounds = new OpenCompounds(rules, analyzer);
    synonyms = new Synonyms(rules, analyzer);
    parts = new WordParts(analyzer.letters);
    numbers = new NumberForms(new NumberWords(rules, analyzer.letters));
    inflectors = new Inflectors(rules, analyzer, numbers);
    eastAsian = new EastAsianForms(rules, analyzer, numbers);
  }

  /** The words of a text, with the forms that suit the purpose and the languages. */
  Wording analyze(String text, List<Word> words, Purpose purpose, StatedLanguages stated) {
    Forms forms = new Forms(text, words, purpose, analyzer.letters);
    compounds.addTo(forms);
    openCompounds.addTo(forms, stated.best());
    synonyms.addTo(forms);
    parts.addTo(forms);
    addByLanguage(forms, stated);
    inflectOtherWords(forms, stated);
    eastAsian.addTo(forms, stated.best());
    return forms.toWording();
  }

  /** So that "data base" meets "databases", and "water colour" "watercolor". */
  private void inflectOtherWords(Forms forms, StatedLanguages stated) {
    for (Form other : forms.otherWords()) {
      if (other.term().charAt(0) < 0x80) {
        Word word = new Word(other.term(), other.term(), 0, 0, false);
        inflectors.ofOtherWords(forms, stated).of(word).addTo(forms, other.first(), other.last());
      }
    }
  }

  private void addByLanguage(Forms forms, StatedLanguages stated) {
    Map<Integer, Inflector> byScript = new HashMap<>(4);
    Map<NumberLanguage, Integer> readUpTo = new HashMap<>(4);
    int script = firstScript(forms);
    for (int i = 0; i < forms.size(); i++) {
      FoldedLetter initial = forms.initial(i);
      Word word = forms.words.get(i);
      if (initial.role() != LetterRole.LETTER && !word.optional()) {
        continue;
      }
      // Digits and symbols are read in the language of the words before them.
      script = initial.script() == UScript.COMMON ? script : initial.script();
      Inflector inflector = byScript.get(script);
      if (inflector == null) {
        inflector = inflectors.of(forms, script, stated);
        byScript.put(script, inflector);
      }
      if (word.optional()) {
        addSymbol(forms, i, stated.best().isEmpty() ? List.of() : inflector.languages);
        continue;
      }
      numbers.addFigures(forms, i, inflector.numberWords);
      if (initial.script() != UScript.COMMON) {
        Inflection inflection = inflector.of(word);
        addTerms(forms, i, inflection);
        for (NumberLanguage language : inflection.numeralIn) {
          if (readUpTo.getOrDefault(language, -1) < i) {
            readUpTo.put(language, numbers.addWords(forms, i, language));
          }
        }
      }
    }
  }

  private static int firstScript(Forms forms) {
    for (int i = 0; i < forms.size(); i++) {
      if (forms.initial(i).role() == LetterRole.LETTER
          && forms.initial(i).script() != UScript.COMMON) {
        return forms.initial(i).script();
      }
    }
    return UScript.LATIN;
  }

  private void addSymbol(Forms forms, int place, List<String> languages) {
    for (String word : analyzer.symbols.wordsFor(forms.folded(place), languages)) {
      forms.add(word, place, place, FormKind.SPELLING);
    }
  }

  /** In a query a word also stands for the particle fastened to it: "l'enfant" finds "enfants". */
  private void addTerms(Forms forms, int place, Inflection inflection) {
    inflection.addTo(forms, place, place);
    if (forms.isQuery() && place > 0 && compounds.isFastenedParticle(forms, place - 1)) {
      forms.add(forms.folded(place), place - 1, place, FormKind.SPELLING);
      inflection.addTo(forms, place - 1, place);
    }
  }
}
