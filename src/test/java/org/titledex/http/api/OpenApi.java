package org.titledex.http.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.stream.Stream;
import org.titledex.http.Served;

/** The OpenAPI document as a judge of replies. A field that it does not describe is a fault. */
public final class OpenApi {
  static final JsonNode DOCUMENT = load();
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  private OpenApi() {}

  public static void check(String method, String path, Served.Answer answer) {
    JsonNode operation =
        DOCUMENT
            .get("paths")
            .path(path.replaceFirst("^/api/v1", ""))
            .path(method.toLowerCase(Locale.ROOT));
    if (!path.startsWith("/api/v1/")
        || operation.isMissingNode()
        || answer.status == 304
        || answer.header("Content-Encoding") != null) {
      return;
    }
    JsonNode response =
        answer.status == 200
            ? operation.at("/responses/200")
            : DOCUMENT.at("/components/responses/Problem");
    String mediaType = answer.header("Content-Type").split(";", 2)[0];
    ObjectNode schema = response.get("content").required(mediaType).required("schema").deepCopy();
    close(schema);
    ObjectNode named = DOCUMENT.at("/components/schemas").deepCopy();
    named.forEach(OpenApi::closeWithin);
    schema.putObject("$defs").setAll(named);
    String text = schema.toString().replace("#/components/schemas/", "#/$defs/");
    assertThat(SCHEMAS.getSchema(text).validate(answer.json())).as("%s %s", method, path).isEmpty();
  }

  /** Closes a schema where it is used, so that one which another extends stays open. */
  private static void close(JsonNode schema) {
    if (schema.has("$ref") || schema.has("properties")) {
      ((ObjectNode) schema).put("unevaluatedProperties", false);
    }
    closeWithin(schema);
  }

  private static void closeWithin(JsonNode schema) {
    schema.path("properties").forEach(OpenApi::close);
    schema.path("anyOf").forEach(OpenApi::close);
    Stream.of("items", "additionalProperties")
        .filter(schema::has)
        .map(schema::get)
        .forEach(OpenApi::close);
  }

  private static JsonNode load() {
    try (InputStream in = SiteRoutes.class.getResourceAsStream("openapi.json")) {
      return Served.JSON.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
