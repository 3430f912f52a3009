package org.titledex.http.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.titledex.http.server.Problem;
import org.titledex.model.BadRequestException;
import org.titledex.model.PagedRequest;
import org.titledex.model.ReconcileRequest;
import org.titledex.model.RecordType;

/** Reads the {@code queries} of a reconciliation request. */
final class ReconcileBatch {
  private static final int DEFAULT_LIMIT = 5;
  private static final int MAX_VALUES = 20;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private ReconcileBatch() {}

  /** The queries of a batch, under the client's keys. */
  static Map<String, ReconcileRequest> read(String json, int maxQueries) {
    JsonNode queries;
    try {
      queries = JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw fault("is not JSON: " + e.getOriginalMessage().lines().findFirst().orElse(""));
    }
    if (!queries.isObject()) {
      throw fault("must be an object such as {\"q0\": {\"query\": \"Emma\"}}");
    }
    if (queries.size() > maxQueries) {
      throw Problem.in("queries", 413, "may hold at most " + maxQueries + " queries");
    }
    Map<String, ReconcileRequest> batch = new LinkedHashMap<>();
    queries.properties().forEach(query -> batch.put(query.getKey(), of(query.getValue())));
    return batch;
  }

  private static ReconcileRequest of(JsonNode query) {
    JsonNode title = query.path("query");
    if (!title.isTextual()
        && !title.isNumber()
        && (query.hasNonNull("query") || query.path("properties").isEmpty())) {
      throw fault("each needs a \"query\" that is text, or \"properties\"");
    }
    JsonNode limit = query.path("limit");
    if (query.hasNonNull("limit") && !(limit.isNumber() && limit.asDouble() >= 1)) {
      throw fault("\"limit\" must be a positive number");
    }
    List<String> creators = new ArrayList<>();
    List<String> dates = new ArrayList<>();
    for (JsonNode property : each(query.path("properties")).toList()) {
      // The last segment, so that dcterms:creator and schema.org's IRIs are understood.
      String pid = property.path("pid").asText().toLowerCase(Locale.ROOT);
      int cut =
          Math.max(pid.lastIndexOf(':'), Math.max(pid.lastIndexOf('/'), pid.lastIndexOf('#')));
      List<String> values =
          switch (pid.substring(cut + 1)) {
            case "creator", "author" -> creators;
            case "date", "year", "issued", "datepublished" -> dates;
            default -> new ArrayList<>(); // An unknown property costs only its hint.
          };
      each(property.path("v"))
          .map(value -> text(value, "name"))
          .filter(value -> !value.isBlank())
          .forEach(values::add);
    }
    if (creators.size() + dates.size() > MAX_VALUES) {
      throw fault("each may have at most " + MAX_VALUES + " property values");
    }
    List<RecordType> types =
        each(query.path("type"))
            .map(type -> text(type, "id"))
            .flatMap(ReconcileBatch::knownType)
            .distinct()
            .toList();
    return new ReconcileRequest(title.asText(""))
        .creators(creators)
        .dates(dates)
        .types(types)
        .limit((int) Math.min(PagedRequest.MAX_LIMIT, limit.asDouble(DEFAULT_LIMIT)));
  }

  private static Stream<RecordType> knownType(String id) {
    return Stream.of(RecordType.values()).filter(type -> type.name().equalsIgnoreCase(id));
  }

  /** The protocol allows one value wherever it allows a list. */
  private static Stream<JsonNode> each(JsonNode node) {
    if (node.isArray()) {
      return StreamSupport.stream(node.spliterator(), false);
    }
    return node.isMissingNode() || node.isNull() ? Stream.empty() : Stream.of(node);
  }

  private static String text(JsonNode value, String field) {
    return (value.isObject() ? value.path(field) : value).asText("");
  }

  private static BadRequestException fault(String problem) {
    return new BadRequestException("queries", problem);
  }
}
