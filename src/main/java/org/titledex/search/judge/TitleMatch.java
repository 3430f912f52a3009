package org.titledex.search.judge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.titledex.index.TitleWords;
import org.titledex.search.judge.Meeting.Closeness;
import org.titledex.search.judge.WordAccount.Origin;
import org.titledex.search.query.Query;
import org.titledex.search.query.QueryLayout;

/**
 * One way of reading a query as a title with other words round it, and its score.
 *
 * <pre>
 * query    Keats, J. (1988). Selected poams extra. Penguin
 * title                      Selected poems
 * origins  creator   date    title    title nowhere nowhere
 *                            [---- the clause ---]
 * </pre>
 *
 * <p>The <em>clause</em> is the stretch that met the title, widened to the punctuation on either
 * side. It should be the title and nothing else, so the title's points shrink with the share of the
 * clause that is in doubt. Each word that the record cannot explain then costs by its weight: most
 * inside the clause, less when set off, and little in brackets.
 */
final class TitleMatch {
  private static final double IN_BRACKETS = 0.2;

  /** Authors come before a title and all manner of things after it, so before is less forgiven. */
  private static final double BEFORE_THE_TITLE = 1.25;

  /** A title that is this well met is not given up for one wrong word at either end. */
  private static final double WELL_MET = 2.5;

  private static final double TWO_WORDS = 1.9;
  private static final double UNMISTAKABLE = 4.5;
  private static final double MOST_DOUBT_IF_CLEAN = 0.2;

  // How doubtful it makes the clause when a word of it is in the record, but not in the title.
  private static final double DOUBT_OF_CONTEXT = 0.3;
  private static final double DOUBT_OF_ELSEWHERE = 0.6;

  private final Judge judge;
  private final Query query;
  private final QueryLayout layout;
  private final Weights weights;
  private final TitleChain chain;
  private final TitleWords title;
  private final List<Meeting> links;
  private final Meeting opening;
  private final Meeting closing;
  private final QueryAccounts accounts;
  private final BitSet linked;
  private final BitSet found;
  private final boolean surname;
  private int clauseStart;
  private int clauseEnd;
  private final Weight shape;
  private final double score;

  TitleMatch(Judge judge, Judge.JudgedRecord judged, TitleChain chain, List<Meeting> links) {
    this.judge = judge;
    this.chain = chain;
    this.links = links;
    query = judge.query();
    layout = judge.layout();
    weights = judge.weights();
    title = chain.title();
    opening = links.get(0);
    closing = links.get(links.size() - 1);
    accounts = new QueryAccounts(judge, judged, chain, links);
    linked = accounts.linked();
    found = accounts.found();
    surname = accounts.hasSurname();
    findClause();
    shape = shapeInClause();
    score = points() * Math.pow(1 - doubtOfClause(), 2) + nearTies() - costOfWords();
  }

  double score() {
    return score;
  }

  /** {@code WHOLE}, {@code STARTS}, {@code PHRASE} or {@code WORDS}. */
  Weight shape() {
    return shape;
  }

  TitleChain chain() {
    return chain;
  }

  List<Meeting> links() {
    return links;
  }

  List<WordAccount> accounts() {
    return accounts.all();
  }

  /** The title's words that the query has. Not to be changed. */
  BitSet found() {
    return found;
  }

  /** The share of the title's weight that was met, of the main title's if no more was typed. */
  double covered() {
    int end = title.endAfter(closing.to());
    return metWeight() / chain.weight(Math.min(opening.from(), title.filingStart()), end);
  }

  /** Whether the title is plain to see in the query, however much else is there. */
  boolean standsOut() {
    double met = metWeight();
    return met >= UNMISTAKABLE
        || (surname && met >= WELL_MET)
        || (isClean() && (surname || clauseStart == 0 || met >= TWO_WORDS));
  }

  /** Whether the clause is a whole title, and little or nothing in it is in doubt. */
  boolean isClean() {
    return shape == Weight.WHOLE && doubtOfClause() < MOST_DOUBT_IF_CLEAN;
  }

  /** Whether the title was met with no word passed over, inflected or guessed at. */
  boolean isWordForWord() {
    for (int i = 0; i < links.size(); i++) {
      Closeness closeness = links.get(i).closeness();
      if ((closeness.compareTo(Closeness.OTHER_FORM) > 0 && closeness != Closeness.SPACING)
          || (i > 0 && !chain.areOptional(links.get(i - 1).to() + 1, links.get(i).from()))) {
        return false;
      }
    }
    return true;
  }

  /** Whether little words are all that met the title. */
  boolean isSlight() {
    return links.stream()
        .allMatch(
            link ->
                link.closeness() == Closeness.RESEMBLANCE
                    || (link.first() == link.last() && layout.isLittle(link.first())));
  }

