package org.titledex.engine.lucene.writing;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.ByteVectorValues;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FloatVectorValues;
import org.apache.lucene.index.LeafMetaData;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.TermVectors;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.KnnCollector;
import org.apache.lucene.search.SortedSetSelector;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.lucene.folder.LuceneLayout;

/** A draft as a segment in the order of rank, which Lucene can copy but not search. */
final class DraftReader extends LeafReader {
  private final IndexInput file;
  private final DraftFields fields;
  private final FieldInfos infos;
  private final long[] ranks;
  private final long[] groups;
  private final long[] places;

  /** The arrays have an entry for each document of the segment. */
  DraftReader(
      IndexInput file,
      Collection<FieldLog> logs,
      int[] order,
      long[] ranks,
      long[] groups,
      long[] places) {
    this.file = file;
    this.fields = new DraftFields(file, logs, order);
    this.infos = fields.infos();
    this.ranks = ranks;
    this.groups = groups;
    this.places = places;
  }

  static UnsupportedOperationException notForMerging() {
    return new UnsupportedOperationException("a draft can only be copied into a segment");
  }

  @Override
  public FieldInfos getFieldInfos() {
    return infos;
  }

  @Override
  public LeafMetaData getMetaData() {
    return new LeafMetaData(Version.LATEST.major, Version.LATEST, LuceneLayout.BY_RANK, false);
  }

  @Override
  public int maxDoc() {
    return ranks.length;
  }

  @Override
  public int numDocs() {
    return ranks.length;
  }

  @Override
  public @Nullable Terms terms(String field) {
    return fields.terms(field);
  }

  @Override
  public NumericDocValues getNumericDocValues(String field) {
    if (field.equals(LuceneLayout.RANK)) {
      return new DraftColumns.NumberColumn(ranks, ranks.length);
    }
    // Only records have a group, and they come first.
    long records = Arrays.stream(ranks).filter(rank -> rank < Long.MAX_VALUE).count();
    return new DraftColumns.NumberColumn(groups, (int) records);
  }

  @Override
  public BinaryDocValues getBinaryDocValues(String field) {
    return new DraftColumns.RecordColumn(file, places);
  }

  @Override
  public SortedDocValues getSortedDocValues(String field) throws IOException {
    return SortedSetSelector.wrap(getSortedSetDocValues(field), SortedSetSelector.Type.MIN);
  }

  @Override
  public SortedSetDocValues getSortedSetDocValues(String field) throws IOException {
    return new DraftColumns.TermColumn(fields.column(field));
  }

  @Override
  public StoredFields storedFields() {
    return new StoredFields() {
      @Override
      public void document(int doc, StoredFieldVisitor visitor) throws IOException {
        file.seek(places[doc]);
        file.skipBytes(file.readVInt());
        visitor.stringField(infos.fieldInfo(LuceneLayout.ID), file.readString());
        visitor.binaryField(infos.fieldInfo(LuceneLayout.SOURCE), file, file.readVInt());
      }
    };
  }

  // The rest is what a draft does not have.

  @Override
  public TermVectors termVectors() {
    return TermVectors.EMPTY;
  }

  @Override
  public @Nullable Bits getLiveDocs() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }

  @Override
  public void checkIntegrity() {}

  @Override
  protected void doClose() {}

  @Override
  @Deprecated
  public void document(int doc, StoredFieldVisitor visitor) {
    throw notForMerging();
  }

  @Override
  @Deprecated
  public Fields getTermVectors(int doc) {
    throw notForMerging();
  }

  @Override
  public SortedNumericDocValues getSortedNumericDocValues(String field) {
    throw notForMerging();
  }

  @Override
  public NumericDocValues getNormValues(String field) {
    throw notForMerging();
  }

  @Override
  public PointValues getPointValues(String field) {
    throw notForMerging();
  }

  @Override
  public FloatVectorValues getFloatVectorValues(String field) {
    throw notForMerging();
  }

  @Override
  public ByteVectorValues getByteVectorValues(String field) {
    throw notForMerging();
  }

  @Override
  public void searchNearestVectors(String field, float[] to, KnnCollector found, Bits among) {
    throw notForMerging();
  }

  @Override
  public void searchNearestVectors(String field, byte[] to, KnnCollector found, Bits among) {
    throw notForMerging();
  }
}
