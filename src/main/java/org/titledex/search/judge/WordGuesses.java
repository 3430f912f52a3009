package org.titledex.search.judge;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.titledex.index.Sounds;
import org.titledex.search.judge.Meeting.Closeness;
import org.titledex.search.query.EditDistance;
import org.titledex.search.query.Query;
import org.titledex.search.query.QueryLayout;
import org.titledex.text.forms.Analysis;

/**
 * How a query's words might have been meant for other words, each with its doubt.
 *
 * <pre>
 * Sedimentol.  sedimentology  abbreviation  0.10
 * fotherg      fothergill     unfinished    0.25
 * lihcen       lichen         slip          0.38
 * fisiology    physiology     sound         0.41
 * in           of             resemblance   0.70
 * </pre>
 */
final class WordGuesses {
  record Guess(Closeness closeness, double doubt) {}

  private static final int LONGEST = 40;
  private static final int LONGEST_LITTLE = 6;
  private static final Guess OTHER_LITTLE_WORD = new Guess(Closeness.RESEMBLANCE, 0.7);

  /**
   * No more than this share of a word's letters may be wrong, however alike it starts or sounds.
   */
  private static final double MOST_WRONG = 0.6;

  private static final double MOST_WRONG_BY_SOUND = 0.45;
  private static final double MOST_WRONG_FROM_THE_START = 0.4;

  private final Query query;
  private final QueryLayout layout;
  private final Analysis analysis;

  /** A number with a wrong digit is another number. */
  private final BitSet numbers = new BitSet();

  WordGuesses(Query query, QueryLayout layout, Analysis analysis) {
    this.query = query;
    this.layout = layout;
    this.analysis = analysis;
    for (int i = 0; i < query.size(); i++) {
      numbers.set(i, query.word(i).folded().chars().allMatch(Character::isDigit));
    }
  }

  /** How one word of the query might stand for this folded word. */
  @Nullable Guess of(int place, String meant) {
    String typed = query.word(place).folded();
    if (typed.length() > LONGEST
        || meant.length() > LONGEST
        || typed.equals(meant)
        || numbers.get(place)) {
      return null;
    }
    Guess guess = surer(shortened(place, typed, meant), misspelt(typed, meant));
    return layout.isLittle(place)
            && meant.length() <= LONGEST_LITTLE
            && analysis.isLittleWord(meant)
        ? surer(guess, OTHER_LITTLE_WORD)
        : guess;
  }

  private @Nullable Guess shortened(int place, String typed, String meant) {
    if (typed.length() >= meant.length() || typed.charAt(0) != meant.charAt(0)) {
      return null;
    }
    boolean telling = typed.length() >= 3;
    if (layout.isDotted(place)) {
      return meant.startsWith(typed)
          ? new Guess(Closeness.ABBREVIATION, telling ? 0.1 : 0.25)
          : isContraction(typed, meant) ? new Guess(Closeness.ABBREVIATION, 0.35) : null;
    } else if (!meant.startsWith(typed)) {
      return null;
    } else if (place == query.size() - 1) {
      return new Guess(Closeness.UNFINISHED, typed.length() > 3 ? 0.25 : telling ? 0.35 : 0.55);
    }
    return layout.isLittle(place) ? null : new Guess(Closeness.ABBREVIATION, telling ? 0.4 : 0.6);
  }

  /** Whether letters were left out inside, as in "Natl." and "Mgmt." */
  private static boolean isContraction(String typed, String meant) {
    int at = 0;
    for (int i = 0; i < typed.length(); i++) {
      at = meant.indexOf(typed.charAt(i), at) + 1;
      if (at == 0) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Guess misspelt(String typed, String meant) {
    String longer = typed.length() > meant.length() ? typed : meant;
    int most = (int) (MOST_WRONG * longer.length());
    if (Math.min(typed.length(), meant.length()) < 2 || EditDistance.atLeast(typed, meant) > most) {
      return null;
    }
    int allowed = EditDistance.allowedIn(longer);
    int slips = EditDistance.between(typed, meant, most);
    if (allowed == 0 || slips > most) {
      return null;
    }
    double wrong = (double) slips / longer.length();
    boolean sameStart = typed.charAt(0) == meant.charAt(0);
    String sound = Sounds.of(typed);
    boolean sameSound = !sound.isEmpty() && sound.equals(Sounds.of(meant));
    if (slips <= allowed) {
      double unlikely = sameSound ? -0.08 : sameStart ? 0 : 0.08;
      return new Guess(Closeness.SLIP, 0.15 + 1.4 * wrong + unlikely);
    } else if (sameSound && wrong <= MOST_WRONG_BY_SOUND) {
      return new Guess(Closeness.SOUND, 0.2 + 0.7 * wrong);
    }
    return sameSound || sameStart || wrong <= MOST_WRONG_FROM_THE_START
        ? new Guess(Closeness.RESEMBLANCE, (sameSound ? 0.35 : 0.45) + 0.6 * wrong)
        : null;
  }

  private static @Nullable Guess surer(@Nullable Guess one, @Nullable Guess other) {
    return one == null || (other != null && other.doubt() < one.doubt()) ? other : one;
  }
}
