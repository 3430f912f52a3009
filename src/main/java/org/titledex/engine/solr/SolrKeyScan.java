package org.titledex.engine.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot;
import org.titledex.engine.solr.client.CollectionSearcher;

/**
 * Lists keys in order, which no single Solr feature does. Its terms component starts anywhere at no
 * cost, but knows nothing of filters or deletions. A facet knows of both, but can start only at a
 * prefix and must walk all that lies between there and the place wanted.
 *
 * <p>Say that 20 keys are wanted from {@code "harbour"} on, among French titles only:
 *
 * <ol>
 *   <li>The terms component gives the next 48 keys, up to {@code "harbours of kent"}. Looking them
 *       up under the filter leaves 3. Without a filter this step is nearly always enough.
 *   <li>A facet lists the French keys that start with {@code "harbour"}, what those 48 share, and
 *       come after {@code "harbours of kent"}. They are looked up too.
 *   <li>While more are wanted, the prefix is halved: {@code "har"}, {@code "h"}, {@code ""}. So
 *       Solr walks a long way only when the keys that pass really are far apart.
 * </ol>
 */
final class SolrKeyScan {
  private static final int LOOKED_UP_AT_ONCE = 200;

  /** A longer regular expression could overflow Solr's stack. */
  private static final int LONGEST_BOUND = 200;

  private final CollectionSearcher searcher;
  private final Field field;
  private final String name;
  private final @Nullable Object filter;
  private final int keys;
  private final int recordsPerKey;
  private final List<Snapshot.ScannedKey> filed = new ArrayList<>();
  private String last = "";

  SolrKeyScan(
      CollectionSearcher searcher,
      Field field,
      @Nullable Condition filter,
      int keys,
      int recordsPerKey) {
    this.searcher = searcher;
    this.field = field;
    this.name = SolrLayout.name(field);
    this.filter = filter == null ? null : SolrQueries.of(filter);
    this.keys = keys;
    this.recordsPerKey = recordsPerKey;
  }

  List<Snapshot.ScannedKey> between(String from, String before) {
    if (keys == 0 || from.compareTo(before) >= 0) {
      return filed;
    }
    int window = (int) Math.min(Integer.MAX_VALUE, 2L * keys + 8);
    List<String> terms = terms(from, before, window);
    lookUp(terms);
    if (terms.size() == window) {
      int least = shared(from, before);
      for (int length = shared(terms.get(0), last);
          length >= least && wanted() > 0;
          length = shorter(length, least)) {
        goOnUnder(last.substring(0, length), before);
      }
    }
    return filed;
  }

  private List<String> terms(String from, String before, int limit) {
    JsonNode answer =
        searcher.select(
            "-*:*",
            Map.of(
                "rows",
                0,
                "terms",
                true,
                "terms.fl",
                name,
                "terms.sort",
                "index",
                "terms.lower",
                from,
                "terms.upper",
                before,
                "terms.limit",
                limit));
    return names(answer.path("terms").path(name));
  }

  private void goOnUnder(String prefix, String before) {
    for (int limit = wanted(); wanted() > 0; limit *= 2) {
      JsonNode answer =
          searcher.select(
              filter == null ? "*:*" : filter,
              Map.of(
                  "rows",
                  0,
                  "facet",
                  true,
                  "facet.field",
                  name,
                  "facet.method",
                  "enum",
                  "facet.enum.cache.minDf",
                  Integer.MAX_VALUE,
                  "facet.sort",
                  "index",
                  "facet.mincount",
                  1,
                  "facet.prefix",
                  prefix,
                  "facet.matches",
                  notBefore(last),
                  "facet.limit",
                  limit + 1));
      List<String> terms = names(answer.path("facet_counts").path("facet_fields").path(name));
      lookUp(
          terms.stream()
              .filter(term -> term.compareTo(last) > 0 && term.compareTo(before) < 0)
              .toList());
      if (terms.size() <= limit || terms.get(limit).compareTo(before) >= 0) {
        return;
      }
    }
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
  private void lookUp(List<String> terms) {
    for (int start = 0; start < terms.size() && wanted() > 0; ) {
      // Without a filter nearly every key passes.
      int size = Math.min(LOOKED_UP_AT_ONCE, filter == null ? Math.max(8, wanted()) : terms.size());
      List<String> some = terms.subList(start, Math.min(terms.size(), start + size));
      Object among = SolrQueries.terms(field, some);
      Object query = filter == null ? among : SolrQueries.bool("must", List.of(among, filter));
      (recordsPerKey == 0 ? counted(query, some) : withRecords(query, some))
          .filter(key -> key.count() > 0)
          .limit(wanted())
          .forEachOrdered(filed::add);
      start += some.size();
      last = some.get(some.size() - 1);
    }
  }

  private Stream<Snapshot.ScannedKey> counted(Object query, List<String> terms) {
    JsonNode counts =
        searcher
            .select(
                query,
                Map.of(
                    "rows",
                    0,
                    "facet",
                    true,
                    "facet.query",
                    terms.stream().map(this::having).toList()))
            .path("facet_counts")
            .path("facet_queries");
    return terms.stream()
        .map(
            term ->
                new Snapshot.ScannedKey(
                    SolrLayout.keyOf(term), counts.path(having(term)).asLong(), List.of()));
  }

  private Stream<Snapshot.ScannedKey> withRecords(Object query, List<String> terms) {
    JsonNode groups =
        searcher
            .select(
                query,
                Map.of(
                    "group",
                    true,
                    "group.query",
                    terms.stream().map(this::having).toList(),
                    "group.limit",
                    recordsPerKey,
                    "sort",
                    "rank asc",
                    "fl",
                    FetchedRecord.FIELDS))
            .path("grouped");
    return terms.stream()
        .map(
            term -> {
              JsonNode found = groups.path(having(term)).path("doclist");
              return new Snapshot.ScannedKey(
                  SolrLayout.keyOf(term),
                  found.path("numFound").asLong(),
                  FetchedRecord.all(found.path("docs"), null));
            });
  }

  private String having(String term) {
    return "{!term f=" + name + "}" + term;
  }

  private int wanted() {
    return keys - filed.size();
  }

  /** Solr lists terms as name, count, name, count. */
  private static List<String> names(JsonNode counts) {
    return IntStream.range(0, counts.size() / 2).mapToObj(i -> counts.get(2 * i).asText()).toList();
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
