package org.titledex.search.suggest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.ScannedKey;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.TitleKeys;
import org.titledex.index.TitleWords;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.CatalogRecord;
import org.titledex.model.SuggestRequest;
import org.titledex.model.Suggestion;
import org.titledex.model.Title;
import org.titledex.search.judge.Judging;
import org.titledex.search.judge.ScoredRecord;
import org.titledex.search.query.EditDistance;
import org.titledex.search.query.Query;
import org.titledex.search.rank.Search;
import org.titledex.text.forms.Analysis;

/**
 * Completes what a reader is typing: from the start of a title, then from a word inside one, then
 * as a search would read it. For one thread, and one use.
 */
public final class Suggest {
  private static final int ENOUGH_WORDS_FOR_A_START = 3;
  private static final int NEIGHBOURS = 200;
  private static final int SHORTEST_WITH_SLIP = 4;

  private static final int LOOKED_THROUGH = 200;

  private final Snapshot snapshot;
  private final Analysis analysis;
  private final Search search;
  private final CommonOpenings openings;
  private final String typed;
  private final List<String> words;
  private final int limit;
  private final Map<String, Suggestion> suggestions = new LinkedHashMap<>();

  public Suggest(
      Snapshot snapshot,
      Judging judging,
      Search search,
      CommonOpenings openings,
      SuggestRequest request) {
    Query.refuseIfLong("q", request.query());
    this.snapshot = snapshot;
    this.search = search;
    this.openings = openings;
    analysis = judging.analysis();
    typed = request.query();
    words = TitleWords.required(analysis.words(typed));
    limit = request.limit();
  }

  public List<Suggestion> answer() {
    if (!words.isEmpty() && words.size() <= Query.MOST_WORDS && lettersTyped() <= Query.LONGEST) {
      boolean finished = Character.isWhitespace(typed.charAt(typed.length() - 1));
      String start = String.join(" ", words) + (finished ? " " : "");
      fromStart(words, start);
      if (suggestions.isEmpty()
          || (suggestions.size() < limit && words.size() < ENOUGH_WORDS_FOR_A_START)) {
        fromInside(start);
      }
      if (suggestions.isEmpty() && start.length() >= SHORTEST_WITH_SLIP) {
        fromNeighbours(start);
      }
      if (suggestions.isEmpty()) {
        fromSearch();
      }
    }
    return suggestions.values().stream().limit(limit).toList();
  }

  /** A text's folded words, with a space after each. */
  static String folded(String text, Analysis analysis) {
    return String.join(" ", TitleWords.required(analysis.words(text))) + " ";
  }

  /** One sign may fold to many letters. */
  private int lettersTyped() {
    return words.stream().mapToInt(String::length).sum();
  }

  private void fromStart(List<String> folded, String start) {
    new TitleStarts(snapshot, analysis, folded, start, limit)
        .find(openings)
        .forEach(likely -> offer(likely.title(), likely.record()));
  }

  private void fromInside(String start) {
    Predicate<Title> holds = title -> (" " + folded(title.text(), analysis)).contains(" " + start);
    int last = words.size() - 1;
    Condition lastWord = new Condition.Prefix(Fields.TITLE, words.get(last));
    Condition finished =
        last == 0
            ? null
            : new Condition.Phrase(Fields.TITLE, words.subList(Math.max(0, last - 20), last));
    candidates(finished, lastWord).forEach(stored -> offer(stored, holds));
  }

  /** With other forms, slips and abbreviations, but with no word left out that is not padding. */
  private void fromSearch() {
    List<ScoredRecord> hits = search.whileTyping(snapshot, new Query(typed, analysis));
    List<String> mended =
        hits.isEmpty() ? words : TitleWords.required(analysis.words(hits.get(0).mendedSoFar()));
    if (!mended.isEmpty() && !mended.equals(words)) {
      fromStart(mended, String.join(" ", mended));
    }
    for (ScoredRecord hit : hits.subList(0, Math.min(limit, hits.size()))) {
      Title title = hit.title();
      if (title != null && !hit.lacksWords()) {
        offer(title, hit.record());
      }
    }
  }

  /**
   * For a slip in a word that is not finished: the titles that file nearest, going back a letter at
   * a time.
   */
  private void fromNeighbours(String start) {
    for (int kept = Math.min(start.length() - 1, TitleKeys.START_BYTES / 4);
        kept >= 1 && suggestions.isEmpty();
        kept--) {
      BytesRef shared = new BytesRef(start.substring(0, kept));
      List<ScannedKey> near =
          snapshot.scan(Fields.START, shared, Keys.afterAllUnder(shared), null, NEIGHBOURS, 0);
      for (ScannedKey filed : near) {
        String text = TitleStarts.textOf(filed.key());
        if (suggestions.size() < limit && EditDistance.nearlyStarts(start, text)) {
          snapshot
              .find(Condition.has(Fields.START, filed.key()), -1, 1, 0)
              .records()
              .forEach(stored -> offer(stored, title -> opensWith(title, filed.key())));
        }
      }
      if (near.size() == NEIGHBOURS) {
        return;
      }
    }
  }

  /**
   * The records with the finished words. Only if those are many is the dictionary searched for
   * endings of the last.
   */
  private List<StoredRecord> candidates(@Nullable Condition finished, Condition lastWord) {
    if (finished != null && words.get(words.size() - 1).length() < Query.SHORTEST_START) {
      return snapshot.find(finished, -1, LOOKED_THROUGH, 0).records();
    }
    int most = 2 * limit + 10;
    List<StoredRecord> found =
        finished == null ? null : snapshot.find(finished, -1, most + 1, 0).records();
    return found != null && found.size() <= most
        ? found
        : snapshot.find(Condition.all(finished, lastWord), -1, most, 0).records();
  }

  private boolean opensWith(Title title, BytesRef key) {
    return TitleKeys.start(TitleWords.required(analysis.words(title.text()))).equals(key)
        || TitleKeys.start(TitleWords.required(analysis.words(title.filing()))).equals(key);
  }

  private void offer(StoredRecord stored, Predicate<Title> fits) {
    if (suggestions.size() < limit) {
      CatalogRecord record = RecordCodec.decodeBrief(stored.bytes());
      record.titles().stream().filter(fits).findFirst().ifPresent(title -> offer(title, record));
    }
  }

  private void offer(Title title, CatalogRecord record) {
    suggestions.putIfAbsent(
        title.text().toLowerCase(Locale.ROOT),
        new Suggestion(title.text(), record.id(), title.language()));
  }
}
