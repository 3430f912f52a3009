package org.titledex.search.judge;

import java.util.BitSet;
import java.util.List;
import org.titledex.search.judge.WordAccount.Origin;
import org.titledex.search.query.Query;
import org.titledex.search.query.QueryLayout;
import org.titledex.search.query.QueryLayout.WordRole;

/**
 * What a record has to say for each word of a query, once a stretch of it is taken for a title. A
 * word outside the stretch may be elsewhere in that title, in the rest of the record, or padding.
 */
final class QueryAccounts {
  private final Judge judge;
  private final Query query;
  private final QueryLayout layout;
  private final TitleChain chain;
  private final List<Meeting> links;
  private final Meeting opening;
  private final Meeting closing;
  private final WordAccount[] accounts;
  private final BitSet linked = new BitSet();
  private final BitSet found = new BitSet();
  private final BitSet spareArticles = new BitSet();
  private boolean surname;
  private boolean editionTyped;

  QueryAccounts(Judge judge, Judge.JudgedRecord judged, TitleChain chain, List<Meeting> links) {
    this.judge = judge;
    this.chain = chain;
    this.links = links;
    query = judge.query();
    layout = judge.layout();
    opening = links.get(0);
    closing = links.get(links.size() - 1);
    accounts = new WordAccount[query.size()];
    accountForLinks();
    if (linked.cardinality() < query.size()) {
      accountForRest(judged);
    }
  }

  WordAccount of(int place) {
    return accounts[place];
  }

  List<WordAccount> all() {
    return List.of(accounts);
  }

  /** The query's words that are in the stretch. Not to be changed. */
  BitSet linked() {
    return linked;
  }

  /** The title's words that the query has. Not to be changed. */
  BitSet found() {
    return found;
  }

  /** Whether the words outside the stretch name a creator. */
  boolean hasSurname() {
    return surname;
  }

  boolean isEditionTyped() {
    return editionTyped;
  }

  boolean isSpareArticle(int place) {
    return spareArticles.get(place);
  }

  /** Whether a word outside the title is a stock phrase, whether or not the record has it too. */
  boolean isPadding(int place) {
    WordRole role = layout.role(place);
    return !linked.get(place)
        && (spareArticles.get(place)
            || accounts[place].origin() == Origin.PADDING
            || role == WordRole.PADDING
            || role == WordRole.EDITION
            || (role == WordRole.BYLINE && surname));
  }

  /** Whether an article was typed that the title lacks, and not one that was only moved behind. */
  boolean hasSpareArticle() {
    int place = spareArticles.nextSetBit(0);
    return place >= 0 && (place < closing.last() || accounts[place].origin() != Origin.SCATTERED);
  }

  private void accountForLinks() {
    for (Meeting link : links) {
      found.set(link.from(), link.to() + 1);
      linked.set(link.first(), link.last() + 1);
      for (int i = link.first(); i <= link.last(); i++) {
        accounts[i] = WordAccount.of(Origin.TITLE, link, i, chain.alignment());
      }
    }
  }

  private void accountForRest(Judge.JudgedRecord judged) {
    RecordContext context = judged.context();
    editionTyped = context.isEditionTyped();
    for (int i = linked.nextClearBit(0); i < accounts.length; i = linked.nextClearBit(i + 1)) {
      accounts[i] = context.accountOf(i);
      if (isArticleBeside(i, judged)) {
        spareArticles.set(i);
        accounts[i] = accounts[i].origin().isIndexed() ? accounts[i] : WordAccount.PADDING;
      }
      surname |= context.isSurname(i);
    }
    for (Meeting meeting : chain.alignment().meetings()) {
      boolean took = false;
      for (int i = meeting.first(); i <= meeting.last() && isSpare(meeting); i++) {
        boolean moved = spareArticles.get(i) && !meeting.closeness().isGuess();
        // One "of" in the title does not account for every other in a citation.
        boolean spent =
            layout.isLittle(i)
                && found.get(meeting.from())
                && accounts[i].origin() == Origin.NOWHERE
                && query.isLookedUpWhole();
        if (!linked.get(i) && !spent && (moved || yieldsTo(accounts[i], meeting, surname))) {
          accounts[i] = WordAccount.of(Origin.SCATTERED, meeting, i, chain.alignment());
          took = true;
        }
      }
      if (took) {
        found.set(meeting.from(), meeting.to() + 1);
      }
    }
  }

  /** An article in front that the title lacks, or one that was moved behind: "Waves, The". */
  private boolean isArticleBeside(int place, Judge.JudgedRecord judged) {
    if (!layout.isLittle(place) || query.isQuoted(place)) {
      return false;
    }
    boolean inFront = place == opening.first() - 1 && layout.breaksBefore(place);
    boolean behind =
        place == closing.last() + 1
            && query.hasCommaAfter(closing.last())
            && layout.breaksBefore(place + 1);
    return (inFront || behind) && judged.isArticle(query.word(place), chain.title().title());
  }

  private boolean isSpare(Meeting meeting) {
    return !meeting.closeness().isGuess()
        || (judge.isLikelyAlone(meeting) && !found.get(meeting.from()));
  }

  private static boolean yieldsTo(WordAccount account, Meeting meeting, boolean surname) {
    return switch (account.origin()) {
      case ELSEWHERE -> true;
      case SERIES, IMPRINT -> meeting.doubt() <= account.doubt() && !meeting.closeness().isGuess();
      case CREATOR ->
          surname ? meeting.doubt() < account.doubt() : meeting.doubt() <= account.doubt();
      case PADDING, DOUBTFUL -> false;
      default -> meeting.doubt() < account.doubt();
    };
  }
}
