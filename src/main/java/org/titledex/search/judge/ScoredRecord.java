package org.titledex.search.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.titledex.model.CatalogRecord;
import org.titledex.model.SearchResult.Match;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Title;
import org.titledex.search.judge.WordAccount.Origin;
import org.titledex.search.query.Query;
import org.titledex.search.query.QueryLayout;

/** How well a record answers a query, and why. Immutable. */
public final class ScoredRecord {
  /** A record that explains less of the query than this is noise, unless its title stands out. */
  private static final double LEAST_EXPLAINED = 0.45;

  /** A quotation this long, among other words, is a title in a citation and no demand. */
  private static final int CITED_WORDS = 4;

  private final Judge judge;
  private final CatalogRecord record;
  private final double score;
  private final Weight reason;
  private final @Nullable TitleMatch match;
  private final List<WordAccount> accounts;

  private ScoredRecord(
      Judge judge,
      CatalogRecord record,
      double score,
      Weight reason,
      @Nullable TitleMatch match,
      List<WordAccount> accounts) {
    this.judge = judge;
    this.record = record;
    this.score = score;
    this.reason = reason;
    this.match = match;
    this.accounts = accounts;
  }

  static ScoredRecord byTitle(Judge judge, CatalogRecord record, TitleMatch match) {
    return new ScoredRecord(judge, record, match.score(), match.shape(), match, match.accounts());
  }

  static ScoredRecord byContext(
      Judge judge, CatalogRecord record, double score, Weight reason, List<WordAccount> accounts) {
    return new ScoredRecord(judge, record, score, reason, null, accounts);
  }

  ScoredRecord withScore(double other) {
    return new ScoredRecord(judge, record, other, reason, match, accounts);
  }

  /** This, unless the record's number is the better reason. */
  public ScoredRecord orByNumber(Weight number) {
    // Namesakes share a number, and so do its parts; the one recorded as it was typed is the
    // likelier.
    double points = judge.weights().of(number);
    for (SeriesEntry entry : record.series()) {
      int alike = query().startsWithName(entry.name()) ? 1 : 0;
      alike += entry.number() != null && endsAlike(entry.number()) ? 1 : 0;
      points =
          Math.max(
              points, judge.weights().of(number) + alike * judge.weights().of(Weight.VERBATIM) / 2);
    }
    return points > score
        ? new ScoredRecord(judge, record, points + score / 1000, number, null, List.of())
        : this;
  }

  private boolean endsAlike(String number) {
    List<String> words = judge.analysis().foldedWords(number);
    return !words.isEmpty()
        && query().size() > 0
        && words.get(words.size() - 1).equals(query().word(query().size() - 1).folded());
  }

  public CatalogRecord record() {
    return record;
  }

  public double score() {
    return score;
  }

  /** {@code WHOLE}, {@code STARTS}, {@code PHRASE} or {@code WORDS}, else what did match. */
  public Weight reason() {
    return reason;
  }

  /** The title that matched best, if any did. */
  public @Nullable Title title() {
    return match == null ? null : match.chain().title().title();
  }

  /** The share of that title that the query has, from 0 to 1. */
  public double covered() {
    return match == null ? 0 : match.covered();
  }

  /**
   * Whether the query is a whole title and no more, padding aside, with no word bent or guessed.
   */
  public boolean isTitleAlone() {
    return match != null
        && reason == Weight.WHOLE
        && match.isWordForWord()
        && accounts.stream()
            .allMatch(one -> one.origin() == Origin.TITLE || one.origin() == Origin.PADDING);
  }

  /** Whether it was judged against this very text. */
  public boolean isFor(Query typed) {
    return query().text().equals(typed.text());
  }

  /** What it took to make the query fit this record. */
  public Match match() {
    Match kind = Match.ALL;
    for (int i = 0; i < accounts.size(); i++) {
      if (isSetAside(i)) {
        return Match.PARTIAL;
      }
      kind = accounts.get(i).mended() == null ? kind : Match.CORRECTED;
    }
    return kind;
  }

  /** Whether a word was mended, or one is unexplained that is not padding. */
  public boolean isGuess() {
    return accounts.stream().anyMatch(account -> account.mended() != null) || lacksWords();
  }

