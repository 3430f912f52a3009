package org.titledex.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.titledex.benchmark.load.LoadResult;

/** What each part measured, kept as JSON so that a later run can go on from it. */
final class FigureFile {
  private final ObjectMapper json = new ObjectMapper();
  private final Path file;
  private final ObjectNode parts;

  FigureFile(Path file) throws IOException {
    this.file = file;
    parts =
        Files.exists(file) ? (ObjectNode) json.readTree(file.toFile()) : json.createObjectNode();
  }

  boolean has(String part) {
    return parts.has(part);
  }

  /** Each value is a number or a {@link LoadResult}. */
  void put(String part, Map<String, ?> figures) throws IOException {
    parts.set(part, json.valueToTree(figures));
    save();
  }

  void forget(String part) throws IOException {
    parts.remove(part);
    save();
  }

  Optional<Double> number(String part, String name) {
    return Optional.ofNullable(parts.path(part).get(name)).map(figure -> figure.asDouble());
  }

  Optional<LoadResult> load(String part, String name) {
    return Optional.ofNullable(parts.path(part).get(name))
        .map(figure -> json.convertValue(figure, LoadResult.class));
  }

  private void save() throws IOException {
    json.writerWithDefaultPrettyPrinter().writeValue(file.toFile(), parts);
  }
}
