package org.titledex.search.series;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.engine.lucene.LuceneEngine;
import org.titledex.index.Fields;
import org.titledex.index.SeriesKeys;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.CatalogRecord;
import org.titledex.model.FilingBasis;
import org.titledex.model.Provenance;
import org.titledex.model.RecordType;
import org.titledex.model.SeriesEntry;
import org.titledex.model.SeriesPage;
import org.titledex.model.SeriesRequest;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.model.TitleParts;
import org.titledex.model.VolumePage;
import org.titledex.model.VolumesRequest;
import org.titledex.numbering.Numberings;
import org.titledex.rules.Rules;
import org.titledex.text.Languages;
import org.titledex.text.filing.Filing;
import org.titledex.text.forms.Analysis;

/** A real index of records that have nothing but a title and series entries. */
final class SeriesShelf implements AutoCloseable {
  private static final Rules RULES = Rules.bundled();
  static final SeriesKeys KEYS =
      new SeriesKeys(
          new Numberings(RULES), new Filing(RULES, new Languages(RULES)), new Analysis(RULES));

  final SeriesLookup lookup = new SeriesLookup(KEYS);
  private final LuceneEngine engine;
  private final Map<String, List<SeriesEntry>> unwritten = new LinkedHashMap<>();

  private final Map<String, List<String>> languages = new HashMap<>();

  SeriesShelf(Path folder) {
    engine = new LuceneEngine(folder);
  }

  static SeriesEntry entry(String name, @Nullable String number) {
    return entry(name, number, null, null);
  }

  static SeriesEntry entry(
      String name,
      @Nullable String number,
      @Nullable String issn,
      @Nullable String authorized,
      String... others) {
    return new SeriesEntry(name, number, issn, authorized, List.of(others), null, null, false);
  }

  /**
   * Adds or replaces the record with this title, which is also its id. "a = b" is an edition of
   * "a".
   */
  void put(String title, SeriesEntry... entries) {
    unwritten.put(title, List.of(entries));
  }

  /** The same for a record in a language. */
  void putIn(String language, String title, SeriesEntry... entries) {
    languages.put(title, List.of(language));
    put(title, entries);
  }

  /** Adds a volume for each number, with the number as its title. */
  void number(String series, String... numbers) {
    for (String number : numbers) {
      put(number, entry(series, number));
    }
  }

  <T> T read(Function<Snapshot, T> query) {
    if (!unwritten.isEmpty()) {
      try (Transaction change = engine.begin(false, Duration.ZERO)) {
        unwritten.forEach((title, entries) -> change.put(document(title, entries)));
        change.commit(Map.of("format", "test"));
      }
      unwritten.clear();
    }
    try (Snapshot snapshot = engine.snapshot(Duration.ofMinutes(1))) {
      return query.apply(snapshot);
    }
  }

  VolumePage page(VolumesRequest request) {
    return read(snapshot -> lookup.volumes(snapshot, request, ""));
  }

  /** Every page of a list, one after another. */
  List<VolumePage.Volume> walk(VolumesRequest request) {
    List<VolumePage.Volume> volumes = new ArrayList<>();
    do {
      VolumePage page = page(request);
      volumes.addAll(page.hits());
      request.from(null).cursor(page.next());
    } while (request.cursor() != null);
    return volumes;
  }

  List<String> titles(VolumesRequest request) {
    return walk(request).stream().map(volume -> volume.hit().title()).toList();
  }

  List<String> titles(String series) {
    return titles(new VolumesRequest(series).limit(2));
  }

  List<String> titles(@Nullable Condition condition) {
    return condition == null
        ? List.of()
        : read(
            snapshot ->
                snapshot.find(condition, -1, 1000, 0).records().stream()
                    .map(stored -> RecordCodec.decodeBrief(stored.bytes()).id())
                    .toList());
  }

  List<SeriesPage.Series> series(String query, int limit) {
    SeriesRequest request = new SeriesRequest(query).limit(limit);
    List<SeriesPage.Series> series = new ArrayList<>();
    do {
      SeriesPage page = read(snapshot -> lookup.series(snapshot, request, ""));
      series.addAll(page.series());
      request.cursor(page.next());
    } while (request.cursor() != null);
    return series;
  }

  List<String> names(String query) {
    return series(query, 2).stream().map(SeriesPage.Series::name).toList();
  }

  @Override
  public void close() {
    engine.close();
  }

  private Document document(String text, List<SeriesEntry> entries) {
    TitleParts parts = new TitleParts("", text, List.of(), List.of(), List.of());
    Title title =
        new Title(
            text,
            text,
            FilingBasis.WHOLE,
            null,
            true,
            TitleKind.MAIN,
            null,
            null,
            parts,
            null,
            null,
            Provenance.NONE);
    CatalogRecord record =
        new CatalogRecord(
            text,
            RecordType.WORK,
            "bibframe",
            List.of(title),
            List.of(),
            List.of(),
            null,
            List.of(),
            languages.getOrDefault(text, List.of()),
            entries,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    Document document =
        new Document(text, Hashes.of(text) >>> 2, new byte[0], RecordCodec.encode(record));
    document.add(Fields.IS, "record");
    document.group(Hashes.of(text.split(" = ", -1)[0]));
    KEYS.add(document, record);
    return document;
  }
}
