package org.titledex.engine.lucene.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.engine.Samples.FACET;
import static org.titledex.engine.Samples.KEY;
import static org.titledex.engine.Samples.ORDER;
import static org.titledex.engine.Samples.TEXT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.engine.Document;
import org.titledex.engine.lucene.folder.LuceneLayout;

class SegmentDraftsTest {
  @TempDir Path scratch;
  private final Random random = new Random(1);

  @Test
  void draftsThatOutgrowTheirPagesAndTheirHeapBecomeSoundSegmentsWithEveryKey() throws IOException {
    Map<String, Set<BytesRef>> keys = new HashMap<>();
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer =
            new IndexWriter(directory, new IndexWriterConfig().setIndexSort(LuceneLayout.BY_RANK));
        SegmentDrafts drafts = new SegmentDrafts(writer, scratch, 0)) {
      for (int i = 0; i < 3000; i++) {
        Document document = document("d" + i);
        keys.put(document.id(), new TreeSet<>(document.terms().get(KEY)));
        drafts.add(document);
      }
      drafts.finish();
    }
    assertThat(scratch).isEmptyDirectory();
    try (CheckIndex check = new CheckIndex(directory)) {
      CheckIndex.Status status = check.checkIndex();
      assertThat(status.clean).isTrue();
      assertThat(status.numSegments).isBetween(2, 9);
    }
    assertThat(keysIn(directory)).isEqualTo(keys);
  }

  private Document document(String id) {
    byte[] bytes = id.getBytes(UTF_8);
    boolean record = random.nextInt(4) > 0;
    Document document =
        record
            ? new Document(id, random.nextLong() >>> 1, bytes, bytes)
            : new Document(id, Long.MAX_VALUE, bytes, null);
    for (int i = 0; i < 20; i++) {
      document.add(KEY, key());
    }
    if (record) {
      document.add(ORDER, key());
      random.ints(3, 0, 5).forEach(value -> document.add(FACET, "v" + value));
      document.addPhrase(TEXT, List.of("eel", id, "eel"));
    }
    return document;
  }

  /** Long shared starts, zeros and keys that are the start of others are what a sort gets wrong. */
  private BytesRef key() {
    byte[] key = new byte[random.nextInt(200)];
    for (int i = random.nextInt(key.length + 1); i < key.length; i++) {
      key[i] = (byte) (random.nextInt(3) - 1);
    }
    return new BytesRef(key);
  }

  private static Map<String, Set<BytesRef>> keysIn(Directory directory) throws IOException {
    Map<String, Set<BytesRef>> keys = new HashMap<>();
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      for (LeafReaderContext leaf : reader.leaves()) {
        LeafReader segment = leaf.reader();
        String[] ids = new String[segment.maxDoc()];
        for (int doc = 0; doc < ids.length; doc++) {
          ids[doc] = segment.storedFields().document(doc).get(LuceneLayout.ID);
        }
        TermsEnum terms = segment.terms(KEY.name()).iterator();
        while (terms.next() != null) {
          PostingsEnum docs = terms.postings(null);
          while (docs.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
            keys.computeIfAbsent(ids[docs.docID()], id -> new TreeSet<>())
                .add(BytesRef.deepCopyOf(terms.term()));
          }
        }
      }
    }
    return keys;
  }
}
