package org.titledex.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.model.BrowsePage;
import org.titledex.model.BrowseRequest;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Editions;
import org.titledex.model.Filters;
import org.titledex.model.Hit;
import org.titledex.model.Provenance;
import org.titledex.model.Status;
import org.titledex.model.Suggestion;
import org.titledex.model.Title;
import org.titledex.model.TitleParts;
import org.titledex.model.VolumePage;

/**
 * The answers as JSON in UTF-8, the same over HTTP and in the terminal. A record's components are
 * its fields, so that {@code totalExact} is {@code total_exact}; here are only the exceptions.
 */
public final class AnswerJson {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .addMixIn(CatalogRecord.class, ShownRecord.class)
          .addMixIn(Hit.class, MaybeGrouped.class)
          .addMixIn(BrowsePage.FiledRecord.class, MaybeGrouped.class)
          .addMixIn(Title.class, FlatTitle.class)
          .addMixIn(VolumePage.class, WithMissing.class)
          .addMixIn(VolumePage.Volume.class, FlatVolume.class)
          .build();

  /** What only ranking and grouping read is left out. */
  @JsonIgnoreProperties({"imprint", "work", "instances", "items"})
  interface ShownRecord {}

  interface MaybeGrouped {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Nullable Editions editions();
  }

  interface FlatTitle {
    @JsonUnwrapped
    TitleParts parts();

    @JsonUnwrapped
    Provenance provenance();
  }

  interface WithMissing {
    @JsonProperty
    long missing();
  }

  interface FlatVolume {
    @JsonUnwrapped
    Hit hit();
  }

  private record LinkedHeading(@JsonUnwrapped BrowsePage.Heading entry, String link) {}

  private record LinkedHeadings(
      List<LinkedHeading> entries, @Nullable String previous, @Nullable String next) {}

  private AnswerJson() {}

  /** Any record, map or list. */
  public static byte[] of(Object answer) {
    try {
      return MAPPER.writeValueAsBytes(answer);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Suggestions. */
  public static byte[] of(List<Suggestion> suggestions) {
    return of(Map.of("suggestions", suggestions));
  }

  /** A whole record, which has the fields of its hit too. */
  public static byte[] of(CatalogRecord record) {
    ObjectNode fields = MAPPER.valueToTree(Hit.of(record));
    fields.setAll(MAPPER.<ObjectNode>valueToTree(record));
    return of(fields);
  }

  /** The status without its sources, whose names may be a harvest's host and path. */
  public static byte[] forReaders(Status status) {
    return of(MAPPER.<ObjectNode>valueToTree(status).<ObjectNode>without("sources"));
  }

  /** A stretch of the title list; each entry links to its records under the request's filters. */
  public static byte[] of(BrowsePage page, BrowseRequest request) {
    List<LinkedHeading> entries =
        page.entries().stream()
            .map(entry -> new LinkedHeading(entry, link(entry, request.filters())))
            .toList();
    return of(new LinkedHeadings(entries, page.previous(), page.next()));
  }

  private static String link(BrowsePage.Heading heading, Filters filters) {
    StringBuilder link =
        new StringBuilder("search?heading=").append(Urls.encode(heading.heading()));
    filters
        .values()
        .forEach(
            (name, values) -> {
              if (!name.equals("heading")) {
                values.forEach(
                    it -> link.append('&').append(name).append('=').append(Urls.encode(it)));
              }
            });
    return link.toString();
  }
}
