package org.titledex.search.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.index.TitleWords;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.CatalogRecord;
import org.titledex.model.FilingBasis;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.search.judge.WordAccount.Origin;
import org.titledex.search.query.Query;
import org.titledex.search.query.QueryLayout;
import org.titledex.text.filing.Filing;
import org.titledex.text.forms.Analysis;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.Word;

/**
 * Scores records against one query: by how much of a title the query covers, and how much of the
 * query the record explains. A score depends on the query and that record alone. For one thread.
 *
 * <pre>
 * the orchard thief by susan orlaen
 *
 * Orchard thief, by Susan Orlean       a whole title and its author, with one slip    about 70
 * The orchard thief cookbook           a start; "by susan orlaen" is unexplained      about  0
 * Thief : Susan's orchard diary        scattered words, and two unexplained           below  0
 * </pre>
 *
 * <p>Each title is {@link Alignment aligned} with the query, the meetings are {@link TitleChain
 * chained}, and each stretch of the chain is scored as a {@link TitleMatch}, with the {@link
 * RecordContext rest of the record} to explain the words outside it. The best one counts.
 */
public final class Judge {
  /** Scores above the ceiling for a guess are pressed together by this, and keep their order. */
  private static final double PRESSED = 0.02;

  /** One slip in five letters, or among other words one in four. */
  static final double MOST_DOUBT_ALONE = 0.435;

  private static final double MOST_DOUBT_AMONG_OTHERS = 0.52;
  private static final double COST_OF_DESCRIPTION = 0.2;

  private final Judging rules;
  private final Query query;
  private final QueryLayout layout;
  private final WordGuesses guesses;
  private final Map<String, Boolean> articles = new HashMap<>();

  Judge(Judging rules, Query query, QueryLayout layout) {
    this.rules = rules;
    this.query = query;
    this.layout = layout;
    guesses = new WordGuesses(query, layout, rules.analysis);
  }

  public Query query() {
    return query;
  }

  public QueryLayout layout() {
    return layout;
  }

  public Weights weights() {
    return rules.weights;
  }

  public Analysis analysis() {
    return rules.analysis;
  }

  /**
   * Scores a stored record.
   *
   * @param hasAllWords whether the index has found every word in it, so that none need be guessed
   */
  public ScoredRecord score(BytesRef stored, boolean hasAllWords) {
    return score(RecordCodec.decodeBrief(stored), () -> RecordCodec.decode(stored), hasAllWords);
  }

  /** Scores a record that is at hand whole. */
  public ScoredRecord score(CatalogRecord record) {
    return score(record, () -> record, false);
  }

  /**
   * No record that needs a guess, or lacks a word that is not padding, scores above this: a whole
   * title stays under a start as typed, and anything less under a phrase.
   */
  public double ceilingForGuess(boolean wholeTitle) {
    return pressedFrom(wholeTitle) + PRESSED * weights().of(Weight.STARTS);
  }

  private double pressedFrom(boolean wholeTitle) {
    return wholeTitle
        ? weights().of(Weight.STARTS)
        : weights().of(Weight.PHRASE) + weights().of(Weight.VARIANT);
  }

  private ScoredRecord score(
      CatalogRecord record, Supplier<CatalogRecord> whole, boolean hasAllWords) {
    JudgedRecord judged = new JudgedRecord(record, whole, hasAllWords);
    TitleMatch best = null;
    for (Title title : query.size() == 0 ? List.<Title>of() : record.titles()) {
      if (best == null || best.score() < mostFor(title)) {
        best = better(best, wordsOf(title, record), judged);
      }
    }
    ScoredRecord scored = best == null ? null : ScoredRecord.byTitle(this, record, best);
    if (scored == null || scored.score() < weights().of(Weight.PHRASE)) {
      ScoredRecord byContext = byContext(judged);
      scored = scored == null || byContext.score() > scored.score() ? byContext : scored;
    }
    double score =
        scored.score() + weights().of(Weight.POPULAR) * Math.log10(1.0 + record.popularity());
    double ceiling = pressedFrom(scored.reason() == Weight.WHOLE);
    return scored.withScore(
        score > ceiling && scored.isGuess() ? ceiling + (score - ceiling) * PRESSED : score);
  }

