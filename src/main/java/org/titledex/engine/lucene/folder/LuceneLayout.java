package org.titledex.engine.lucene.folder;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Document;
import org.titledex.engine.Field;

/** How a document lies in Lucene. The engine's own fields have names that no other field can. */
public final class LuceneLayout {
  public static final String RANK = "#rank";
  public static final String GROUP = "#group";
  public static final String RECORD = "#record";
  public static final String ID = "#id";
  public static final String SOURCE = "#source";
  public static final Sort BY_RANK = new Sort(new SortField(RANK, SortField.Type.LONG));

  private static final FieldType TERMS = indexed(IndexOptions.DOCS);
  private static final FieldType PHRASES = indexed(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);

  private LuceneLayout() {}

  /** The name of the column from which a facet's values are counted. */
  public static String column(Field facet) {
    return "#" + facet.name() + "#values";
  }

  public static List<IndexableField> of(Document document) {
    List<IndexableField> fields = new ArrayList<>(16 + document.terms().size());
    byte[] record = document.record();
    fields.add(new NumericDocValuesField(RANK, document.rank()));
    // A column with a value for every document is the quickest to read.
    fields.add(
        new BinaryDocValuesField(RECORD, record == null ? new BytesRef() : new BytesRef(record)));
    fields.add(new StoredField(ID, document.id()));
    fields.add(new StoredField(SOURCE, document.source()));
    fields.add(new ReadyField(Document.ID, List.of(new BytesRef(document.id())), List.of()));
    if (record != null) {
      fields.add(new NumericDocValuesField(GROUP, document.group()));
      fields.add(
          new ReadyField(Document.GROUP, List.of(Document.groupKey(document.group())), List.of()));
    }
    document
        .terms()
        .forEach(
            (field, values) -> {
              if (field.kind() == Field.FieldKind.SORT) {
                fields.add(new SortedDocValuesField(field.name(), values.get(0)));
                return;
              }
              fields.add(new ReadyField(field, values, List.of()));
              if (field.kind() == Field.FieldKind.FACET) {
                String column = column(field);
                values.forEach(value -> fields.add(new SortedSetDocValuesField(column, value)));
              }
            });
    document.phrases().forEach((field, runs) -> fields.add(new ReadyField(field, List.of(), runs)));
    return fields;
  }

  private static FieldType indexed(IndexOptions options) {
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    type.setOmitNorms(true);
    type.freeze();
    return type;
  }

  /** All the values of one field, fed through the stream that Lucene keeps for that field. */
  private static final class ReadyField extends org.apache.lucene.document.Field {
    private final List<BytesRef> terms;
    private final List<List<String>> runs;

    ReadyField(Field field, List<BytesRef> terms, List<List<String>> runs) {
      super(field.name(), field.kind() == Field.FieldKind.PHRASES ? PHRASES : TERMS);
      this.terms = terms;
      this.runs = runs;
    }

    @Override
    public TokenStream tokenStream(Analyzer unused, @Nullable TokenStream reuse) {
      ReadyTokens tokens = reuse instanceof ReadyTokens kept ? kept : new ReadyTokens();
      tokens.fill(terms, runs);
      return tokens;
    }
  }
}
