package org.titledex.text.words;

import java.util.ArrayList;
import java.util.List;

/**
 * A text as search sees it: its words, and the other forms under which they are found. A query word
 * matches a title word when a term of the one (its folded text, or a form that covers it) is a term
 * of the other. The folded text of a {@linkplain Word#bound bound} word is no term.
 */
public record Wording(List<Word> words, List<Form> forms) {
  /**
   * One word; in Chinese, Japanese and Korean, one character.
   *
   * @param folded without case, accents and other differences that readers do not type; never
   *     empty, no white space, at most 255 characters
   * @param exact in lower case with its accents kept
   * @param start its offset in the text
   * @param optional whether a query may match without it, as with "&amp;"
   * @param bound whether it matches only by its forms, as in a query the second and later signs of
   *     a run of kana or hangul do; see {@link FormKind#RUN}
   */
  public record Word(
      String folded, String exact, int start, int end, boolean optional, boolean bound) {
    public Word(String folded, String exact, int start, int end, boolean optional) {
      this(folded, exact, start, end, optional, false);
    }
  }

  /** Another term for the words from {@code first} to {@code last}, both included. */
  public record Form(String term, int first, int last, FormKind kind) {}

  /** How a form differs from the words that it stands for. */
  public enum FormKind {
    /** Words joined or a prefix left off, another spelling, a synonym, a symbol as its word. */
    SPELLING,
    /** A number in digits. */
    NUMBER,
    /** A sign of kana or hangul with those just before it. It is the word just as typed. */
    RUN,
    /** Another script. */
    SCRIPT,
    /** A stem, marked with its language so that it meets only stems of that language. */
    STEM
  }

  /** The folded text of each word. */
  public List<String> folded() {
    List<String> folded = new ArrayList<>(words.size());
    words.forEach(word -> folded.add(word.folded()));
    return folded;
  }
}
