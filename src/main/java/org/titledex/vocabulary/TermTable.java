package org.titledex.vocabulary;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;

/** What each term of one sort means. A library's own files may overrule the bundled ones. */
final class TermTable<T> {
  private final Map<String, T> meanings = new HashMap<>();
  private final Set<String> local = new HashSet<>();

  private int longest;

  /** Defines terms. All bundled lines must come before the first local one. */
  void define(List<String> terms, T meaning, Row row, boolean isLocal) {
    for (String term : terms) {
      longest = Math.max(longest, term.length());
      T earlier = meanings.put(term, meaning);
      boolean overrules = isLocal && local.add(term);
      if (earlier != null && !earlier.equals(meaning) && !overrules) {
        throw row.fault(term + " has another meaning in this folder; a term can have only one");
      }
    }
  }

  @Nullable T get(String term) {
    return meanings.get(term);
  }

  /** The length of its longest term. */
  int longest() {
    return longest;
  }

  Map<String, T> all() {
    return Collections.unmodifiableMap(meanings);
  }
}
