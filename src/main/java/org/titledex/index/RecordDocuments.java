package org.titledex.index;

import java.util.List;
import org.titledex.engine.Document;
import org.titledex.engine.Field;
import org.titledex.engine.Keys;
import org.titledex.index.codec.RecordCodec;
import org.titledex.index.works.WorkKeys;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Identifier;
import org.titledex.model.Link;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Title;
import org.titledex.text.Languages;
import org.titledex.text.forms.Analysis;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.Form;
import org.titledex.text.words.Wording.Word;

/**
 * Makes the document of a record: its stored form, and every term and key that finds it.
 * Thread-safe.
 */
public final class RecordDocuments {
  private static final int LONGEST_FACET = 300;

  private final Analysis analysis;
  private final Headings headings;
  private final SeriesKeys seriesKeys;
  private final WorkKeys workKeys;

  RecordDocuments(Analysis analysis, Headings headings, SeriesKeys seriesKeys, WorkKeys workKeys) {
    this.analysis = analysis;
    this.headings = headings;
    this.seriesKeys = seriesKeys;
    this.workKeys = workKeys;
  }

  /** The document for the description with this id, at which a record is rooted. */
  public Document of(String id, byte[] source, CatalogRecord record) {
    Document document =
        new Document(id, StandingOrder.rank(id, record), source, RecordCodec.encode(record));
    document.group(workKeys.of(record));
    document.add(Fields.IS, Fields.RECORD);
    document.add(Fields.TITLE_COUNT, Integer.toString(record.titles().size()));
    addTitles(document, record);
    addContext(document, record);
    addNumbers(document, record);
    addFilters(document, record);
    headings.add(document, record);
    seriesKeys.add(document, record);
    return document;
  }

  private void addTitles(Document document, CatalogRecord record) {
    TitleTerms titleTerms = new TitleTerms(analysis, document, StandingOrder.demand(record) > 0);
    for (Title title : record.titles()) {
      TitleWords words = TitleWords.of(title, record, analysis);
      addWords(
          document, TitleWords.isCited(title) ? Fields.CONTEXT : Fields.TITLE, words.wording());
      titleTerms.add(words);
    }
  }

  private void addContext(Document document, CatalogRecord record) {
    for (String name : ContextTexts.creators(record)) {
      addWords(document, Fields.CONTEXT, analysis.ofName(name));
    }
    for (String series : ContextTexts.series(record)) {
      addWords(document, Fields.CONTEXT, analysis.ofName(series));
    }
    for (String description : ContextTexts.descriptions(record)) {
      addWords(document, Fields.CONTEXT, analysis.ofTitle(description, null, record.languages()));
    }
    for (int year : record.years()) {
      document.add(Fields.WORD, Integer.toString(year));
    }
  }

  private static void addWords(Document document, Field phrases, Wording wording) {
    for (Word word : wording.words()) {
      document.add(Fields.WORD, word.folded());
    }
    for (Form form : wording.forms()) {
      document.add(Fields.WORD, form.term());
    }
    if (!wording.words().isEmpty()) {
      for (List<String> run : TitleWords.runs(wording, 0, wording.words().size())) {
        document.addPhrase(phrases, run);
      }
    }
  }

  private static void addNumbers(Document document, CatalogRecord record) {
    for (Identifier identifier : record.identifiers()) {
      StandardNumbers.keysOf(identifier).forEach(key -> document.add(Fields.NUMBER, key));
    }
    for (SeriesEntry entry : record.series()) {
      if (entry.issn() != null) {
        StandardNumbers.formsOf(entry.issn())
            .forEach(form -> document.add(Fields.NUMBER, StandardNumbers.seriesKey(form)));
      }
    }
  }

  private static void addFilters(Document document, CatalogRecord record) {
    document.add(Fields.TYPE, record.type().toString());
    for (String format : record.formats()) {
      document.add(Fields.FORMAT, format);
    }
    document.add(Fields.MODEL, record.model());
    for (String language : record.languages()) {
      document.add(Fields.LANGUAGE, Languages.primary(language));
    }
    for (Title title : record.titles()) {
      document.add(Fields.KIND, title.kind().toString());
    }
    for (SeriesEntry entry : record.series()) {
      String name = entry.authorizedName() == null ? entry.name() : entry.authorizedName();
      if (!name.isEmpty() && name.length() <= LONGEST_FACET) {
        document.add(Fields.SERIES, name);
      }
    }
    record.shownAt().forEach(event -> document.add(Fields.SHOWN_AT, Keys.hashed(event)));
    for (Link link : record.links()) {
      if (link.rel() == Link.Rel.PART_OF) {
        document.add(Fields.PART_OF, Keys.hashed(link.id()));
      }
    }
    addYear(document, record);
  }

  private static void addYear(Document document, CatalogRecord record) {
    if (record.years().isEmpty()) {
      document.add(Fields.NEWEST, Fields.yearKey(Integer.MAX_VALUE));
      document.add(Fields.OLDEST, Fields.yearKey(Integer.MAX_VALUE));
      return;
    }
    int year =
        Math.max(-Fields.FURTHEST_YEAR, Math.min(Fields.FURTHEST_YEAR, record.years().get(0)));
    document.add(Fields.YEAR, Fields.yearKey(year));
    document.add(Fields.DECADE, Integer.toString(Math.floorDiv(year, 10) * 10));
    document.add(Fields.NEWEST, Fields.yearKey(-year));
    document.add(Fields.OLDEST, Fields.yearKey(year));
  }
}