  /** Whether a word is unexplained that is not padding. */
  public boolean lacksWords() {
    for (int i = 0; i < accounts.size(); i++) {
      if (accounts.get(i).origin() == Origin.NOWHERE && query().isRequired(i)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the record has this word of the query as it was typed. */
  public boolean hasAsTyped(int place) {
    return accounts.isEmpty()
        || (accounts.get(place).origin().isIndexed() && accounts.get(place).mended() == null);
  }

  /** Whether this may be what the reader meant, and is no chance meeting of a word or two. */
  public boolean isPlausible() {
    if (match() == Match.ALL && !query().hasQuotes()) {
      return true;
    } else if (!keepsQuotes() || breaksARun()) {
      return false;
    }
    if (match == null) {
      return explained() > LEAST_EXPLAINED && !isAllDoubtful();
    }
    return (!lacksWords() || !match.isSlight())
        && (reason == Weight.WHOLE || !isAllDoubtful())
        && (explained() >= LEAST_EXPLAINED || match.standsOut());
  }

  /** Whether a whole title fills its clause of the query, with little or nothing in doubt. */
  public boolean isClean() {
    return match != null && match.isClean();
  }

  /** Whether no telling word is so much as a likely guess. */
  private boolean isAllDoubtful() {
    for (int i = 0; i < accounts.size(); i++) {
      if (accounts.get(i).origin().isIndexed()
          && accounts.get(i).doubt() <= Judge.MOST_DOUBT_ALONE
          && !judge.layout().isLittle(i)) {
        return false;
      }
    }
    return true;
  }

  /** The share of the query, padding and brackets aside, that the record explains. */
  public double explained() {
    QueryLayout layout = judge.layout();
    double all = 0;
    double explained = 0;
    for (int i = 0; i < accounts.size(); i++) {
      WordAccount account = accounts.get(i);
      boolean lacking = account.origin() == Origin.NOWHERE;
      if (lacking ? !layout.isBracketed(i) : !account.origin().isSetAside()) {
        all += layout.weight(i);
        explained += layout.weight(i) * (1 - account.doubt() * (lacking ? 1 : 0.8));
      }
    }
    return all == 0 ? 1 : explained / all;
  }

  /** The stretches of the query that the record does not have, as they were typed. */
  public List<String> setAside() {
    List<String> stretches = new ArrayList<>();
    for (int first = 0; first < accounts.size(); first++) {
      if (isSetAside(first)) {
        int last = first;
        while (last + 1 < accounts.size() && isSetAside(last + 1)) {
          last++;
        }
        stretches.add(query().typedText(first, last));
        first = last;
      }
    }
    return stretches;
  }

  /**
   * The query as this record has it: slips mended, and only the words that the index knows it by.
   */
  public String rewritten() {
    Query query = query();
    StringBuilder text = new StringBuilder();
    boolean dropped = false;
    int copied = 0;
    for (int i = 0; i < accounts.size(); i++) {
      if (!hasAsTyped(i) && query.isRequired(i)) {
        String mended = accounts.get(i).mended();
        dropped |= mended == null;
        text.append(query.text(), Math.min(copied, query.word(i).start()), query.word(i).start());
        text.append(mended == null ? " " : mended);
        // A word that is now spelt out needs no stop.
        copied = query.word(i).end() + (judge.layout().isDotted(i) ? 1 : 0);
        text.append(judge.layout().isDotted(i) ? " " : "");
      }
    }
    text.append(query.text(), copied, query.text().length());
    return tidy(dropped ? text.toString().replaceAll("[\"“”„«»()\\[\\]]", " ") : text.toString());
  }

  /** The query with its slips mended and no word left out, for a reader who is still typing. */
  public String mendedSoFar() {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < accounts.size(); i++) {
      String typed = query().word(i).folded();
      String mended = accounts.get(i).mended();
      // The last word may yet end in any way.
      boolean begun =
          i == accounts.size() - 1
              && mended != null
              && judge.analysis().letters().fold(mended).startsWith(typed);
      text.add(mended == null || begun ? typed : mended);
    }
    return text.toString();
  }

  /** Without the punctuation that dropped words leave standing alone. */
  private static String tidy(String text) {
    return Arrays.stream(text.strip().split("\\s+"))
        .filter(piece -> !piece.matches("[.,;:/#_'’–—-]*"))
        .collect(Collectors.joining(" "))
        .replaceAll("[,;:/_-]+$", "");
  }

  private boolean isSetAside(int place) {
    return accounts.get(place).origin().isSetAside() && query().isRequired(place);
  }

  private boolean keepsQuotes() {
    long quoted = query().required().stream().filter(query()::isQuoted).count();
    boolean cited = quoted < query().required().cardinality();
    return quoted == 0
        || (cited && quoted >= CITED_WORDS)
        || (match != null && match.keepsQuotes());
  }

  /** A run of kana or hangul is one word, so some of its signs alone are no part of the query. */
  private boolean breaksARun() {
    for (int i = 1; i < accounts.size(); i++) {
      if (query().word(i).bound() && isSetAside(i) != isSetAside(i - 1)) {
        return true;
      }
    }
    return false;
  }

  Query query() {
    return judge.query();
  }

  @Nullable TitleMatch titleMatch() {
    return match;
  }

  List<WordAccount> accounts() {
    return accounts;
  }
}
