package org.titledex.search.judge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.search.judge.Meeting.Closeness;
import org.titledex.search.judge.WordGuesses.Guess;
import org.titledex.search.query.Query;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.Form;
import org.titledex.text.words.Wording.FormKind;
import org.titledex.text.words.Wording.Word;

/** Every way in which the words of a query meet the words of one text. */
final class Alignment {
  /** Past this many meetings a text is repeating itself, and more would only cost time. */
  private static final int MOST_MEETINGS = 600;

  private static final int FEWEST_INITIALS = 3;
  private static final double DOUBT_OF_STRANGER = 0.3;
  private static final double DOUBT_OF_SPACING = 0.1;
  private static final double DOUBT_OF_PIECES = 0.15;
  private static final double DOUBT_OF_INITIALS = 0.4;

  private final Judge judge;
  private final Query query;
  private final Wording text;
  private final List<Word> words;
  private final List<Meeting> meetings = new ArrayList<>();
  private final BitSet asTyped = new BitSet();

  /**
   * Aligns the words as typed and, if guessing, those that the text lacks by what they might be.
   */
  Alignment(Judge judge, Wording text, boolean guessing) {
    this.judge = judge;
    this.text = text;
    query = judge.query();
    words = text.words();
    for (int i = 0; i < words.size(); i++) {
      meetByTerm(words.get(i).folded(), i, i, null);
    }
    for (Form form : text.forms()) {
      meetByTerm(form.term(), form.first(), form.last(), form.kind());
    }
    joinParts();
    if (query.isTruncated(query.size() - 1)) {
      meetByStart(query.size() - 1);
    }
    if (guessing && asTyped.cardinality() < query.size()) {
      guess();
    }
    meetings.sort(Comparator.comparingInt(Meeting::first));
  }

  /** In the order of the query's words. */
  List<Meeting> meetings() {
    return meetings;
  }

  /** The text's words for a meeting, as a reader would type them. */
  String meant(Meeting meeting) {
    List<String> meant = new ArrayList<>();
    words.subList(meeting.from(), meeting.to() + 1).forEach(word -> meant.add(word.exact()));
    return String.join(" ", meant);
  }

  private void meetByTerm(String term, int from, int to, @Nullable FormKind kind) {
    for (Query.Use use : query.usesOf(term)) {
      FormKind form = kind == null ? use.kind() : kind;
      if (form == null || form == FormKind.RUN || !areSameWords(use, from, to)) {
        Closeness closeness = closeness(use, from, form, term);
        double doubt = closeness == Closeness.DISTANT_STEM ? DOUBT_OF_STRANGER : 0;
        add(new Meeting(use.first(), use.last(), from, to, closeness, form, doubt));
      }
      asTyped.set(use.first(), use.last() + 1);
    }
  }

  private boolean areSameWords(Query.Use use, int from, int to) {
    boolean same = to - from == use.last() - use.first();
    for (int i = 0; same && from + i <= to; i++) {
      same = words.get(from + i).folded().equals(query.word(use.first() + i).folded());
    }
    return same;
  }

  private Closeness closeness(Query.Use use, int place, @Nullable FormKind form, String term) {
    Word typed = query.word(use.last());
    if (form == null || form == FormKind.RUN) {
      return words.get(place).exact().equals(typed.exact()) ? Closeness.EXACT : Closeness.ACCENTS;
    } else if (form != FormKind.STEM) {
      return Closeness.OTHER_FORM;
    }
    return judge.inflections().areOneWord(typed.folded(), words.get(place).folded(), term)
        ? Closeness.STEM
        : Closeness.DISTANT_STEM;
  }

  /** Two typed words may be the parts of one, as "rabi ah" is of "Rabi'ah". */
  private void joinParts() {
    int count = meetings.size();
    for (int i = 1; i < count; i++) {
      Meeting next = meetings.get(i);
      for (int j = 0; j < meetings.size() && next.form() == FormKind.SPELLING; j++) {
        Meeting one = meetings.get(j);
        if (one.form() == FormKind.SPELLING
            && one.last() + 1 == next.first()
            && one.from() == next.from()
            && one.to() == next.to()) {
          add(
              new Meeting(
                  one.first(),
                  next.last(),
                  one.from(),
                  one.to(),
                  Closeness.OTHER_FORM,
                  one.form(),
                  0));
        }
      }
    }
  }

