package org.titledex.text.words;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.titledex.rules.Rules;
import org.titledex.text.folding.Letters;
import org.titledex.text.words.Wording.Word;

/** The analyzer that splits text into folded words. Thread-safe. */
public final class WordAnalyzer extends Analyzer {
  public final Letters letters;
  public final Particles particles;
  public final Symbols symbols;

  public WordAnalyzer(Rules rules) {
    letters = new Letters(rules);
    particles = new Particles(rules, letters);
    symbols = new Symbols(rules, letters);
  }

  @Override
  protected TokenStreamComponents createComponents(String fieldName) {
    return new TokenStreamComponents(new WordTokenizer(letters, particles, symbols));
  }

  /** The folded text of each word. */
  public List<String> folded(String text) {
    List<String> words = new ArrayList<>();
    try (TokenStream tokens = tokenStream("", text)) {
      CharTermAttribute term = tokens.getAttribute(CharTermAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        words.add(term.toString());
      }
      tokens.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }

  /** The words of a text. */
  public List<Word> words(String text) {
    List<Word> words = new ArrayList<>();
    try (TokenStream tokens = tokenStream("", text)) {
      CharTermAttribute term = tokens.getAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = tokens.getAttribute(OffsetAttribute.class);
      TypeAttribute type = tokens.getAttribute(TypeAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        String folded = term.toString();
        int start = offsets.startOffset();
        int end = offsets.endOffset();
        boolean optional = type.type().equals(WordTokenizer.OPTIONAL);
        words.add(new Word(folded, exact(text, start, end, folded), start, end, optional));
      }
      tokens.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }

  private String exact(String text, int start, int end, String folded) {
    boolean plain = end - start == folded.length();
    for (int at = start; plain && at < end; at++) {
      plain = text.charAt(at) < 0x80;
    }
    String exact = plain ? folded : letters.exact(text, start, end).replace('"', '\'');
    return exact.isEmpty() ? folded : exact;
  }
}
