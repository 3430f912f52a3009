package org.titledex.text.forms;

import com.carrotsearch.randomizedtesting.annotations.Seed;
import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.words.WordAnalyzer;

/** Every analyzer under Lucene's own checks of offsets, reuse and threads. */
@Seed("5EED")
public class AnalyzersTest extends BaseTokenStreamTestCase {
  public void testOffsets() throws IOException {
    try (Analyzer words = new WordAnalyzer(Rules.bundled())) {
      assertAnalyzesTo(
          words,
          "D'Été C++ 圖書",
          new String[] {"d", "ete", "c++", "图", "书"},
          new int[] {0, 2, 6, 10, 11},
          new int[] {1, 5, 9, 11, 12});
    }
  }

  public void testWordsOfRandomText() throws IOException {
    try (Analyzer words = new WordAnalyzer(Rules.bundled())) {
      checkRandomData(random(), words, 2000);
      checkRandomData(random(), words, 20, 8192);
    }
  }

  public void testStemsOfRandomText() throws IOException {
    for (Row row : Rules.bundled().rows("analyzers/stemmers.txt")) {
      try (Analyzer stemmer = new Stemmer(row)) {
        checkRandomData(random(), stemmer, 100);
      }
    }
  }
}