  /** Whether every quoted word is in the title, with none between them. */
  boolean keepsQuotes() {
    for (int i = 0; i < query.size(); i++) {
      if (query.isQuoted(i) && query.isRequired(i) && accounts.of(i).origin() != Origin.TITLE) {
        return false;
      }
    }
    for (int i = 1; i < links.size(); i++) {
      Meeting one = links.get(i - 1);
      Meeting next = links.get(i);
      if (query.isQuoted(one.last())
          && query.isQuoted(next.first())
          && !chain.areOptional(one.to() + 1, next.from())) {
        return false;
      }
    }
    return true;
  }

  private void findClause() {
    clauseStart = opening.first();
    clauseEnd = closing.last() + 1;
    while (!layout.breaksBefore(clauseStart)) {
      clauseStart--;
    }
    while (!layout.breaksBefore(clauseEnd)) {
      clauseEnd++;
    }
  }

  private Weight shapeInClause() {
    for (int i = clauseStart; i < clauseEnd; i++) {
      if (accounts.of(i).origin() == Origin.SCATTERED && !layout.isLittle(i)) {
        return Weight.WORDS;
      }
    }
    List<Integer> extraBefore = strangers(clauseStart, opening.first());
    List<Integer> extraAfter = strangers(closing.last() + 1, clauseEnd);
    int end = title.endAfter(closing.to());
    // A title is often typed without the "On the" that it files under.
    boolean opens =
        agree(
            extraBefore,
            chain.telling(Math.min(title.filingStart(), opening.from()), opening.from()));
    boolean closes =
        agree(extraAfter, chain.telling(closing.to() + 1, end))
            && closing.closeness() != Closeness.UNFINISHED
            && (!extraAfter.isEmpty() || chain.areOptional(closing.to() + 1, end));
    return !opens ? Weight.PHRASE : closes ? Weight.WHOLE : Weight.STARTS;
  }

  /** Whether neither has more at one end, or one wrong word stands for one of the title's. */
  private boolean agree(List<Integer> extraTyped, int extraInTitle) {
    return extraTyped.size() == extraInTitle
        && (extraInTitle == 0
            || (extraInTitle == 1
                && metWeight() >= WELL_MET
                && !layout.isLittle(extraTyped.get(0))
                && accounts.of(extraTyped.get(0)).origin() == Origin.NOWHERE));
  }

  /** The words of the query between two places that suggest that another title was meant. */
  private List<Integer> strangers(int from, int to) {
    List<Integer> places = new ArrayList<>(0);
    for (int i = from; i < to; i++) {
      Origin origin = accounts.of(i).origin();
      boolean strange =
          origin == Origin.NOWHERE || origin == Origin.ELSEWHERE || origin == Origin.SCATTERED;
      boolean leading = i < opening.first() && layout.isLittle(i);
      if (strange && !leading && !accounts.isPadding(i) && query.isRequired(i)) {
        places.add(i);
      }
    }
    return places;
  }

  /** For how much of the title is there, and what kind of title it is. */
  private double points() {
    double points = weights.of(shape);
    double skipped = 0;
    boolean gap = false;
    for (int i = 1; i < links.size(); i++) {
      Meeting one = links.get(i - 1);
      Meeting next = links.get(i);
      if (!chain.areOptional(one.to() + 1, next.from())) {
        skipped += chain.weight(one.to() + 1, next.from());
        // A wrong word in a right word's place is paid for once, as a wrong word.
        gap |= chain.telling(one.to() + 1, next.from()) > next.first() - one.last() - 1;
      }
    }
    if (shape != Weight.PHRASE) {
      skipped += chain.weight(title.filingStart(), opening.from());
    }
    if (skipped > 0) {
      points -=
          weights.of(Weight.SKIPPED) * skipped + weights.of(gap ? Weight.GAP : Weight.OTHER_FORM);
    }
    return Math.max(points, weights.of(Weight.WORDS)) + judge.standingOf(title.title());
  }

  private double doubtOfClause() {
    // An author or a year may follow with no mark between, but not if a word or so is all the
    // title.
    boolean cited =
        shape == Weight.WHOLE
            || metWeight() >= TWO_WORDS
            || (shape == Weight.STARTS && links.size() > 1);
    double doubt = 0;
    double all = 0;
    for (int i = clauseStart; i < clauseEnd; i++) {
      if (!accounts.isPadding(i) && query.isRequired(i)) {
        double least =
            switch (accounts.of(i).origin()) {
              case TITLE, NOWHERE -> 0;
              case SCATTERED -> shape == Weight.WORDS ? 0 : DOUBT_OF_ELSEWHERE;
              case CREATOR, INITIAL -> surname && cited ? 0 : DOUBT_OF_CONTEXT;
              case DATE, CODE -> cited ? 0 : DOUBT_OF_CONTEXT;
              case ELSEWHERE -> DOUBT_OF_ELSEWHERE;
              default -> DOUBT_OF_CONTEXT;
            };
        all += layout.weight(i);
        doubt += layout.weight(i) * Math.max(least, accounts.of(i).doubt());
      }
    }
    return all == 0 ? 0 : doubt / all;
  }

