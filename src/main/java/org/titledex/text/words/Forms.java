package org.titledex.text.words;

import java.util.ArrayList;
import java.util.List;
import org.titledex.text.folding.FoldedLetter;
import org.titledex.text.folding.Letters;
import org.titledex.text.words.Wording.Form;
import org.titledex.text.words.Wording.FormKind;
import org.titledex.text.words.Wording.Word;

/** The words of one text, what stands between them, and the forms found for them so far. */
public final class Forms {
  /** Parts a term from the language that it is confined to. */
  public static final char LANGUAGE_MARK = '\u0001';

  private static final int LONGEST_TERM = 255;
  private static final String HYPHENS = "-‐‑‒–−־－";

  /** What stands between two words, apart from apostrophes and invisible characters. */
  public enum Gap {
    NOTHING,
    HYPHEN,
    /** A full stop, slash or star, and no space. */
    STOP,
    COMMA,
    SPACE,
    STOP_AND_SPACE,
    OTHER
  }

  public final String text;
  public final List<Word> words;
  public final Purpose purpose;
  private final Letters letters;
  private final Gap[] gaps;
  private final List<Form> found = new ArrayList<>();
  private final List<Form> otherWords = new ArrayList<>(0);

  public Forms(String text, List<Word> words, Purpose purpose, Letters letters) {
    this.text = text;
    this.words = words;
    this.purpose = purpose;
    this.letters = letters;
    gaps = new Gap[words.size()];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = i + 1 < gaps.length ? gap(words.get(i), words.get(i + 1)) : Gap.OTHER;
    }
  }

  public int size() {
    return words.size();
  }

  public boolean isQuery() {
    return purpose == Purpose.QUERY;
  }

  public String folded(int word) {
    return words.get(word).folded();
  }

  /** Whether a word is all in the letters a to z, once folded. */
  public boolean isPlainLatin(int word) {
    String folded = folded(word);
    for (int at = 0; at < folded.length(); at++) {
      if (folded.charAt(at) < 'a' || folded.charAt(at) > 'z') {
        return false;
      }
    }
    return true;
  }

  public FoldedLetter initial(int word) {
    return letters.of(folded(word).codePointAt(0));
  }

  /** The gap after a word; after the last, {@code OTHER}. */
  public Gap gapAfter(int word) {
    return gaps[word];
  }

  /** Whether the next word follows with no punctuation but a hyphen. */
  public boolean runsOn(int word) {
    return gaps[word] == Gap.SPACE || gaps[word] == Gap.HYPHEN || gaps[word] == Gap.NOTHING;
  }

  /** Adds a form, unless it is empty, too long for an index, or just what the word already is. */
  public void add(String term, int first, int last, FormKind kind) {
    if (!term.isEmpty()
        && term.length() <= LONGEST_TERM
        && !(first == last && term.equals(folded(first)))) {
      found.add(new Form(term, first, last, kind));
    }
  }

  /** Adds another spelling that is a word in its own right, and so is to be stemmed too. */
  public void addWord(String word, int first, int last) {
    int before = found.size();
    add(word, first, last, FormKind.SPELLING);
    otherWords.addAll(found.subList(before, found.size()));
  }

  /** The forms that {@link #addWord} added. */
  public List<Form> otherWords() {
    return otherWords;
  }

  /** Makes a word match only by its forms. */
  public void bind(int place) {
    Word word = words.get(place);
    words.set(
        place,
        new Word(word.folded(), word.exact(), word.start(), word.end(), word.optional(), true));
  }

  /** Adds the words from first to last as one, without any optional symbol among them. */
  public void addJoined(int first, int last, FormKind kind) {
    StringBuilder joined = new StringBuilder();
    for (int i = first; i <= last; i++) {
      joined.append(words.get(i).optional() ? "" : folded(i));
    }
    add(joined.toString(), first, last, kind);
  }

  public Wording toWording() {
    return new Wording(words, found);
  }

  private Gap gap(Word before, Word after) {
    Gap gap = Gap.NOTHING;
    for (int at = before.end(); at < after.start() && gap != Gap.OTHER; at++) {
      char c = text.charAt(at);
      FoldedLetter.LetterRole role = letters.of(c).role();
      if (role == FoldedLetter.LetterRole.SPACE) {
        gap =
            switch (gap) {
              case NOTHING, SPACE -> Gap.SPACE;
              case STOP, STOP_AND_SPACE -> Gap.STOP_AND_SPACE;
              default -> Gap.OTHER;
            };
      } else if (role == FoldedLetter.LetterRole.SYMBOL) {
        gap = gap == Gap.NOTHING ? punctuation(c) : Gap.OTHER;
      }
    }
    return gap;
  }

  private static Gap punctuation(char c) {
    return switch (c) {
      case '.', '/', '⁄', '*' -> Gap.STOP;
      case ',', '٬' -> Gap.COMMA;
      default -> HYPHENS.indexOf(c) >= 0 ? Gap.HYPHEN : Gap.OTHER;
    };
  }
}
