package org.titledex.search;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Engine;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.engine.lucene.LuceneEngine;
import org.titledex.index.Fields;
import org.titledex.index.Headings;
import org.titledex.index.codec.RecordCodec;
import org.titledex.model.Alphabet;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowseRequest;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Provenance;
import org.titledex.model.RecordType;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.model.TitleParts;
import org.titledex.numbering.Numberings;
import org.titledex.numbering.PartNumbers;
import org.titledex.rules.Rules;
import org.titledex.search.browse.Browse;
import org.titledex.text.Languages;
import org.titledex.text.filing.Filing;
import org.titledex.text.filing.FilingKeys;
import org.titledex.text.folding.Letters;

/** A real index of nothing but titles, to browse. */
public final class Shelf implements AutoCloseable {
  private static final Field GROUP = new Field("group", Field.FieldKind.TERMS);
  private static final Filing FILING = new Filing(Rules.bundled(), new Languages(Rules.bundled()));

  private static final Letters LETTERS = new Letters(Rules.bundled());
  private static final PartNumbers PART_NUMBERS = new PartNumbers(new Numberings(Rules.bundled()));

  public final Headings headings;
  public final Snapshot snapshot;
  private final Browse browse;
  private final Engine engine;

  /**
   * Indexes records numbered from 0, each given as its titles joined by " = ". A title may end in
   * "@" and its language, and then in "@" and its reading. A part follows ". Part" or ".|".
   */
  public Shelf(Path folder, List<String> records, String... locales) {
    FilingKeys keys = new FilingKeys(List.of(locales), LETTERS, PART_NUMBERS::inFigures);
    headings = new Headings(keys);
    browse = new Browse(headings, keys, FILING);
    engine = new LuceneEngine(folder);
    try (Transaction transaction = engine.begin(true, Duration.ZERO)) {
      for (int i = 0; i < records.size(); i++) {
        transaction.put(document(i, records.get(i)));
      }
      transaction.commit(Map.of("records", Integer.toString(records.size())));
    }
    snapshot = engine.snapshot(Duration.ofMinutes(10));
  }

  /** Matches the records whose number is a multiple of 2, or of 50. */
  public static Condition every(int step) {
    return Condition.has(GROUP, List.of(Integer.toString(step)));
  }

  public BrowsePage page(BrowseRequest request) {
    return page(request, null);
  }

  public BrowsePage page(BrowseRequest request, @Nullable Condition filter) {
    return browse.page(snapshot, request, filter, "shelf");
  }

  public Alphabet alphabet(@Nullable String locale) {
    return browse.alphabet(snapshot, locale);
  }

  @Override
  public void close() {
    snapshot.close();
    engine.close();
  }

  private Document document(int number, String titles) {
    List<Title> all = new ArrayList<>();
    for (String title : titles.split(" = ", -1)) {
      all.add(title(title, all.isEmpty()));
    }
    CatalogRecord record =
        new CatalogRecord(
            Integer.toString(number),
            RecordType.WORK,
            "bibframe",
            all,
            List.of(),
            List.of(),
            null,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    Document document = new Document(record.id(), number, new byte[0], RecordCodec.encode(record));
    document.add(Fields.IS, "record");
    IntStream.of(2, 50)
        .filter(step -> number % step == 0)
        .forEach(step -> document.add(GROUP, Integer.toString(step)));
    headings.add(document, record);
    return document;
  }

  private static Title title(String tagged, boolean preferred) {
    String[] textAndLanguage = tagged.split("@", -1);
    String language = textAndLanguage.length > 1 ? textAndLanguage[1] : null;
    Filing.Filed filed =
        FILING.file(
            textAndLanguage[0].replace(".|", ". "),
            new Filing.Hints(null, List.of(), null, language, List.of()));
    String main =
        textAndLanguage[0].contains(".|")
            ? textAndLanguage[0].split("\\.\\|", -1)[0]
            : filed.filing().split(" : |\\. Part", -1)[0];
    return new Title(
        filed.text(),
        filed.filing(),
        filed.basis(),
        language,
        preferred,
        preferred ? TitleKind.MAIN : TitleKind.VARIANT,
        null,
        null,
        new TitleParts(filed.nonSort(), main, List.of(), List.of(), List.of()),
        null,
        null,
        Provenance.NONE,
        textAndLanguage.length > 2 ? textAndLanguage[2] : null);
  }
}
