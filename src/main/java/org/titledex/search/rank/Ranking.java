package org.titledex.search.rank;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.index.ContextTexts;
import org.titledex.index.TitleWords;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.search.query.Query;
import org.titledex.search.rank.Alignment.Closeness;
import org.titledex.search.rank.Alignment.Meeting;
import org.titledex.text.forms.Analysis;

/** Judges one record against one query. For one thread, and one use. */
final class Ranking {
  private static final int LITTLE_WORD = 3;
  private static final char FIRST_IDEOGRAPHIC = 0x3040;

  private final Query query;
  private final CatalogRecord record;
  private final Analysis analysis;
  private final Weights weights;
  private @Nullable BitSet inCreators;
  private @Nullable BitSet inSeries;
  private @Nullable Set<String> surnames;
  private ScoredRecord best;

  private Ranking(Query query, CatalogRecord record, Analysis analysis, Weights weights) {
    this.query = query;
    this.record = record;
    this.analysis = analysis;
    this.weights = weights;
    best =
        new ScoredRecord(record, Double.NEGATIVE_INFINITY, Weight.DESCRIPTION, false, null, null);
  }

  /** The best that can be said for a record that has the query's words somewhere. */
  static ScoredRecord judge(Query query, CatalogRecord record, Analysis analysis, Weights weights) {
    Ranking ranking = new Ranking(query, record, analysis, weights);
    for (Title title : record.titles()) {
      if (ranking.best.score() < ranking.mostFor(title)) {
        ranking.judgeTitle(TitleWords.of(title, record, analysis));
      }
    }
    if (ranking.best.score() < weights.of(Weight.WORDS)) {
      ranking.judgeContext();
    }
    return ranking.best;
  }

  private void judgeTitle(TitleWords title) {
    Alignment alignment = new Alignment(query, title.wording());
    if (alignment.asked().isEmpty()) {
      return;
    }
    double standing =
        standingOf(title.title())
            + weights.of(Weight.FIT) * alignment.found().cardinality() / title.size();
    if (query.hasOptionalWordNotIn(alignment.asked())) {
      // "Salt & cedar" is nearer to "Salt and cedar" than to "Salt cedar".
      standing -= weights.of(Weight.OTHER_FORM) + weights.of(Weight.ACCENTS);
    }
    int longestRun = 0;
    for (Meeting start : alignment.meetings()) {
      Closeness loosest = start.likeness();
      for (Meeting end = start; end != null; ) {
        loosest = end.likeness().compareTo(loosest) > 0 ? end.likeness() : loosest;
        Meeting next = alignment.after(end);
        if (next == null || end.to() + 1 == title.mainEnd()) {
          judgeRun(title, alignment, start, end, standing - costOf(loosest));
          longestRun = Math.max(longestRun, end.last() + 1 - start.first());
        }
        end = next;
      }
      if (longestRun == query.size()
          && start.from() >= title.filingStart()
          && loosest == Closeness.EXACT) {
        break;
      }
    }
    BitSet rest = query.required();
    rest.andNot(alignment.asked());
    double inTitle = 1 - shareOf(rest);
    double score =
        inTitle * (weights.of(Weight.WORDS) + standing - costOf(alignment.loosest()) / 2)
            + weights.of(Weight.IN_ORDER) * longestRun / query.size();
    // What the title lacks counts for half as much in the context, or the scattered would tie with
    // the whole.
    offer(
        rest.isEmpty() ? score : score * 0.75 + contextScore(rest) / 2,
        Weight.WORDS,
        !rest.isEmpty(),
        title,
        alignment);
  }

  /** Judges query words that stand in the title in their order, from one meeting to another. */
  private void judgeRun(
      TitleWords title, Alignment alignment, Meeting start, Meeting end, double standing) {
    BitSet rest = query.required();
    rest.clear(start.first(), end.last() + 1);
    double inOrder = 1 - shareOf(rest);
    boolean fromTop = alignment.areOptional(0, start.from());
    boolean opens = fromTop || alignment.areOptional(title.filingStart(), start.from());
    if (opens && !fromTop && query.hasCommaAfter(end.last())) {
      // "Waves, The"
      alignment.meetings().stream()
          .filter(article -> article.to() < title.filingStart())
          .forEach(article -> rest.clear(article.first()));
    }
    boolean toEnd = alignment.areOptional(end.to() + 1, title.size());
    boolean closes = toEnd || alignment.areOptional(end.to() + 1, title.mainEnd());
    Weight shape = !opens ? Weight.PHRASE : closes ? Weight.WHOLE : Weight.STARTS;
    double score =
        weights.of(shape)
            + standing
            + weights.of(Weight.IN_ORDER) * inOrder
            + (fromTop ? weights.of(Weight.ARTICLE) : 0)
            + (opens && toEnd ? weights.of(Weight.SUBTITLE) : 0);
    if (rest.isEmpty()) {
      boolean verbatim =
          shape == Weight.WHOLE
              && query.isWrittenAs(fromTop ? title.title().text() : title.title().filing());
      offer(score + (verbatim ? weights.of(Weight.VERBATIM) : 0), shape, false, title, alignment);
      return;
    }
    boolean telling =
        shape == Weight.WHOLE
            || end.last() > start.first()
            || (opens && end.to() >= title.filingStart());
    if (telling && score - weights.of(Weight.WITH_CREATOR) > best.score()) {
      score -= costOfRest(rest);
      rest.andNot(inCreators());
      if (!rest.isEmpty()) {
        // A series is less often meant, and its name is full of common words.
        rest.andNot(inSeries());
        score -= weights.of(Weight.WITH_CREATOR);
      }
      if (rest.isEmpty()) {
        // One word of a long query says little, even if it is a whole title.
        offer(score * Math.min(1, 0.5 + inOrder * 2), shape, true, title, alignment);
      }
    }
  }

