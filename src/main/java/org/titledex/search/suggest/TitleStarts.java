package org.titledex.search.suggest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Snapshot.ScannedKey;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.StandingOrder;
import org.titledex.index.TitleKeys;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Title;
import org.titledex.search.suggest.CommonOpenings.Opening;
import org.titledex.text.forms.Analysis;

/**
 * The titles that start with what was typed, the likeliest first. For one thread, and one use.
 *
 * <p>Likelihood is counted in doublings. For {@code wat}:
 *
 * <pre>
 *                  readers    namesakes   titles that open    words   in all
 *                  and copies             with its word
 * Water            0          0.8         5.0 (1,000)          0       5.8
 * Watership Down   3.7        0           0                   -0.4     3.3
 * Water rights     0          0           2.5 (the second)    -0.4     2.1
 * Watt's engine    0          0           1.0 (4)             -0.4     0.6
 * </pre>
 */
final class TitleStarts {
  /** A title of a record, and how likely it is to be the one being typed. */
  record Likely(CatalogRecord record, Title title, double likelihood) {}

  private record StartedTitle(CatalogRecord record, Title title, String folded, double onItsOwn) {}

  /** With no more titles than this, every one is weighed. */
  private static final int FEW = 40;

  private static final int PER_WORD = 3;
  private static final double TYPED_WHOLE = 4;

  /** A third format or copy says less than a shorter title does. */
  private static final double SLIGHT_DEMAND = 1.5;

  private static final double BREVITY = 0.4;
  private static final double UNDER_ARTICLE = 0.5;
  private static final double NOT_PREFERRED = 0.5;

  private final Snapshot snapshot;
  private final Analysis analysis;
  private final List<String> words;
  private final String start;
  private final BytesRef key;
  private final int limit;
  private final Map<Long, StoredRecord> found = new LinkedHashMap<>();
  private final Map<String, Long> titlesByWord = new HashMap<>();
  private final Map<BytesRef, Long> namesakes = new HashMap<>();

  /**
   * Looks for titles.
   *
   * @param start the folded words, with a space at the end if the last is finished
   */
  TitleStarts(Snapshot snapshot, Analysis analysis, List<String> words, String start, int limit) {
    this.snapshot = snapshot;
    this.analysis = analysis;
    this.words = words;
    this.start = start;
    this.limit = limit;
    key = new BytesRef(start);
  }

  List<Likely> find(CommonOpenings openings) {
    boolean cut = key.length > TitleKeys.START_BYTES;
    key.length = Math.min(key.length, TitleKeys.START_BYTES);
    Condition rest = cut && words.size() > 1 ? finishedWords() : null;
    List<ScannedKey> titles =
        snapshot.scan(
            Fields.START, key, Keys.afterAllUnder(key), rest, Math.max(FEW, limit) + 1, 1);
    if (titles.size() <= Math.max(FEW, limit)) {
      titles.forEach(this::take);
    } else {
      titles.subList(0, limit).forEach(this::take);
      inDemand();
      if (words.size() <= 2 && !cut) {
        byCommonWords(openings);
      } else {
        byOtherWords(titles);
      }
    }
    return weigh();
  }

  private Condition finishedWords() {
    int end = words.size() - 1;
    return new Condition.Phrase(Fields.TITLE, words.subList(Math.max(0, end - FEW), end));
  }

  private void take(ScannedKey title) {
    title.records().forEach(stored -> found.putIfAbsent(stored.rank(), stored));
    namesakes.put(title.key(), title.count());
    titlesByWord.merge(wordAt(textOf(title.key())), title.count(), Long::sum);
  }

  private void take(Condition condition, int most) {
    snapshot
        .find(condition, -1, most, 0)
        .records()
        .forEach(stored -> found.putIfAbsent(stored.rank(), stored));
  }

  private void inDemand() {
    BytesRef end = Keys.afterAllUnder(key);
    take(
        key.length <= TitleKeys.SHORT_START_BYTES || end == null
            ? Condition.has(Fields.LIKELY, TitleKeys.shortStart(key, key.length))
            : new Condition.Between(Fields.LIKELY, key, end),
        2 * limit);
  }

  private void byCommonWords(CommonOpenings openings) {
    boolean finished = start.endsWith(" ");
    if (finished && words.size() == 2) {
      take(Condition.has(Fields.OPENING, TitleKeys.opening(words)), limit);
      return;
    }
    BytesRef under = TitleKeys.opening(finished ? List.of(words.get(0), "") : words);
    List<Opening> common = openings.under(under, snapshot);
    int each = Math.max(PER_WORD, limit / Math.max(1, common.size()) + 1);
    List<Condition> readings = new ArrayList<>();
    for (Opening opening : common.subList(0, Math.min(common.size(), limit))) {
      String text = textOf(opening.key());
      titlesByWord.put(text.substring(text.indexOf(' ') + 1), opening.records());
      readings.add(Condition.has(Fields.OPENING, opening.key()));
    }
    if (readings.isEmpty()) {
      return;
    }
    // The shortest titles with the likeliest word, which those in demand may have pushed aside.
    Condition inDemand = Condition.has(Fields.LIKELY, TitleKeys.shortStart(key, 1));
    readings.add(1, new Condition.Without(readings.get(0), inDemand));
    snapshot.expect(each, () -> readings);
    for (int i = 0; i < readings.size(); i++) {
      take(readings.get(i), i == 1 ? PER_WORD : i <= PER_WORD ? each : 1);
    }
  }

