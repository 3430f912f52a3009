package org.titledex.search.suggest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.ScannedKey;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.Keys;
import org.titledex.index.TitleKeys;
import org.titledex.index.TitleWords;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.CatalogRecord;
import org.titledex.model.SearchResult;
import org.titledex.model.SuggestRequest;
import org.titledex.model.Suggestion;
import org.titledex.model.Title;
import org.titledex.search.query.EditDistance;
import org.titledex.search.query.Query;
import org.titledex.search.rank.Retrieval;
import org.titledex.search.rank.ScoredRecord;
import org.titledex.search.rank.Search;
import org.titledex.search.rank.SearchKit;
import org.titledex.text.words.Wording;

/**
 * Completes what a reader is typing: from the start of a title, then from a word inside one, then
 * in spite of a slip. For one thread, and one use.
 */
public final class Suggest {
  private static final int PER_COMPLETION = 3;
  private static final int ENOUGH_WORDS_FOR_A_START = 3;
  private static final int NEIGHBOURS = 200;
  private static final int SHORTEST_WITH_SLIP = 4;

  private final Snapshot snapshot;
  private final SearchKit kit;
  private final Search search;
  private final String typed;
  private final List<String> words;
  private final int limit;
  private final Map<String, Suggestion> suggestions = new LinkedHashMap<>();

  public Suggest(Snapshot snapshot, SearchKit kit, Search search, SuggestRequest request) {
    Query.refuseIfLong("q", request.query());
    this.snapshot = snapshot;
    this.kit = kit;
    this.search = search;
    typed = request.query();
    words = TitleWords.required(kit.analysis().ofName(typed).words());
    limit = request.limit();
  }

  public List<Suggestion> answer() {
    if (!words.isEmpty() && words.size() <= Query.MOST_WORDS) {
      String start =
          String.join(" ", words)
              + (Character.isWhitespace(typed.charAt(typed.length() - 1)) ? " " : "");
      fromStart(start);
      if (suggestions.isEmpty()
          || (suggestions.size() < limit && words.size() < ENOUGH_WORDS_FOR_A_START)) {
        fromInside(start);
      }
      if (suggestions.isEmpty()) {
        fromOtherForms();
      }
      if (suggestions.isEmpty() && start.length() >= SHORTEST_WITH_SLIP) {
        fromNeighbours(start);
      }
    }
    return suggestions.values().stream().limit(limit).toList();
  }

  /**
   * A few titles for each way that the last word can end, so that one common word does not crowd
   * out the rest.
   */
  private void fromStart(String start) {
    BytesRef typedKey = new BytesRef(start);
    if (typedKey.length > TitleKeys.START_BYTES) {
      return;
    }
    BytesRef end = Keys.afterAllUnder(typedKey);
    List<ScannedKey> chosen = new ArrayList<>();
    List<ScannedKey> spare = new ArrayList<>();
    for (BytesRef from = typedKey; from != null && chosen.size() < limit; ) {
      List<ScannedKey> found = snapshot.scan(Fields.START, from, end, null, limit, 1);
      BytesRef completion = null;
      int alike = 0;
      for (ScannedKey filed : found) {
        BytesRef its = completionOf(filed.key(), typedKey.length);
        alike = its.equals(completion) ? alike + 1 : 1;
        completion = its;
        (alike <= PER_COMPLETION ? chosen : spare).add(filed);
      }
      from = found.size() < limit || completion == null ? null : Keys.afterAllUnder(completion);
    }
    chosen.addAll(spare);
    chosen.stream()
        .limit(limit)
        .sorted(Comparator.comparing(ScannedKey::key))
        .forEach(filed -> offer(filed.records().get(0), title -> opensWith(title, filed.key())));
  }

  private static BytesRef completionOf(BytesRef key, int typedLength) {
    int length = typedLength;
    while (length < key.length && key.bytes[key.offset + length++] != ' ') {
      // To the end of the word.
    }
    return new BytesRef(key.bytes, key.offset, length);
  }

  private void fromInside(String start) {
    Predicate<Title> holds =
        title -> (" " + String.join(" ", folded(title.text())) + " ").contains(" " + start);
    Condition lastWord = new Condition.Prefix(Fields.TITLE, words.get(words.size() - 1));
    Condition finished =
        words.size() == 1
            ? null
            : new Condition.Phrase(Fields.TITLE, words.subList(0, words.size() - 1));
    candidates(finished, lastWord).forEach(stored -> offer(stored, holds));
  }

  /** Reads the finished words as a search would, with their other forms and their slips mended. */
  private void fromOtherForms() {
    Query whole = kit.query(typed);
    String last = words.get(words.size() - 1);
    if (whole.size() > 1) {
      Search.AnsweredQuery reading =
          search.read(
              snapshot, kit.query(typed.substring(0, whole.word(whole.size() - 1).start())));
      if (reading.match() != SearchResult.Match.PARTIAL && reading.retrieval().total() > 0) {
        int slips = last.length() >= SHORTEST_WITH_SLIP ? 1 : 0;
        candidates(reading.retrieval().matches(), new Condition.Prefix(Fields.WORD, last)).stream()
            .map(reading.retrieval()::judge)
            .filter(
                verdict ->
                    verdict.title() != null && goesOn(verdict.title().wording(), last, slips))
            .sorted(Comparator.comparingDouble(ScoredRecord::score).reversed())
            .forEach(this::offer);
      }
    }
    if (suggestions.isEmpty()) {
      Search.AnsweredQuery reading = search.read(snapshot, whole);
      if (reading.match() != SearchResult.Match.PARTIAL) {
        reading.retrieval().page(Retrieval.Position.START, limit).verdicts().forEach(this::offer);
      }
    }
  }

  private static boolean goesOn(Wording title, String last, int slips) {
    return title.words().stream()
            .anyMatch(word -> EditDistance.toStartOf(last, word.folded()) <= slips)
        || title.forms().stream().anyMatch(form -> form.term().startsWith(last));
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
        String text = new String(filed.key().bytes, filed.key().offset, filed.key().length, UTF_8);
        if (suggestions.size() < limit && EditDistance.toStartOf(start, text) <= 1) {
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
    int most = 2 * limit + 10;
    List<StoredRecord> found =
        finished == null ? null : snapshot.find(finished, -1, most + 1, 0).records();
    return found != null && found.size() <= most
        ? found
        : snapshot.find(Condition.all(finished, lastWord), -1, most, 0).records();
  }

  private boolean opensWith(Title title, BytesRef key) {
    return TitleKeys.start(folded(title.text())).equals(key)
        || TitleKeys.start(folded(title.filing())).equals(key);
  }

  private List<String> folded(String text) {
    return TitleWords.required(kit.analysis().ofName(text).words());
  }

  private void offer(StoredRecord stored, Predicate<Title> fits) {
    if (suggestions.size() < limit) {
      CatalogRecord record = RecordCodec.decodeBrief(stored.bytes());
      record.titles().stream().filter(fits).findFirst().ifPresent(title -> offer(title, record));
    }
  }

  private void offer(ScoredRecord verdict) {
    if (verdict.title() != null) {
      offer(verdict.title().title(), verdict.record());
    }
  }

  private void offer(Title title, CatalogRecord record) {
    suggestions.putIfAbsent(
        title.text().toLowerCase(Locale.ROOT),
        new Suggestion(title.text(), record.id(), title.language()));
  }
}
