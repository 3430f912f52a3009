package org.titledex.text.words;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import org.titledex.text.folding.FoldedLetter;
import org.titledex.text.folding.FoldedLetter.LetterRole;
import org.titledex.text.folding.Letters;
import org.titledex.text.words.Wording.Word;

/**
 * Splits a text into folded words, the same way in every language.
 *
 * <pre>
 *   L'Été d'O'Neill    l  ete  d  oneill     an apostrophe parts only after an elided word
 *   C++ &amp; 7½           c++  &amp;  7  1/2        the &amp; is optional
 *   圖書ガイド           图  书  が  い  ど       each character is a word
 *   ประเทศไทย          ประเทศ  ไทย            by ICU's dictionary
 *   ?!                 ?!                    symbols are words only where there is no letter
 * </pre>
 */
final class WordSplitter {
  /** A longer word is cut into several; what one more code point and a sign add stays under 255. */
  private static final int LONGEST_WORD = 200;

  /** No more is absorbed into a word, which also bounds the cost of ordering its marks. */
  private static final int LONGEST_SPAN = 1000;

  private static final String ELIDING_LETTERS = "aeiouyh";

  /** ICU's iterators are costly to make. */
  private static final ThreadLocal<BreakIterator> DICTIONARY =
      ThreadLocal.withInitial(() -> BreakIterator.getWordInstance(ULocale.ROOT));

  private final Letters letters;
  private final Particles particles;
  private final Symbols symbols;

  private final String text;
  private final int length;
  private final StringBuilder term = new StringBuilder();
  private boolean optional;
  private int at;
  private int unspacedStart;
  private int unspacedEnd;

  /** For one text. */
  WordSplitter(String text, Letters letters, Particles particles, Symbols symbols) {
    this.text = text;
    this.letters = letters;
    this.particles = particles;
    this.symbols = symbols;
    length = text.length();
  }

  List<Word> words() {
    boolean onlySymbols = true;
    for (int i = 0; i < length && onlySymbols; i = after(i)) {
      onlySymbols = !startsWord(letterAt(i));
    }
    List<Word> words = new ArrayList<>();
    while (at < length) {
      int start = at;
      if (onlySymbols) {
        readSymbols();
      } else {
        readNext();
      }
      if (!term.isEmpty()) {
        String folded = term.toString();
        words.add(new Word(folded, exact(start, folded), start, at, optional));
        term.setLength(0);
        optional = false;
      }
    }
    return words;
  }

  private String exact(int start, String folded) {
    boolean plain = at - start == folded.length();
    for (int i = start; plain && i < at; i++) {
      plain = text.charAt(i) < 0x80;
    }
    String exact = plain ? folded : letters.exact(text, start, at).replace('"', '\'');
    return exact.isEmpty() ? folded : exact;
  }

  private void readNext() {
    FoldedLetter letter = letterAt(at);
    switch (letter.role()) {
      case LETTER, MODIFIER -> readWord();
      case CHARACTER -> readCharacter(letter);
      case UNSPACED -> readUnspaced();
      case FRACTION -> {
        append(letter.folded());
        at = after(at);
      }
      default -> {
        if (letter.role() == LetterRole.SYMBOL && symbols.isWord(letter.folded())) {
          term.append(letter.folded());
          optional = true;
        }
        at = after(at);
      }
    }
  }

  private void readWord() {
    int limit = Math.min(length, at + LONGEST_SPAN);
    int end = at;
    while (at < limit && term.length() < LONGEST_WORD) {
      FoldedLetter letter = letterAt(at);
      LetterRole role = letter.role();
      if (role == LetterRole.LETTER || role == LetterRole.MARK || role == LetterRole.MODIFIER) {
        append(letter.folded());
        end = after(at);
      } else if (role == LetterRole.APOSTROPHE
          ? endsElidedWord()
          : role != LetterRole.INVISIBLE && !isInnerQuote()) {
        break;
      }
      at = after(at);
    }
    // What trails the word is left out of it, unless there was no word to come back to.
    if (term.length() > 0) {
      at = end;
      readSign();
    }
  }

