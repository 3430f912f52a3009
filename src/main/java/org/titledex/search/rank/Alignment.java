package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.search.query.Query;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.Form;
import org.titledex.text.words.Wording.Word;

/** Which words of a query meet which words of a text, and how closely. */
final class Alignment {
  /** Past this many meetings a text is repeating itself, and more would only cost time. */
  private static final int MOST_MEETINGS = 2000;

  /** How alike two words are, the closest first. */
  enum Closeness {
    EXACT,
    ACCENTS,
    OTHER_FORM,
    STEM
  }

  /**
   * Query words {@code first} to {@code last} meet the text's words {@code from} to {@code to}, all
   * included.
   */
  record Meeting(
      int first, int last, int from, int to, Closeness likeness, Wording.@Nullable FormKind form) {}

  private final Query query;
  private final List<Word> words;
  private final List<Meeting> meetings = new ArrayList<>();
  private final BitSet asked = new BitSet();
  private final BitSet found = new BitSet();

  Alignment(Query query, Wording text) {
    this.query = query;
    this.words = text.words();
    for (int i = 0; i < words.size(); i++) {
      meet(words.get(i).folded(), i, i, null);
    }
    for (Form form : text.forms()) {
      meet(form.term(), form.first(), form.last(), form.kind());
    }
  }

  List<Meeting> meetings() {
    return meetings;
  }

  /** The query's words that the text has. Not to be changed. */
  BitSet asked() {
    return asked;
  }

  /** The text's words that the query has. Not to be changed. */
  BitSet found() {
    return found;
  }

  /**
   * The closest meeting that goes on from this one in both the query and the text, passing over
   * optional words.
   */
  @Nullable Meeting after(Meeting meeting) {
    Meeting best = null;
    for (Meeting next : meetings) {
      if (follows(meeting, next)
          && (best == null
              || next.last() > best.last()
              || (next.last() == best.last() && next.likeness().compareTo(best.likeness()) < 0))) {
        best = next;
      }
    }
    return best;
  }

  /** The loosest way in which any query word had to meet the text. */
  Closeness loosest() {
    Closeness[] closest = new Closeness[query.size()];
    for (Meeting meeting : meetings) {
      for (int i = meeting.first(); i <= meeting.last(); i++) {
        closest[i] =
            closest[i] == null || meeting.likeness().compareTo(closest[i]) < 0
                ? meeting.likeness()
                : closest[i];
      }
    }
    Closeness loosest = Closeness.EXACT;
    for (Closeness likeness : closest) {
      loosest = likeness != null && likeness.compareTo(loosest) > 0 ? likeness : loosest;
    }
    return loosest;
  }

  /** Whether the text's words from one place up to another may all be left out. */
  boolean areOptional(int from, int to) {
    for (int i = from; i < to; i++) {
      if (!words.get(i).optional()) {
        return false;
      }
    }
    return from <= to;
  }

  private boolean follows(Meeting meeting, Meeting next) {
    if (next.first() <= meeting.last() || !areOptional(meeting.to() + 1, next.from())) {
      return false;
    }
    for (int i = meeting.last() + 1; i < next.first(); i++) {
      if (query.isRequired(i)) {
        return false;
      }
    }
    return true;
  }

  private void meet(String term, int from, int to, Wording.@Nullable FormKind kind) {
    for (Query.Use use : query.usesOf(term)) {
      asked.set(use.first(), use.last() + 1);
      found.set(from, to + 1);
      boolean alreadyMet = (kind != null || use.kind() != null) && areSameWords(use, from, to);
      if (!alreadyMet && meetings.size() < MOST_MEETINGS) {
        Wording.FormKind form = kind == null ? use.kind() : kind;
        meetings.add(
            new Meeting(use.first(), use.last(), from, to, likeness(use, from, form), form));
      }
    }
  }

  private boolean areSameWords(Query.Use use, int from, int to) {
    boolean same = to - from == use.last() - use.first();
    for (int i = 0; same && from + i <= to; i++) {
      same = words.get(from + i).folded().equals(query.word(use.first() + i).folded());
    }
    return same;
  }

  private Closeness likeness(Query.Use use, int place, Wording.@Nullable FormKind form) {
    if (form == null) {
      return words.get(place).exact().equals(query.word(use.first()).exact())
          ? Closeness.EXACT
          : Closeness.ACCENTS;
    }
    return form == Wording.FormKind.STEM ? Closeness.STEM : Closeness.OTHER_FORM;
  }
}
