package org.titledex.engine.solr;

import java.util.List;
import java.util.StringJoiner;
import org.apache.lucene.util.BytesRef;

/**
 * Asks for every word near another. Solr's fuzzy query keeps only the 50 nearest words of each
 * shard, which would lose matches of a short word, so those are spelt out as a regular expression.
 */
final class NearWords {
  /** The expression grows with the cube of the length; a longer word has few neighbours. */
  private static final int LONGEST_SPELT_OUT = 12;

  private NearWords() {}

  /** A query for Solr's standard parser, to follow the name of a field. */
  static String within(int edits, String word) {
    List<String> letters =
        new BytesRef(word).utf8ToString().codePoints().mapToObj(NearWords::escaped).toList();
    return letters.size() > LONGEST_SPELT_OUT
        ? SolrQueries.literal(SolrLayout.word(word)) + "~" + edits
        : "/" + SolrLayout.MARK + "(" + near(letters, edits) + ")/";
  }

  private static String near(List<String> letters, int edits) {
    if (edits == 0 || letters.isEmpty()) {
      return String.join("", letters) + ".?".repeat(edits);
    }
    List<String> rest = letters.subList(1, letters.size());
    StringJoiner ways = new StringJoiner("|", "(", ")");
    ways.add(letters.get(0) + near(rest, edits));
    ways.add("." + near(letters, edits - 1));
    ways.add(".?" + near(rest, edits - 1));
    if (!rest.isEmpty()) {
      ways.add(rest.get(0) + letters.get(0) + near(rest.subList(1, rest.size()), edits - 1));
    }
    return ways.toString();
  }

  private static String escaped(int letter) {
    return (letter < 128 && !Character.isLetterOrDigit(letter) ? "\\" : "")
        + Character.toString(letter);
  }
}
