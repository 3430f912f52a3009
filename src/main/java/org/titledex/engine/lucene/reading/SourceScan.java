package org.titledex.engine.lucene.reading;

import java.io.IOException;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Snapshot;
import org.titledex.engine.lucene.folder.LuceneLayout;
import org.titledex.engine.lucene.matching.SegmentHits;
import org.titledex.engine.lucene.matching.SegmentView;

/** Reads the sources of one segment's hits. */
final class SourceScan {
  /** From this many hits in a row on, it pays to unpack whole blocks of documents. */
  private static final int RUN = 8;

  private final SegmentHits hits;
  private @Nullable StoredFields single;
  private @Nullable StoredFields blocks;
  private int last = -1;
  private int run;

  SourceScan(SegmentHits hits) {
    this.hits = hits;
  }

  boolean advance() throws IOException {
    return hits.next();
  }

  Snapshot.KeptDocument current() throws IOException {
    SegmentView segment = hits.segment();
    int doc = hits.doc();
    run = doc - last <= 2 ? run + 1 : 0;
    last = doc;
    org.apache.lucene.document.Document stored = fields(segment).document(doc);
    BytesRef record = segment.rank(doc) == Long.MAX_VALUE ? null : segment.record(doc);
    return new Snapshot.KeptDocument(
        stored.get(LuceneLayout.ID), stored.getBinaryValue(LuceneLayout.SOURCE), record);
  }

  private StoredFields fields(SegmentView segment) throws IOException {
    if (run < RUN) {
      single = single == null ? segment.reader().storedFields() : single;
      return single;
    }
    blocks =
        blocks == null
            ? ((CodecReader) segment.reader()).getFieldsReader().getMergeInstance()
            : blocks;
    return blocks;
  }
}
