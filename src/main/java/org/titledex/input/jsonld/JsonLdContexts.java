package org.titledex.input.jsonld;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.context.ActiveContext;
import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.json.JsonProvider;
import com.apicatalog.jsonld.processor.ProcessingRuntime;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.Iris;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;

/** The JSON-LD contexts at hand: the user's, then our own. None is ever fetched. Thread-safe. */
public final class JsonLdContexts {
  /** What relative context URLs are resolved against, in documents and in options alike. */
  static final URI BASE = URI.create("https://context.invalid/");

  private static final String FOLDER = "index-config/contexts/";

  /** Titanium logs the faults that we report as warnings. Held so that the setting lasts. */
  private static final Logger TITANIUM_LOG = Logger.getLogger("com.apicatalog");

  static {
    TITANIUM_LOG.setLevel(Level.OFF);
  }

  private final Rules rules;
  private final List<Row> known;
  private final Map<String, Path> given = new HashMap<>();
  private final Map<String, Document> loaded = new ConcurrentHashMap<>();

  public JsonLdContexts(Rules rules, Map<String, Path> given) {
    this.rules = rules;
    this.known = rules.rows(FOLDER + "known.txt");
    given.forEach((url, file) -> this.given.put(key(Iris.resolve(BASE.toString(), url)), file));
  }

  /** The URL of the context that a record plainly has, though it names none. */
  Optional<String> evidentIn(Map<String, JsonValue> record) {
    String id =
        record.getOrDefault("@id", record.get("id")) instanceof JsonString text
            ? text.getString()
            : "";
    for (Row row : known) {
      for (String sign : row.from(2)) {
        if ((row.cell(1).equals("key") && record.containsKey(sign))
            || (row.cell(1).equals("id") && key(id).startsWith(sign))) {
          return known.stream()
              .filter(urls -> urls.cell(0).equals(row.cell(0)) && urls.cell(1).equals("url"))
              .findFirst()
              .map(urls -> "https://" + urls.cell(2));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a context is a relative URL for which the user gave no file. */
  boolean isDangling(JsonValue context) {
    return context instanceof JsonString url
        && !Iris.hasScheme(url.getString())
        && !given.containsKey(key(Iris.resolve(BASE.toString(), url.getString())));
  }

  /** The result of applying these contexts in turn. For one thread. */
  ActiveContext activate(List<JsonValue> contexts, String documentBase) throws JsonLdError {
    JsonLdOptions options = new JsonLdOptions((url, unused) -> load(url.toString()));
    options.setUriValidation(UriValidationPolicy.SchemeOnly);
    options.setNumericId(true);
    // With no base, relative IRIs are left for the sink to resolve as in other formats.
    URI base =
        contexts.stream().anyMatch(JsonLdContexts::needsBase) ? URI.create(documentBase) : null;
    ActiveContext active = new ActiveContext(base, BASE, ProcessingRuntime.of(options));
    for (JsonValue context : contexts) {
      active = active.newContext().create(context, BASE);
    }
    return active;
  }

  private static boolean needsBase(JsonValue context) {
    if (context instanceof JsonArray several) {
      return several.stream().anyMatch(JsonLdContexts::needsBase);
    }
    return context instanceof JsonObject terms
        && Stream.of("@base", "@vocab")
            .anyMatch(
                key -> terms.get(key) instanceof JsonString iri && !iri.getString().contains(":"));
  }

  private Document load(String url) {
    Path file = given.get(key(url));
    if (file != null) {
      return loaded.computeIfAbsent(file.toString(), name -> parse(name, read(file)));
    }
    for (Row row : known) {
      if (row.cell(1).equals("url")
          && row.from(2).stream().anyMatch(pattern -> matches(pattern, key(url)))) {
        return loaded.computeIfAbsent(FOLDER + row.cell(0), name -> parse(name, rules.text(name)));
      }
    }
    String named = url.replace(BASE.toString(), "");
    throw new UnreadableException(
        "unknown JSON-LD context "
            + named
            + "; contexts are never fetched, so save a copy and give it with --context URL=FILE");
  }

  private static String read(Path file) {
    try {
      return DocumentFormat.text(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UnreadableException(
          "context " + UnreadableException.of(e).describe(file.toString()));
    }
  }

  private static Document parse(String name, String text) {
    try {
      Document document = JsonDocument.of(new StringReader(text));
      if (!(document.getJsonContent().orElse(null) instanceof JsonObject object)) {
        throw new UnreadableException("context " + name + ": not a JSON object");
      }
      return object.containsKey("@context")
          ? document
          : JsonDocument.of(
              JsonProvider.instance().createObjectBuilder().add("@context", object).build());
    } catch (JsonLdError e) {
      throw new UnreadableException("context " + name + ": not valid JSON");
    }
  }

  private static boolean matches(String pattern, String key) {
    return pattern.startsWith("*") ? key.endsWith(pattern.substring(1)) : key.equals(pattern);
  }

  /** Publishers move to https, and are careless of a closing slash. */
  private static String key(String url) {
    int start = url.startsWith("https://") ? 8 : url.startsWith("http://") ? 7 : 0;
    return url.substring(
        start, Math.max(start, url.endsWith("/") ? url.length() - 1 : url.length()));
  }
}
