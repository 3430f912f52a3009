package org.titledex.benchmark.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.benchmark.catalog.Book;

/** A request's path, and the book that it is after, if it is after one. */
public record Question(String path, @Nullable Book wanted) {
  /** Whether the reply, from either side, lists the book or another of its title, or anything. */
  boolean isAnsweredBy(JsonNode reply) {
    return Stream.of("/hits", "/suggestions", "/entries", "/response/docs")
        .map(reply::at)
        .filter(list -> !list.isEmpty())
        .map(JsonNode::toString)
        .anyMatch(
            list ->
                wanted == null
                    || list.contains(wanted.id())
                    || list.contains('"' + wanted.title() + '"'));
  }

  static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