  /** Further into a title there are few ways to go on, so each is tried in turn. */
  private void byOtherWords(List<ScannedKey> first) {
    List<ScannedKey> titles = first;
    for (int round = 0; round < limit && !titles.isEmpty(); round++) {
      Map<String, Integer> taken = new HashMap<>();
      for (ScannedKey title : titles) {
        String word = wordAt(textOf(title.key()));
        if (taken.merge(word, 1, Integer::sum) > PER_WORD || found.size() > 2 * FEW) {
          titlesByWord.merge(word, title.count(), Long::sum);
        } else if (!namesakes.containsKey(title.key())) {
          take(title);
        }
      }
      BytesRef next = afterItsWord(titles.get(titles.size() - 1).key());
      titles =
          titles.size() <= FEW || next == null || !StringHelper.startsWith(next, key)
              ? List.of()
              : snapshot.scan(Fields.START, next, Keys.afterAllUnder(key), null, FEW + 1, 1);
    }
  }

  private @Nullable BytesRef afterItsWord(BytesRef title) {
    int length = key.length;
    while (length < title.length && title.bytes[title.offset + length++] != ' ') {
      // To the end of the word.
    }
    return Keys.afterAllUnder(new BytesRef(title.bytes, title.offset, length));
  }

  private List<Likely> weigh() {
    List<StartedTitle> titles = new ArrayList<>();
    for (StoredRecord stored : found.values()) {
      CatalogRecord record = RecordCodec.decodeBrief(stored.bytes());
      for (Title title : record.titles()) {
        StartedTitle started = started(record, title);
        if (started != null) {
          titles.add(started);
          break;
        }
      }
    }
    titles.sort(TitleStarts::compare);
    Map<String, Integer> before = new HashMap<>();
    List<Likely> likely = new ArrayList<>();
    for (StartedTitle one : titles) {
      String word = wordAt(one.folded());
      double common = doublings(titlesByWord.getOrDefault(word, 1L)) / 2;
      int place = before.merge(word, 1, Integer::sum);
      likely.add(new Likely(one.record(), one.title(), one.onItsOwn() + common / place));
    }
    likely.sort(Comparator.comparingDouble(one -> -one.likelihood()));
    return likely;
  }

  private static int compare(StartedTitle one, StartedTitle other) {
    int order = Double.compare(other.onItsOwn(), one.onItsOwn());
    order = order != 0 ? order : one.folded().length() - other.folded().length();
    return order != 0 ? order : one.folded().compareTo(other.folded());
  }

  private double onItsOwn(CatalogRecord record, Title title, String folded, boolean underArticle) {
    long alike = namesakes.getOrDefault(new BytesRef(folded), 1L);
    int length = 0;
    for (int at = folded.indexOf(' '); at >= 0; at = folded.indexOf(' ', at + 1)) {
      length++;
    }
    return Math.max(0, StandingOrder.demand(record) - SLIGHT_DEMAND) / 2
        + doublings(alike) / 2
        + (folded.strip().equals(start.strip()) ? TYPED_WHOLE : 0)
        - BREVITY * doublings(length)
        - (underArticle ? UNDER_ARTICLE : 0)
        - (title.preferred() ? 0 : NOT_PREFERRED);
  }

  /** The title, if it starts so with its article or without. */
  private @Nullable StartedTitle started(CatalogRecord record, Title title) {
    String folded = Suggest.folded(title.text(), analysis);
    boolean underArticle = !folded.startsWith(start) && !title.filing().equals(title.text());
    folded = underArticle ? Suggest.folded(title.filing(), analysis) : folded;
    return folded.startsWith(start)
        ? new StartedTitle(record, title, folded, onItsOwn(record, title, folded, underArticle))
        : null;
  }

  /** The word of a title that is being typed. */
  private String wordAt(String title) {
    int from = Math.min(start.lastIndexOf(' ') + 1, title.length());
    int to = title.indexOf(' ', from);
    return title.substring(from, to < 0 ? title.length() : to);
  }

  static String textOf(BytesRef key) {
    return new String(key.bytes, key.offset, key.length, UTF_8);
  }

  private static double doublings(long count) {
    return Math.log((double) count) / Math.log(2);
  }
}
