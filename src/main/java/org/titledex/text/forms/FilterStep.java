package org.titledex.text.forms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.jspecify.annotations.Nullable;

/** Passes single words through one of Lucene's filters. Thread-safe. */
final class FilterStep implements UnaryOperator<String> {
  @SuppressWarnings("ThreadLocalUsage") // Each step has a filter of its own.
  private final ThreadLocal<WordFeed> feeds;

  FilterStep(UnaryOperator<TokenStream> filter) {
    feeds = ThreadLocal.withInitial(() -> new WordFeed(filter));
  }

  @Override
  public String apply(String word) {
    return feeds.get().pass(word);
  }

  /** Gives its filter one word at a time. */
  private static final class WordFeed extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final TokenStream filtered;
    private @Nullable String next;

    WordFeed(UnaryOperator<TokenStream> filter) {
      filtered = filter.apply(this);
    }

    String pass(String word) {
      next = word;
      try {
        filtered.reset();
        return filtered.incrementToken() ? term.toString() : word;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public boolean incrementToken() {
      if (next == null) {
        return false;
      }
      term.setEmpty().append(next);
      next = null;
      return true;
    }
  }
}