  /**
   * A title that has the very words typed needs no other forms, which spares a known item 7% of its
   * time.
   */
  private TitleWords wordsOf(Title title, CatalogRecord record) {
    List<Word> words = analysis().words(title.text());
    TitleWords bare = TitleWords.of(title, new Wording(words, List.of()));
    return hasQueryAsPhrase(bare)
        ? bare
        : TitleWords.of(
            title, analysis().ofTitle(title.text(), words, title.language(), record.languages()));
  }

  private boolean hasQueryAsPhrase(TitleWords title) {
    List<Word> words = title.wording().words();
    for (int from = 0; from + query.size() <= words.size(); from++) {
      int met = 0;
      while (met < query.size()
          && !query.word(met).bound()
          && query.word(met).folded().equals(words.get(from + met).folded())) {
        met++;
      }
      if (met == query.size()) {
        // "Reports on the report" opens with another form of "report", and that is the better
        // match.
        return from <= title.filingStart()
            || words.get(title.filingStart()).folded().charAt(0)
                != query.word(0).folded().charAt(0);
      }
    }
    return false;
  }

  private @Nullable TitleMatch better(
      @Nullable TitleMatch best, TitleWords title, JudgedRecord judged) {
    Alignment alignment = new Alignment(this, title.wording(), !judged.hasAllWords);
    if (!alignment.meetings().isEmpty()) {
      TitleChain chain = new TitleChain(this, title, alignment);
      for (List<Meeting> stretch : chain.stretches()) {
        if (best == null || best.score() < mostFor(chain, stretch)) {
          TitleMatch match = new TitleMatch(this, judged, chain, stretch);
          best = best == null || match.score() > best.score() ? match : best;
        }
      }
    }
    return best;
  }

  /** For a query that names no title, but a creator, a series or something described. */
  private ScoredRecord byContext(JudgedRecord judged) {
    List<WordAccount> accounts = new ArrayList<>();
    Map<Weight, Double> points = new HashMap<>();
    double all = 0;
    double doubt = 0;
    double described = 0;
    int named = 0;
    for (int i = 0; i < query.size(); i++) {
      WordAccount account = judged.context().accountOf(i);
      accounts.add(account);
      if (account.origin() != Origin.PADDING
          && account.origin() != Origin.DOUBTFUL
          && query.isRequired(i)) {
        all += layout.weight(i);
        doubt += layout.weight(i) * account.doubt();
        described += account.origin() == Origin.ELSEWHERE ? layout.weight(i) : 0;
        named += judged.context().isSurname(i) ? 1 : 0;
        points.merge(reasonFor(account.origin()), layout.weight(i), Double::sum);
      }
    }
    Weight reason = Weight.DESCRIPTION;
    double score = 0;
    for (Weight one : List.of(Weight.CREATOR, Weight.SERIES, Weight.DESCRIPTION)) {
      double weight = points.getOrDefault(one, 0.0);
      score += weight == 0 ? 0 : weights().of(one) * weight / all;
      reason = weight > points.getOrDefault(reason, 0.0) ? one : reason;
    }
    if (points.size() == 1 && query.size() > 1 && named >= (query.size() == 2 ? 1 : query.size())) {
      score += weights().of(Weight.FULL_NAME);
    }
    if (all == 0) {
      return ScoredRecord.byContext(
          this, judged.record, -weights().of(Weight.WHOLE), reason, accounts);
    } else if (doubt > 0) {
      score = score * Math.pow(1 - doubt / all, 2) - weights().of(Weight.GUESS);
    }
    score -= weights().of(Weight.UNEXPLAINED) * (doubt + COST_OF_DESCRIPTION * described);
    return ScoredRecord.byContext(this, judged.record, score, reason, accounts);
  }

