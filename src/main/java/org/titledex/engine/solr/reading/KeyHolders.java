package org.titledex.engine.solr.reading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Field;
import org.titledex.engine.Snapshot.Found;
import org.titledex.engine.Snapshot.ScannedKey;
import org.titledex.engine.StoredRecord;
import org.titledex.engine.solr.client.CollectionSearcher;
import org.titledex.engine.solr.layout.SolrLayout;
import org.titledex.engine.solr.layout.SolrQueries;

/**
 * Looks up some keys in one call: how many records that pass a filter have each, and the first of
 * them.
 *
 * <p>Most keys have few records, and fetching them all takes half the time of Solr's grouping. Keys
 * are not stored, so each is given a bit, and a record's score says which it has:
 *
 * <pre>
 *   harbour^=1 harbours^=2 hardy^=4      a record that scores 5 has the first and the third
 * </pre>
 */
record KeyHolders(CollectionSearcher searcher, Field field, @Nullable Object filter, int each) {
  /** A key as Solr writes it, and a number of records that it has no more than. */
  record ListedTerm(String text, long atMost) {}

  /** Fetching so many records only to drop them costs about what grouping does. */
  private static final int MOST_UNWANTED = 100;

  /** The bits that a float holds exactly. */
  private static final int BITS = 24;

  /** Each of these keys in turn, even if no record has it. */
  List<ScannedKey> of(List<ListedTerm> listed) {
    List<String> terms = listed.stream().map(ListedTerm::text).toList();
    Object among = SolrQueries.terms(field, terms);
    Object query = filter == null ? among : SolrQueries.bool("must", List.of(among, filter));
    List<Found> found = null;
    if (each == 0) {
      found = counted(query, terms);
    } else if (listed.stream().mapToLong(term -> Math.max(0, term.atMost() - each)).sum()
        <= MOST_UNWANTED) {
      found = fetched(query, terms, listed.stream().mapToLong(ListedTerm::atMost).sum());
    }
    if (found == null) {
      found =
          SolrPages.ofEach(
              searcher, terms.stream().<Object>map(this::having).toList(), query, each);
    }
    List<ScannedKey> keys = new ArrayList<>();
    for (Found holders : found) {
      keys.add(
          new ScannedKey(
              SolrLayout.keyOf(terms.get(keys.size())), holders.total(), holders.records()));
    }
    return keys;
  }

  private List<Found> counted(Object query, List<String> terms) {
    List<String> queries = terms.stream().map(this::having).toList();
    JsonNode counts =
        searcher
            .select(query, Map.of("rows", 0, "facet", true, "facet.query", queries))
            .at("/facet_counts/facet_queries");
    return queries.stream()
        .map(one -> new Found(List.of(), counts.path(one).asLong(), true))
        .toList();
  }

  /** Null if an update has added records since the keys were listed. */
  private @Nullable List<Found> fetched(Object query, List<String> terms, long rows) {
    Map<String, Object> parameters = new HashMap<>(Map.of("rows", rows, "sort", "rank asc"));
    StringJoiner fields = new StringJoiner(",").add(FetchedRecord.FIELDS);
    for (int first = 0; first < terms.size(); first += BITS) {
      StringJoiner bits = new StringJoiner(" ");
      for (int i = first; i < Math.min(terms.size(), first + BITS); i++) {
        bits.add(SolrLayout.name(field) + ":" + terms.get(i) + "^=" + (1 << i % BITS));
      }
      parameters.put(bitsOf(first), bits.toString());
      fields.add(bitsOf(first) + ":query($" + bitsOf(first) + ")");
    }
    parameters.put("fl", fields.toString());
    JsonNode list = searcher.select(query, parameters).path("response");
    Found all = SolrPages.of(list, null);
    if (all.records().size() < all.total()) {
      return null;
    }
    return IntStream.range(0, terms.size())
        .mapToObj(key -> holding(key, list.path("docs"), all.records()))
        .toList();
  }

  private Found holding(int key, JsonNode documents, List<StoredRecord> records) {
    String bits = bitsOf(key);
    List<StoredRecord> holders = new ArrayList<>();
    for (int i = 0; i < records.size(); i++) {
      if ((Math.round(documents.get(i).path(bits).asDouble()) & (1 << key % BITS)) != 0) {
        holders.add(records.get(i));
      }
    }
    return new Found(holders.subList(0, Math.min(each, holders.size())), holders.size(), true);
  }

  private static String bitsOf(int key) {
    return "bits" + key / BITS;
  }

  private String having(String term) {
    return "{!term f=" + SolrLayout.name(field) + "}" + term;
  }
}
