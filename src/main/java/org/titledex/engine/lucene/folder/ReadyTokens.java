package org.titledex.engine.lucene.folder;

import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** Hands Lucene terms, or runs of words, that need no analysis. */
final class ReadyTokens extends TokenStream {
  private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
  private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
  private final BytesRefBuilder word = new BytesRefBuilder();
  private List<BytesRef> terms = List.of();
  private List<List<String>> runs = List.of();
  private int run;
  private int next;

  void fill(List<BytesRef> terms, List<List<String>> runs) {
    this.terms = terms;
    this.runs = runs;
    run = 0;
    next = 0;
  }

  @Override
  public boolean incrementToken() {
    if (next < terms.size()) {
      step.setPositionIncrement(1);
      term.setBytesRef(terms.get(next++));
      return true;
    }
    for (; run < runs.size(); run++, next = 0) {
      List<String> words = runs.get(run);
      if (next < words.size()) {
        // The gap before each run keeps a phrase from matching across two.
        step.setPositionIncrement(next == 0 ? 2 : 1);
        word.copyChars(words.get(next++));
        term.setBytesRef(word.get());
        return true;
      }
    }
    return false;
  }
}
