package org.titledex.search.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.titledex.index.TitleWords;
import org.titledex.search.query.QueryLayout;
import org.titledex.text.words.Wording.Word;

/**
 * The meetings of a query with one title that keep their order in both, and say most.
 *
 * <pre>
 * query   Renwick (2009) The uses of marshes. Tideway Press
 *                        |   |    |  |
 * title                  The uses of salt marshes : a press history
 * </pre>
 *
 * <p>The chain here goes on to "Press", but a last link may be chance, or the author's name. So it
 * is cut wherever it leaps or guesses, and every {@link #stretches stretch} between cuts is judged.
 */
final class TitleChain {
  private static final int MOST_CUTS = 8;

  // Only to choose among chains, in units of one ordinary word met.
  private static final double LEAP = 0.25;
  private static final double OPENING = 0.25;
  private static final double CLOSING = 0.1;
  private static final double LOOSENESS = 0.002;

  private final QueryLayout layout;
  private final TitleWords title;
  private final Alignment alignment;

  /** The weight of the title's words before each place. */
  private final double[] before;

  /** How many of them are not little ones. */
  private final int[] tellingBefore;

  private final List<Meeting> links = new ArrayList<>();

  TitleChain(Judge judge, TitleWords title, Alignment alignment) {

    this.title = title;
    this.alignment = alignment;
    layout = judge.layout();
    before = new double[title.size() + 1];
    tellingBefore = new int[before.length];
    for (int i = 0; i < title.size(); i++) {
      Word word = title.wording().words().get(i);
      boolean little = judge.isLittle(word);
      before[i + 1] = before[i] + QueryLayout.weightOf(word, little);
      tellingBefore[i + 1] = tellingBefore[i] + (little ? 0 : 1);
    }
    link(alignment.meetings());
  }

  TitleWords title() {
    return title;
  }

  Alignment alignment() {
    return alignment;
  }

  /** The weight of the title's words from one place up to another. */
  double weight(int from, int to) {
    return to <= from ? 0 : before[to] - before[from];
  }

  /** How many of the title's words from one place up to another are not little ones. */
  int telling(int from, int to) {
    return to <= from ? 0 : tellingBefore[to] - tellingBefore[from];
  }

  /** Whether the title's words from one place up to another may all be left out. */
  boolean areOptional(int from, int to) {
    for (int i = from; i < to; i++) {
      if (!title.wording().words().get(i).optional()) {
        return false;
      }
    }
    return from <= to;
  }

  /** The pieces of the chain that may be where the title lies in the query, the longest first. */
  List<List<Meeting>> stretches() {
    List<Integer> cuts = new ArrayList<>(List.of(0));
    for (int i = 1; i < links.size(); i++) {
      if (isCut(links.get(i - 1), links.get(i))) {
        cuts.add(i);
      }
    }
    cuts.add(links.size());
    while (cuts.size() > MOST_CUTS) {
      cuts.remove(MOST_CUTS / 2);
    }
    List<List<Meeting>> stretches = new ArrayList<>();
    for (int pieces = cuts.size() - 1; pieces > 0; pieces--) {
      for (int i = 0; i + pieces < cuts.size(); i++) {
        stretches.add(links.subList(cuts.get(i), cuts.get(i + pieces)));
      }
    }
    return stretches;
  }

  private boolean isCut(Meeting one, Meeting next) {
    return next.first() > one.last() + 1
        || !areOptional(one.to() + 1, next.from())
        || one.to() + 1 == title.mainEnd()
        || one.closeness().isGuess()
        || next.closeness().isGuess();
  }

  private void link(List<Meeting> meetings) {
    double[] worth = new double[meetings.size()];
    int[] previous = new int[meetings.size()];
    int best = 0;
    double bestWorth = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < worth.length; i++) {
      Meeting meeting = meetings.get(i);
      previous[i] = -1;
      worth[i] = meeting.from() <= title.filingStart() ? OPENING : 0;
      for (int j = 0; j < i; j++) {
        Meeting earlier = meetings.get(j);
        if (earlier.last() < meeting.first() && earlier.to() < meeting.from()) {
          double reached = worth[j] - LEAP * leap(earlier, meeting);
          if (reached > worth[i]) {
            worth[i] = reached;
            previous[i] = j;
          }
        }
      }
      worth[i] += gainOf(meeting);
      boolean closes = meeting.to() + 1 == title.mainEnd() || meeting.to() + 1 == title.size();
      if (worth[i] + (closes ? CLOSING : 0) > bestWorth) {
        bestWorth = worth[i] + (closes ? CLOSING : 0);
        best = i;
      }
    }
    for (int i = best; i >= 0; i = previous[i]) {
      links.add(meetings.get(i));
    }
    Collections.reverse(links);
  }

  private double leap(Meeting earlier, Meeting later) {
    return Math.min(3, weight(earlier.to() + 1, later.from()))
        + 0.7 * (later.first() - earlier.last() - 1);
  }

  private double gainOf(Meeting meeting) {
    double gain = 0;
    for (int i = meeting.first(); i <= meeting.last(); i++) {
      gain += layout.weight(i) * (1 - meeting.doubt());
    }
    int looseness = meeting.closeness().compareTo(Meeting.Closeness.EXACT);
    return (layout.isBracketed(meeting.first()) ? 0.9 * gain : gain)
        - LOOSENESS * looseness * (meeting.last() + 1 - meeting.first());
  }
}
