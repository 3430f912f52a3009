package org.titledex.engine.solr.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.titledex.engine.Deadline;
import org.titledex.model.UnavailableException;

/** Sends searches to one collection, to be answered whole before a deadline or not at all. */
public record CollectionSearcher(SolrNodes nodes, String collection, Deadline deadline) {
  /** Prefers the replicas that are sure to have the last commit. */
  public static final String LEADERS = "replica.leader:true";

  /** Sends a query with Solr's classic parameters, which can say more than its JSON ones. */
  public JsonNode select(Object query, Map<String, ?> parameters) {
    return select(query, Map.of(), parameters);
  }

  /** The same with further queries, which the parameters may refer to by name. */
  public JsonNode select(Object query, Map<String, Object> named, Map<String, ?> parameters) {
    return post("select", Map.of("query", query, "queries", named), parameters);
  }

  /** Asks the dictionary alone. As part of a search, it would go to every shard twice. */
  public JsonNode terms(Map<String, ?> parameters) {
    return post("terms", Map.of(), parameters);
  }

  private JsonNode post(String handler, Map<String, ?> queries, Map<String, ?> parameters) {
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("shards.tolerant", false);
    // In two passes, a commit between them could take away a hit that the first had counted.
    all.put("distrib.singlePass", true);
    if (deadline.equals(Deadline.NONE)) {
      // Only a writer has no time limit, and it must not build on a copy that lags.
      all.put("shards.preference", LEADERS);
    } else if (deadline.left().toHours() == 0) {
      all.put("timeAllowed", Math.max(1, deadline.left().toMillis()));
    }
    Map<String, Object> body = new HashMap<>(queries);
    body.put("params", all);
    // Solr would otherwise read ${...} in users' text as a macro.
    SolrCall request =
        SolrCall.post("/" + collection + "/" + handler, SolrJson.write(body))
            .with("expandMacros", false, "echoParams", "none", "indent", false);
    try {
      return nodes.ask(request, deadline);
    } catch (RefusedCallException e) {
      throw e.isMissing() ? changed() : e;
    }
  }

  public static UnavailableException changed() {
    return new UnavailableException("the index changed while it was being read; try again");
  }
}
