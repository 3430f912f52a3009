package org.titledex.engine.lucene.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.engine.Samples.WORD;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.engine.Condition;
import org.titledex.engine.Deadline;
import org.titledex.engine.Document;
import org.titledex.engine.Engine;
import org.titledex.engine.Samples;
import org.titledex.engine.lucene.LuceneEngine;
import org.titledex.engine.lucene.folder.IndexFolder;
import org.titledex.engine.lucene.folder.LatestCommit;
import org.titledex.engine.lucene.folder.OpenCommit;

class CommonListsTest {
  private static final int WORDS = 100;
  private static final int EACH = 20;

  @Test
  void aWordInDemandComesInAndStaysThoughOthersCameFirst(@TempDir Path folder) throws IOException {
    try (Engine engine = new LuceneEngine(folder)) {
      Samples.write(
          engine,
          true,
          IntStream.range(0, WORDS * EACH)
              .mapToObj(number -> Samples.record("r" + number, number, "w" + number % WORDS))
              .toArray(Document[]::new));
    }
    try (LatestCommit latest = new LatestCommit(new IndexFolder(folder))) {
      OpenCommit commit = latest.acquire();
      CommonLists lists = new CommonLists(1, 4000);
      for (int word = 1; word < WORDS; word++) {
        for (int asked : List.of(word, word, word < WORDS / 2 ? word : 0)) {
          assertThat(documentsWith(asked, lists, commit))
              .isEqualTo(IntStream.range(0, EACH).mapToObj(i -> i * WORDS + asked).toList());
        }
      }
      commit.release();
      assertThat(IntStream.range(0, WORDS).filter(word -> lists.isCommon(lookup(word).key())))
          .contains(0)
          .doesNotContain(1)
          .hasSizeLessThan(WORDS / 4);
    }
  }

  private static TermLookup lookup(int word) {
    return new TermLookup(Condition.has(WORD, List.of("w" + word)));
  }

  private static List<Integer> documentsWith(int word, CommonLists lists, OpenCommit commit)
      throws IOException {
    ConditionMatcher matcher = lists.through(lookup(word).key(), lookup(word));
    List<Integer> docs = new ArrayList<>();
    for (SegmentHits hits : SegmentHits.of(matcher, SegmentView.all(commit, Deadline.NONE))) {
      while (hits.next()) {
        docs.add(hits.doc());
      }
    }
    return docs;
  }
}
