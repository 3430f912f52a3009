package org.titledex.engine.lucene.writing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.index.VectorEncoding;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.store.IndexInput;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Field;
import org.titledex.engine.lucene.folder.LuceneLayout;

/** The Lucene fields of a draft. Each is sorted when it is asked for, and one at most is held. */
final class DraftFields {
  private final IndexInput file;
  private final int[] order;
  private final Map<String, FieldLog> logs = new HashMap<>();
  private final List<FieldInfo> infos = new ArrayList<>();
  private String heldName = "";
  private @Nullable FieldValues held;

  DraftFields(IndexInput file, Collection<FieldLog> all, int[] order) {
    this.file = file;
    this.order = order;
    declare(LuceneLayout.RANK, IndexOptions.NONE, DocValuesType.NUMERIC);
    declare(LuceneLayout.GROUP, IndexOptions.NONE, DocValuesType.NUMERIC);
    declare(LuceneLayout.RECORD, IndexOptions.NONE, DocValuesType.BINARY);
    declare(LuceneLayout.ID, IndexOptions.NONE, DocValuesType.NONE);
    declare(LuceneLayout.SOURCE, IndexOptions.NONE, DocValuesType.NONE);
    for (FieldLog log : all) {
      Field field = log.field();
      logs.put(field.name(), log);
      switch (field.kind()) {
        case SORT -> declare(field.name(), IndexOptions.NONE, DocValuesType.SORTED);
        case PHRASES ->
            declare(field.name(), IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, DocValuesType.NONE);
        default -> declare(field.name(), IndexOptions.DOCS, DocValuesType.NONE);
      }
      if (field.kind() == Field.FieldKind.FACET) {
        logs.put(LuceneLayout.column(field), log);
        declare(LuceneLayout.column(field), IndexOptions.NONE, DocValuesType.SORTED_SET);
      }
    }
  }

  FieldInfos infos() {
    return new FieldInfos(infos.toArray(FieldInfo[]::new));
  }

  /** Lucene goes through a column several times before it turns to the next. */
  FieldValues column(String name) throws IOException {
    if (held == null || !heldName.equals(name)) {
      held = null;
      held = new FieldValues(requireNonNull(logs.get(name)), file, order);
      heldName = name;
    }
    return held;
  }

  @Nullable Terms terms(String name) {
    FieldLog log = logs.get(name);
    return log == null ? null : new LoggedTerms(log);
  }

  private void declare(String name, IndexOptions options, DocValuesType column) {
    infos.add(
        new FieldInfo(
            name,
            infos.size(),
            /* storeTermVector= */ false,
            /* omitNorms= */ options != IndexOptions.NONE,
            /* storePayloads= */ false,
            options,
            column,
            /* dvGen= */ -1,
            new HashMap<>(),
            /* pointDimensionCount= */ 0,
            /* pointIndexDimensionCount= */ 0,
            /* pointNumBytes= */ 0,
            /* vectorDimension= */ 0,
            VectorEncoding.FLOAT32,
            VectorSimilarityFunction.EUCLIDEAN,
            /* softDeletesField= */ false,
            /* isParentField= */ false));
  }

  /** Lucene keeps these until the segment is written, so they hold nothing. */
  private final class LoggedTerms extends Terms {
    private final FieldLog log;

    LoggedTerms(FieldLog log) {
      this.log = log;
    }

    @Override
    public TermsEnum iterator() throws IOException {
      return new FieldPostings(new FieldValues(log, file, order));
    }

    @Override
    public boolean hasFreqs() {
      return log.holdsPhrases();
    }

    @Override
    public boolean hasPositions() {
      return log.holdsPhrases();
    }

    @Override
    public boolean hasOffsets() {
      return false;
    }

    @Override
    public boolean hasPayloads() {
      return false;
    }

    @Override
    public long size() {
      return -1;
    }

    @Override
    public long getSumTotalTermFreq() {
      throw DraftReader.notForMerging();
    }

    @Override
    public long getSumDocFreq() {
      throw DraftReader.notForMerging();
    }

    @Override
    public int getDocCount() {
      throw DraftReader.notForMerging();
    }
  }
}