  private static Weight reasonFor(Origin origin) {
    return switch (origin) {
      case SERIES -> Weight.SERIES;
      case CREATOR, INITIAL, DATE, CODE -> Weight.CREATOR;
      default -> Weight.DESCRIPTION;
    };
  }

  /** Spares reading the rest of the record for a stretch that could not win even with its help. */
  double mostFor(TitleChain chain, List<Meeting> stretch) {
    Meeting opening = stretch.get(0);
    Meeting closing = stretch.get(stretch.size() - 1);
    TitleWords title = chain.title();
    int end = title.endAfter(closing.to());
    // One wrong word may stand in for a title's first or last.
    int before = chain.telling(title.filingStart(), opening.from()) - Math.min(1, opening.first());
    int after = chain.telling(closing.to() + 1, end) - (closing.last() + 1 < query.size() ? 1 : 0);
    Weight shape = before > 0 ? Weight.PHRASE : after > 0 ? Weight.STARTS : Weight.WHOLE;
    boolean more = false;
    for (int i = 0; i < query.size(); i++) {
      more |=
          (i < opening.first() || i > closing.last())
              && !layout.isLittle(i)
              && layout.role(i) == QueryLayout.WordRole.PLAIN;
    }
    double most = mostFor(title.title()) - weights().of(Weight.WHOLE) + weights().of(shape);
    return more ? most - weights().of(Weight.WITH_CREATOR) - weights().of(Weight.VERBATIM) : most;
  }

  private double mostFor(Title title) {
    double most = weights().of(Weight.WHOLE) + standingOf(title);
    for (Weight tie : Weight.NEAR_TIES) {
      most += weights().of(tie);
    }
    return most - (layout.edition() == null ? weights().of(Weight.EDITION) : 0) - 1e-9;
  }

  double standingOf(Title title) {
    if (title.preferred()) {
      return weights().of(Weight.PREFERRED);
    }
    if ("invalid".equals(title.status())) {
      return weights().of(Weight.INVALID);
    }
    return weights()
        .of(
            TitleWords.isCited(title)
                ? Weight.CITED
                : title.kind() == TitleKind.MAIN ? Weight.OTHER_MAIN : Weight.VARIANT);
  }

  /** Whether a guess is likely enough to stand with no order of words to bear it out. */
  boolean isLikelyAlone(Meeting guess) {
    return guess.closeness() != Meeting.Closeness.RESEMBLANCE
        && layout.weight(guess.first()) > QueryLayout.LITTLE
        && guess.doubt() <= (query.size() > 2 ? MOST_DOUBT_AMONG_OTHERS : MOST_DOUBT_ALONE);
  }

  WordGuesses guesses() {
    return guesses;
  }

  Inflections inflections() {
    return rules.inflections;
  }

  boolean isLittle(Word word) {
    return word.optional() || analysis().isLittleWord(word.folded());
  }

  /** The record being judged, with what is worked out only if a title does not say it all. */
  final class JudgedRecord {
    private final CatalogRecord record;
    private final Supplier<CatalogRecord> whole;
    private final boolean hasAllWords;
    private @Nullable RecordContext context;

    JudgedRecord(CatalogRecord record, Supplier<CatalogRecord> whole, boolean hasAllWords) {
      this.record = record;
      this.whole = whole;
      this.hasAllWords = hasAllWords;
    }

    RecordContext context() {
      if (context == null) {
        context = new RecordContext(Judge.this, record, whole, hasAllWords);
      }
      return context;
    }

    /** Whether a word is an article in a title's language; readers put "the" before any. */
    boolean isArticle(Word word, Title title) {
      return isArticle(word, null, List.of())
          || isArticle(word, title.language(), record.languages());
    }

    private boolean isArticle(Word word, @Nullable String language, List<String> languages) {
      return articles.computeIfAbsent(
          word.folded() + language + languages,
          unused -> {
            String text = query.text().substring(word.start());
            Filing.Hints hints = new Filing.Hints(null, List.of(), null, language, languages);
            return rules.filing.file(text + " x", hints).basis() == FilingBasis.INFERRED;
          });
    }
  }
}