  private boolean endsElidedWord() {
    String next = at + 1 < length ? letterAt(at + 1).folded() : "";
    return !next.isEmpty()
        && ELIDING_LETTERS.indexOf(next.charAt(0)) >= 0
        && particles.isElided(term.toString());
  }

  /** A quotation mark is typed inside Hebrew abbreviations, and for the Russian hard sign. */
  private boolean isInnerQuote() {
    return text.charAt(at) == '"'
        && at + 1 < length
        && (letterAt(at + 1).script() == UScript.HEBREW
            || text.charAt(at + 1) == 'e'
            || text.charAt(at + 1) == 'i');
  }

  private void readSign() {
    if (at == length
        || letterAt(at).role() != LetterRole.SYMBOL
        || !Character.isLetter(term.charAt(0))) {
      return;
    }
    for (Symbols.Sign sign : symbols.signs()) {
      String symbol = sign.symbol();
      int end = at + symbol.length();
      if ((symbol.length() > 1 || term.length() == 1)
          && comesNext(symbol)
          && (end == length || !Character.isLetter(text.charAt(end)))) {
        term.append(symbol);
        at = end;
        return;
      }
    }
  }

  private boolean comesNext(String symbol) {
    for (int i = 0; i < symbol.length(); i++) {
      if (at + i == length || letterAt(at + i).folded().indexOf(symbol.charAt(i)) != 0) {
        return false;
      }
    }
    return true;
  }

  private void readCharacter(FoldedLetter character) {
    int limit = Math.min(length, at + LONGEST_WORD / 4);
    append(character.folded());
    for (at = after(at); at < limit && letterAt(at).role() == LetterRole.MARK; at = after(at)) {
      append(letterAt(at).folded());
    }
    if (term.length() > 1) {
      String composed = letters.fold(Letters.compose(term));
      term.replace(0, term.length(), composed);
    }
    if (character.script() == UScript.HIRAGANA && at < length) {
      String pair = letters.ofPair(term.toString(), letterAt(at));
      if (pair != null) {
        term.replace(0, term.length(), pair);
        at = after(at);
      }
    }
  }

  private void readUnspaced() {
    BreakIterator dictionary = DICTIONARY.get();
    if (at >= unspacedEnd) {
      unspacedStart = at;
      unspacedEnd = after(at);
      while (unspacedEnd < Math.min(length, at + LONGEST_SPAN)
          && (letterAt(unspacedEnd).role() == LetterRole.UNSPACED
              || letterAt(unspacedEnd).role() == LetterRole.MARK)) {
        unspacedEnd = after(unspacedEnd);
      }
      dictionary.setText(text.substring(at, unspacedEnd));
    }
    int end = unspacedStart + dictionary.following(at - unspacedStart);
    for (; at < end && term.length() < LONGEST_WORD; at = after(at)) {
      append(letterAt(at).folded());
    }
  }

  private void readSymbols() {
    int start = at;
    while (at < length && term.length() < LONGEST_WORD) {
      FoldedLetter letter = letterAt(at);
      if (letter.role() == LetterRole.SPACE
          || (letter.role() == LetterRole.INVISIBLE && at == start)) {
        break;
      }
      append(letter.exact());
      at = after(at);
    }
    if (at == start) {
      at = after(at);
    }
  }

  private static boolean startsWord(FoldedLetter letter) {
    LetterRole role = letter.role();
    return (role == LetterRole.LETTER
            || role == LetterRole.CHARACTER
            || role == LetterRole.FRACTION
            || role == LetterRole.UNSPACED)
        && !letter.folded().isEmpty();
  }

  private void append(String folded) {
    if (folded.length() == 1) {
      term.append(folded.charAt(0));
    } else {
      term.append(folded);
    }
  }

  private FoldedLetter letterAt(int offset) {
    return letters.of(text.codePointAt(offset));
  }

  private int after(int offset) {
    return offset + Character.charCount(text.codePointAt(offset));
  }
}