  private double nearTies() {
    boolean fromTop = chain.areOptional(0, opening.from());
    boolean opens = shape == Weight.WHOLE || shape == Weight.STARTS;
    boolean verbatim =
        shape == Weight.WHOLE
            && query.isWrittenAs(fromTop ? title.title().text() : title.title().filing());
    double met = 0;
    for (int i = found.nextSetBit(0); i >= 0; i = found.nextSetBit(i + 1)) {
      met += chain.weight(i, i + 1);
    }
    return weights.of(Weight.FIT) * (met / chain.weight(0, title.size()) + 2 * covered()) / 3
        + weights.of(Weight.IN_ORDER)
            * linked.get(clauseStart, clauseEnd).cardinality()
            / (clauseEnd - clauseStart)
        + (opens && fromTop ? weights.of(Weight.ARTICLE) : 0)
        + (opens && chain.areOptional(closing.to() + 1, title.size())
            ? weights.of(Weight.SUBTITLE)
            : 0)
        + (verbatim ? weights.of(Weight.VERBATIM) : 0)
        + (accounts.isEditionTyped() ? weights.of(Weight.EDITION) : 0)
        - costOfForms();
  }

  /** For the loosest way in which a word met the title as typed. */
  private double costOfForms() {
    double cost = 0;
    for (Meeting link : links) {
      cost =
          Math.max(
              cost,
              switch (link.closeness()) {
                case ACCENTS -> weights.of(Weight.ACCENTS);
                case OTHER_FORM, TRUNCATED -> weights.of(Weight.OTHER_FORM);
                case STEM, DISTANT_STEM -> weights.of(Weight.STEM);
                default -> 0;
              });
    }
    return cost;
  }

  private double costOfWords() {
    double cost = 0;
    boolean guessed = false;
    boolean padded = false;
    boolean more = false;
    for (int i = 0; i < query.size(); i++) {
      Origin origin = accounts.of(i).origin();
      if (origin == Origin.NOWHERE && !query.isRequired(i)) {
        // "Salt & cedar" is nearer to "Salt and cedar" than to "Salt cedar".
        cost += weights.of(Weight.OTHER_FORM) + weights.of(Weight.ACCENTS);
      } else if (accounts.isPadding(i)) {
        padded |= !accounts.isSpareArticle(i);
      } else {
        cost += layout.weight(i) * costOf(i) * (layout.isBracketed(i) ? IN_BRACKETS : 1);
        guessed |= accounts.of(i).mended() != null || (linked.get(i) && origin == Origin.NOWHERE);
        more |= !linked.get(i) && (origin != Origin.SCATTERED || i < clauseStart || i >= clauseEnd);
      }
    }
    boolean bracketed = layout.isBracketed(opening.first()) && layout.isBracketed(closing.last());
    return cost
        + (guessed ? weights.of(Weight.GUESS) : 0)
        + (accounts.hasSpareArticle() ? weights.of(Weight.PADDING) : 0)
        + (padded ? weights.of(Weight.PADDING) : 0)
        + (more ? weights.of(Weight.WITH_CREATOR) : 0)
        + (more && !surname ? weights.of(Weight.NO_SURNAME) : 0)
        + (more && bracketed ? weights.of(Weight.GAP) : 0);
  }

  private double costOf(int place) {
    boolean inClause = place >= clauseStart && place < clauseEnd;
    double unexplained =
        inClause
            ? weights.of(Weight.UNEXPLAINED)
            : weights.of(Weight.SET_OFF) * (place < clauseStart ? BEFORE_THE_TITLE : 1);
    double explained =
        switch (accounts.of(place).origin()) {
          case SCATTERED -> inClause ? 0 : 0.6;
          case SERIES, IMPRINT -> inClause ? 0.15 : 0.3;
          case ELSEWHERE -> inClause ? 0.1 : 0.6;
          case CREATOR -> surname ? 0.03 : 0.15;
          default -> 0;
        };
    double doubt = accounts.of(place).doubt();
    return unexplained * (doubt + (1 - doubt) * explained);
  }

  private double metWeight() {
    double met = 0;
    for (Meeting link : links) {
      met += chain.weight(link.from(), link.to() + 1) * (1 - link.doubt() / 2);
    }
    return met;
  }
}
