package org.titledex.text.words;

import java.util.ArrayList;
import java.util.List;
import org.titledex.rules.Rules;
import org.titledex.text.folding.Letters;
import org.titledex.text.words.Wording.Word;

/** Splits text into folded words. Thread-safe. */
public final class WordAnalyzer {
  public final Letters letters;
  public final Particles particles;
  public final Symbols symbols;

  public WordAnalyzer(Rules rules) {
    letters = new Letters(rules);
    particles = new Particles(rules, letters);
    symbols = new Symbols(rules, letters);
  }

  /** The folded text of each word. */
  public List<String> folded(String text) {
    List<String> folded = new ArrayList<>();
    for (Word word : words(text)) {
      folded.add(word.folded());
    }
    return folded;
  }

  /** The words of a text. */
  public List<Word> words(String text) {
    return new WordSplitter(text, letters, particles, symbols).words();
  }
}
