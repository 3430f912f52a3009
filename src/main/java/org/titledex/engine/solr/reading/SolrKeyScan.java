package org.titledex.engine.solr.reading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Field;
import org.titledex.engine.Keys;
import org.titledex.engine.Snapshot.ScannedKey;
import org.titledex.engine.solr.client.CollectionSearcher;
import org.titledex.engine.solr.layout.SolrLayout;
import org.titledex.engine.solr.reading.KeyHolders.ListedTerm;

/**
 * Lists keys in order, which no single Solr feature does. Its terms component starts anywhere at no
 * cost, but knows nothing of filters or deletions. A facet knows of both, but can start only at a
 * prefix and must walk all that lies between there and the place wanted.
 *
 * <p>So the keys under a prefix take one call, to a facet. But say that 20 keys are wanted from
 * {@code "harbour"} on, among French titles only:
 *
 * <ol>
 *   <li>The terms component gives the next 48 keys, up to {@code "harbours of kent"}. Looking them
 *       up under the filter leaves 3. Without a filter this step is nearly always enough.
 *   <li>A facet lists the French keys that start with {@code "harbour"}, what those 48 share, and
 *       come after {@code "harbours of kent"}.
 *   <li>While more are wanted, the prefix is halved: {@code "har"}, {@code "h"}, {@code ""}. So
 *       Solr walks a long way only when the keys that pass really are far apart.
 * </ol>
 */
final class SolrKeyScan {
  private static final int LOOKED_UP_AT_ONCE = 200;

  /** A longer regular expression could overflow Solr's stack. */
  private static final int LONGEST_BOUND = 200;

  /** Sorts after every key. */
  private static final String END = SolrLayout.MARK + "~";

  private final CollectionSearcher searcher;
  private final String name;
  private final @Nullable Object filter;
  private final int keys;
  private final KeyHolders holders;
  private final List<ScannedKey> filed = new ArrayList<>();
  private String last = "";

  SolrKeyScan(
      CollectionSearcher searcher,
      Field field,
      @Nullable Object filter,
      int keys,
      int recordsPerKey) {
    this.searcher = searcher;
    this.name = SolrLayout.name(field);
    this.filter = filter;
    this.keys = keys;
    holders = new KeyHolders(searcher, field, filter, recordsPerKey);
  }

  List<ScannedKey> between(BytesRef first, @Nullable BytesRef end) {
    String from = SolrLayout.key(first);
    String before = end == null ? END : SolrLayout.key(end);
    if (keys == 0 || from.compareTo(before) >= 0) {
      return filed;
    }
    if (first.length == 0 || (end != null && areAllUnder(first, end))) {
      goOnUnder(from, before);
      return filed;
    }
    int window = (int) Math.min(Integer.MAX_VALUE, 2L * keys + 8);
    List<ListedTerm> terms = terms(from, before, window);
    lookUp(terms);
    if (terms.size() == window) {
      int least = shared(from, before);
      for (int length = shared(terms.get(0).text(), last);
          length >= least && wanted() > 0;
          length = shorter(length, least)) {
        goOnUnder(last.substring(0, length), before);
      }
    }
    return filed;
  }

  /** Whether all keys from the first up to the end start with the first, as from "ab" to "ac". */
  private static boolean areAllUnder(BytesRef first, BytesRef end) {
    return StringHelper.startsWith(end, first) || end.equals(Keys.afterAllUnder(first));
  }

  private List<ListedTerm> terms(String from, String before, int limit) {
    Map<String, Object> parameters = new HashMap<>();
    parameters.put("terms.fl", name);
    parameters.put("terms.sort", "index");
    parameters.put("terms.lower", from);
    parameters.put("terms.upper", before);
    parameters.put("terms.limit", limit);
    return listed(searcher.terms(parameters).path("terms").path(name));
  }

  private void goOnUnder(String prefix, String before) {
    for (long limit = wanted(); wanted() > 0; limit *= 2) {
      // The last one that was filed may come again.
      int asked = (int) Math.min(Integer.MAX_VALUE / 2, last.isEmpty() ? limit : limit + 1);
      List<ListedTerm> terms = passing(prefix, asked);
      List<ListedTerm> fresh =
          terms.stream()
              .filter(term -> term.text().compareTo(last) > 0 && term.text().compareTo(before) < 0)
              .toList();
      if (holders.each() > 0) {
        lookUp(fresh);
      } else {
        for (ListedTerm term : fresh.subList(0, Math.min(fresh.size(), wanted()))) {
          filed.add(new ScannedKey(SolrLayout.keyOf(term.text()), term.atMost(), List.of()));
          last = term.text();
        }
      }
      if (terms.size() < asked || terms.get(asked - 1).text().compareTo(before) >= 0) {
        return;
      }
    }
  }

  /** The next terms under a prefix that a matching record has, with their exact counts. */
  private List<ListedTerm> passing(String prefix, int limit) {
    Map<String, Object> parameters = new HashMap<>(Map.of("rows", 0, "facet", true));
    parameters.put("facet.field", name);
    parameters.put("facet.method", "enum");
    parameters.put("facet.enum.cache.minDf", Integer.MAX_VALUE);
    parameters.put("facet.sort", "index");
    parameters.put("facet.mincount", 1);
    parameters.put("facet.prefix", prefix);
    parameters.put("facet.limit", limit);
    if (!last.isEmpty()) {
      parameters.put("facet.matches", notBefore(last));
    }
    JsonNode answer = searcher.select(filter == null ? "*:*" : filter, parameters);
    return listed(answer.at("/facet_counts/facet_fields").path(name));
  }

  /**
   * A regular expression for the terms that do not sort before the start of this one. For {@code
   * "cat"} it is {@code [d-~].*|c([b-~].*|a([u-~].*|t(.*)))}: at each letter a term is either past
   * it, or equal so far.
   */
  private static String notBefore(String term) {
    String bound = term.substring(0, Math.min(term.length(), LONGEST_BOUND));
    StringBuilder pattern = new StringBuilder();
    bound.chars().forEach(c -> pattern.append("[\\x%x-~].*|%c(?:".formatted(c + 1, c)));
    return pattern + ".*" + ")".repeat(bound.length());
  }

  /** Files those of the terms that a matching record has, until there are enough. */
  private void lookUp(List<ListedTerm> terms) {
    for (int start = 0; start < terms.size() && wanted() > 0; ) {
      // Without a filter nearly every key passes.
      int size = Math.min(LOOKED_UP_AT_ONCE, filter == null ? Math.max(8, wanted()) : terms.size());
      List<ListedTerm> some = terms.subList(start, Math.min(terms.size(), start + size));
      holders.of(some).stream()
          .filter(key -> key.count() > 0)
          .limit(wanted())
          .forEachOrdered(filed::add);
      start += some.size();
      last = some.get(some.size() - 1).text();
    }
  }

  private int wanted() {
    return keys - filed.size();
  }

  /** Solr lists terms as name, count, name, count. */
  private static List<ListedTerm> listed(JsonNode counts) {
    return IntStream.range(0, counts.size() / 2)
        .mapToObj(i -> new ListedTerm(counts.get(2 * i).asText(), counts.get(2 * i + 1).asLong()))
        .toList();
  }

  private static int shared(String a, String b) {
    int length = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    return length < 0 ? a.length() : length;
  }

  /** Long prefixes hold few keys, so they are halved; the shortest is never skipped. */
  private static int shorter(int length, int least) {
    return Math.min(length - 1, (length + least) / 2);
  }
}
