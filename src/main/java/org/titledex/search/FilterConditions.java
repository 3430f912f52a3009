package org.titledex.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot;
import org.titledex.engine.StoredRecord;
import org.titledex.index.Fields;
import org.titledex.index.Headings;
import org.titledex.index.RecordLookup;
import org.titledex.index.works.WorkKeys;
import org.titledex.model.BadRequestException;
import org.titledex.model.Filters;
import org.titledex.search.query.Query;
import org.titledex.search.series.SeriesLookup;
import org.titledex.text.Languages;

/** Turns a request's filters into one condition. Thread-safe. */
record FilterConditions(Languages languages, Headings headings, SeriesLookup series) {
  private static final int MOST_VALUES = 50;

  /** Null if there are no filters. */
  @Nullable Condition of(Filters filters, Snapshot snapshot) {
    List<Condition> all = new ArrayList<>();
    filters
        .values()
        .forEach(
            (name, values) -> {
              if (values.size() > MOST_VALUES
                  || values.stream().anyMatch(value -> value.length() > Query.LONGEST)) {
                throw new BadRequestException(
                    name,
                    "takes at most " + MOST_VALUES + " values of " + Query.LONGEST + " characters");
              }
              List<Condition> any =
                  values.stream().map(value -> of(name, value, snapshot)).toList();
              all.add(Condition.any(any));
            });
    return all.isEmpty() ? null : all.size() == 1 ? all.get(0) : new Condition.All(all);
  }

  private Condition of(String name, String value, Snapshot snapshot) {
    return switch (name) {
      case "type" -> Condition.has(Fields.TYPE, List.of(value));
      case "model" -> Condition.has(Fields.MODEL, List.of(value.toLowerCase(Locale.ROOT)));
      case "kind" -> Condition.has(Fields.KIND, List.of(value));
      case "format" -> Condition.has(Fields.FORMAT, List.of(value.toLowerCase(Locale.ROOT)));
      case "work" -> ofWork(value, snapshot);
      case "language" -> inLanguage(value);
      case "series" -> series.inSeries(snapshot, value);
      case "exhibition" -> Condition.has(Fields.SHOWN_AT, Keys.hashed(value));
      case "part_of" -> Condition.has(Fields.PART_OF, Keys.hashed(value));
      case "heading" -> headings.under(value);
      case "from_year" ->
          new Condition.Between(
              Fields.YEAR,
              Fields.yearKey(Integer.parseInt(value)),
              Fields.yearKey(Integer.MAX_VALUE));
      case "to_year" ->
          new Condition.Between(
              Fields.YEAR,
              Fields.yearKey(Integer.MIN_VALUE),
              Keys.justAfter(Fields.yearKey(Integer.parseInt(value))));
      default -> throw new BadRequestException(name, "is not a filter");
    };
  }

  private static Condition ofWork(String value, Snapshot snapshot) {
    OptionalLong key = WorkKeys.fromToken(value);
    return Document.inGroups(
        key.isPresent()
            ? List.of(key.getAsLong())
            : snapshot.find(RecordLookup.withId(value), -1, MOST_VALUES, 0).records().stream()
                .map(StoredRecord::group)
                .toList());
  }

  private Condition inLanguage(String value) {
    String tag = languages.normalize(value);
    return Condition.has(Fields.LANGUAGE, List.of(tag == null ? value : Languages.primary(tag)));
  }
}