  /**
   * A surname is a plain sign of title and author. Other words may be another title going on,
   * little ones most of all.
   */
  private double costOfRest(BitSet words) {
    double cost = weights.of(Weight.WITH_CREATOR);
    boolean little = true;
    for (int i = words.nextSetBit(0); i >= 0; i = words.nextSetBit(i + 1)) {
      String word = query.word(i).folded();
      if (surnames().contains(word)) {
        return cost;
      }
      little &= word.length() <= LITTLE_WORD && word.charAt(0) < FIRST_IDEOGRAPHIC;
    }
    return cost + weights.of(Weight.NO_SURNAME) * (little ? 2 : 1);
  }

  /** The word before the comma of an inverted name, else the last. */
  private Set<String> surnames() {
    if (surnames == null) {
      surnames = new HashSet<>();
      for (String name : record.creators()) {
        List<String> words =
            analysis.foldedWords(name.contains(",") ? name.substring(0, name.indexOf(',')) : name);
        surnames.addAll(words.subList(Math.max(0, words.size() - 1), words.size()));
      }
    }
    return surnames;
  }

  private void judgeContext() {
    BitSet all = query.required();
    if (best.title() != null
        && all.stream().anyMatch(word -> !inSeries().get(word) && !inCreators().get(word))) {
      return;
    }
    Weight reason =
        inSeries().cardinality() > inCreators().cardinality()
            ? Weight.SERIES
            : inCreators().isEmpty() ? Weight.DESCRIPTION : Weight.CREATOR;
    offer(contextScore(all), reason, false, null, null);
  }

  /**
   * The points for words that no title has. Those in neither series nor creator can only be in a
   * description.
   */
  private double contextScore(BitSet words) {
    double score = 0;
    for (int i = words.nextSetBit(0); i >= 0; i = words.nextSetBit(i + 1)) {
      score +=
          weights.of(
              inSeries().get(i)
                  ? Weight.SERIES
                  : inCreators().get(i) ? Weight.CREATOR : Weight.DESCRIPTION);
    }
    return score / query.requiredCount();
  }

  private void offer(
      double score,
      Weight reason,
      boolean withCreator,
      @Nullable TitleWords title,
      @Nullable Alignment alignment) {
    if (score > best.score()) {
      best = new ScoredRecord(record, score, reason, withCreator, title, alignment);
    }
  }

  private double mostFor(Title title) {
    return weights.of(Weight.WHOLE)
        + standingOf(title)
        + weights.of(Weight.ARTICLE)
        + weights.of(Weight.SUBTITLE)
        + weights.of(Weight.IN_ORDER)
        + weights.of(Weight.FIT)
        + weights.of(Weight.VERBATIM);
  }

  private double standingOf(Title title) {
    if (title.preferred()) {
      return weights.of(Weight.PREFERRED);
    }
    if ("invalid".equals(title.status())) {
      return weights.of(Weight.INVALID);
    }
    return weights.of(
        TitleWords.isCited(title)
            ? Weight.CITED
            : title.kind() == TitleKind.MAIN ? Weight.OTHER_MAIN : Weight.VARIANT);
  }

  private double costOf(Closeness likeness) {
    return switch (likeness) {
      case EXACT -> 0;
      case ACCENTS -> weights.of(Weight.ACCENTS);
      case OTHER_FORM -> weights.of(Weight.OTHER_FORM);
      case STEM -> weights.of(Weight.STEM);
    };
  }

  private double shareOf(BitSet words) {
    return (double) words.cardinality() / query.requiredCount();
  }

  private BitSet inCreators() {
    if (inCreators == null) {
      List<String> texts = ContextTexts.creators(record);
      record.years().forEach(year -> texts.add(year.toString()));
      inCreators = askedOf(texts);
    }
    return inCreators;
  }

  private BitSet inSeries() {
    if (inSeries == null) {
      inSeries = askedOf(ContextTexts.series(record));
    }
    return inSeries;
  }

  private BitSet askedOf(Collection<String> texts) {
    BitSet asked = new BitSet();
    texts.forEach(text -> asked.or(new Alignment(query, analysis.ofName(text)).asked()));
    return asked;
  }
}