  private void meetByStart(int place) {
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).folded().startsWith(query.word(place).folded())) {
        add(new Meeting(place, place, i, i, Closeness.TRUNCATED, null, 0));
        asTyped.set(place);
      }
    }
  }

  private void guess() {
    BitSet open = new BitSet();
    open.set(0, query.size());
    for (Meeting meeting : meetings) {
      // A word that met only a stranger with its stem may yet be short for it, or a slip.
      if (meeting.doubt() == 0 && !judge.layout().isLittle(meeting.first())) {
        open.clear(meeting.first(), meeting.last() + 1);
      }
    }
    for (int i = 0; i < words.size(); i++) {
      guessWord(open, words.get(i).folded(), i, i);
      for (int place = 0; place < query.size(); place++) {
        if (query.word(place).folded().charAt(0) == words.get(i).folded().charAt(0)) {
          guessSpacing(place, i);
          if (!asTyped.get(place)) {
            guessPieces(place, i);
            guessInitials(place, i);
          }
        }
      }
    }
    for (Form form : text.forms()) {
      if (form.kind() == FormKind.SCRIPT || (form.kind() == FormKind.SPELLING && isOneWord(form))) {
        guessWord(open, form.term(), form.first(), form.last());
      }
    }
  }

  /** Whether a form stands for one word, perhaps with its article. */
  private boolean isOneWord(Form form) {
    return form.first() == form.last()
        || (form.last() == form.first() + 1 && judge.isLittle(words.get(form.first())));
  }

  private void guessWord(BitSet open, String meant, int from, int to) {
    for (int place = open.nextSetBit(0); place >= 0; place = open.nextSetBit(place + 1)) {
      Guess guess = judge.guesses().of(place, meant);
      if (guess != null) {
        add(new Meeting(place, place, from, to, guess.closeness(), null, guess.doubt()));
      }
    }
  }

  /** The same letters with the spaces elsewhere: "hand book oflichen". */
  private void guessSpacing(int first, int from) {
    int last = first;
    int to = from;
    String typed = query.word(first).folded();
    String meant = words.get(from).folded();
    while (!typed.equals(meant)) {
      if (typed.startsWith(meant) && ++to < words.size()) {
        typed = typed.substring(meant.length());
        meant = words.get(to).optional() ? "" : words.get(to).folded();
      } else if (meant.startsWith(typed) && ++last < query.size()) {
        meant = meant.substring(typed.length());
        typed = query.word(last).folded();
      } else {
        return;
      }
    }
    if (last > first || to > from) {
      add(new Meeting(first, last, from, to, Closeness.SPACING, null, DOUBT_OF_SPACING));
    }
  }

  /** A compound cut short in each of its parts: "Nat.forsch." */
  private void guessPieces(int first, int place) {
    String meant = words.get(place).folded();
    int at =
        meant.startsWith(query.word(first).folded()) ? query.word(first).folded().length() : -1;
    for (int last = first + 1; at > 0 && last < query.size(); last++) {
      String piece = query.word(last).folded();
      at = judge.layout().isFastened(last) ? meant.indexOf(piece, at) : -1;
      if (at > 0) {
        at += piece.length();
        add(new Meeting(first, last, place, place, Closeness.ABBREVIATION, null, DOUBT_OF_PIECES));
      }
    }
  }

  /** The first letters of some words, with those of the little ones or without: "BWQRG". */
  private void guessInitials(int place, int from) {
    String typed = query.word(place).folded();
    int letters = 0;
    for (int to = from; typed.length() >= FEWEST_INITIALS && to < words.size(); to++) {
      Word word = words.get(to);
      if (word.folded().charAt(0) == typed.charAt(letters)) {
        if (++letters == typed.length()) {
          add(new Meeting(place, place, from, to, Closeness.INITIALS, null, DOUBT_OF_INITIALS));
          return;
        }
      } else if (!judge.isLittle(word)) {
        return;
      }
    }
  }

  private void add(Meeting meeting) {
    if (meetings.size() < MOST_MEETINGS) {
      meetings.add(meeting);
    }
  }
}
