package org.titledex.search.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.StandardNumbers;
import org.titledex.search.judge.Weight;
import org.titledex.search.series.CitedVolumes;
import org.titledex.search.series.SeriesLookup;

/** Reads a query as an identifier, a reference code, or a series with a volume's number. */
final class NumberReadings {
  /** A reading that finds something, with the ranks of its first records. */
  record ByNumber(Weight weight, Condition condition, Set<Long> ranks) {}

  private static final int ISSN_LENGTH = 8;
  private static final int MOST_CODE_PARTS = 8;

  private final Snapshot snapshot;
  private final @Nullable Condition filter;
  private final List<ByNumber> found = new ArrayList<>();

  private NumberReadings(Snapshot snapshot, @Nullable Condition filter) {
    this.snapshot = snapshot;
    this.filter = filter;
  }

  /** The readings that find something, the surest first. */
  static List<ByNumber> of(
      String text, Snapshot snapshot, @Nullable Condition filter, SeriesLookup series) {
    NumberReadings readings = new NumberReadings(snapshot, filter);
    Set<String> forms = StandardNumbers.formsOf(text);
    boolean distinctive =
        forms.stream().anyMatch(form -> form.length() >= StandardNumbers.DISTINCTIVE_LENGTH);
    readings.tryKeys(
        distinctive ? Weight.IDENTIFIER : Weight.SHORT_IDENTIFIER,
        forms.stream().map(StandardNumbers::key).toList());
    CitedVolumes cited = series.citedBy(text);
    if (!readings.tryReading(Weight.VOLUME, cited.byName())) {
      readings.tryReading(Weight.SHORT_VOLUME, cited.byNameInShort(snapshot));
    }
    readings.tryKeys(
        Weight.SERIES_ISSN,
        forms.stream()
            .filter(form -> form.length() == ISSN_LENGTH)
            .map(StandardNumbers::seriesKey)
            .toList());
    List<String> parts =
        !forms.isEmpty() || text.contains("/") ? StandardNumbers.partsOf(text) : List.of();
    if (parts.size() > 1 && parts.size() <= MOST_CODE_PARTS) {
      readings.tryKeys(Weight.SHORT_IDENTIFIER, List.of(StandardNumbers.startKey(parts)));
    }
    return readings.found;
  }

  private void tryKeys(Weight weight, List<BytesRef> keys) {
    tryReading(weight, keys.isEmpty() ? null : new Condition.Has(Fields.NUMBER, keys));
  }

  private boolean tryReading(Weight weight, @Nullable Condition condition) {
    List<StoredRecord> records =
        condition == null
            ? List.of()
            : snapshot.find(Condition.all(condition, filter), -1, Matches.HEAD, 0).records();
    if (condition != null && !records.isEmpty()) {
      Set<Long> ranks = records.stream().map(StoredRecord::rank).collect(Collectors.toSet());
      found.add(new ByNumber(weight, condition, ranks));
    }
    return !records.isEmpty();
  }
}
