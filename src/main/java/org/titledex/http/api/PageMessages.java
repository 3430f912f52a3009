package org.titledex.http.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.http.server.HttpCall;
import org.titledex.http.server.Reply;
import org.titledex.json.AnswerJson;
import org.titledex.model.TitledexException;

/**
 * The pages' words in the reader's language. For {@code lang=rm,fr-CA}, a library that has added
 * {@code fr-CA.json} gets English, overlaid by French and then by that file; so a file need hold
 * only what it changes. The files are read at each request, as the other pages' files are.
 */
final class PageMessages {
  private static final List<String> BUNDLED = List.of("ar", "de", "en", "es", "fr");
  private static final String FALLBACK = "en";
  private static final int MOST_WANTED = 20;
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private record Translation(
      String language, String direction, List<String> languages, ObjectNode messages) {}

  private final @Nullable Path folder;
  private final Consumer<String> log;

  PageMessages(@Nullable Path config, Consumer<String> log) {
    this.folder = config == null ? null : config.resolve("web/messages");
    this.log = log;
  }

  /** A module, not JSON, so that any page that may load the search box may load its words. */
  Reply module(HttpCall request) {
    Map<String, Path> local = localFiles();
    List<String> offered =
        Stream.concat(BUNDLED.stream(), local.keySet().stream()).distinct().sorted().toList();
    String language =
        Stream.of(request.parameters().orEmpty("lang").split(",", -1))
            .limit(MOST_WANTED)
            .flatMap(wanted -> widening(wanted).stream())
            .filter(offered::contains)
            .findFirst()
            .orElse(FALLBACK);
    List<String> layers = widening(language);
    layers.add(FALLBACK);
    ObjectNode messages = JSON.createObjectNode();
    for (String layer : new LinkedHashSet<>(layers)) {
      if (local.containsKey(layer)) {
        fillFromLocal(messages, local.get(layer));
      }
      if (BUNDLED.contains(layer)) {
        fill(messages, bundled(layer));
      }
    }
    String direction = ULocale.forLanguageTag(language).isRightToLeft() ? "rtl" : "ltr";
    byte[] json = AnswerJson.of(new Translation(language, direction, offered, messages));
    String module = "export default " + new String(json, UTF_8) + ";\n";
    return new Reply(200, "text/javascript; charset=utf-8", module.getBytes(UTF_8));
  }

  /** "zh_hant_tw" gives zh-Hant-TW, zh-Hant and zh. */
  private static List<String> widening(String written) {
    Locale tag = Locale.forLanguageTag(written.strip().replace('_', '-'));
    Locale.Builder wider = new Locale.Builder().setLanguage(tag.getLanguage());
    List<String> tags = new ArrayList<>(List.of(wider.build().toLanguageTag()));
    tags.add(0, wider.setScript(tag.getScript()).build().toLanguageTag());
    tags.add(0, wider.setRegion(tag.getCountry()).build().toLanguageTag());
    return tags;
  }

  private Map<String, Path> localFiles() {
    Map<String, Path> byTag = new TreeMap<>();
    if (folder == null || !Files.isDirectory(folder)) {
      return byTag;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        if (name.matches("[a-z]{2,3}([-_]\\w{2,4}){0,2}\\.json")) {
          byTag.put(widening(name.replace(".json", "")).get(0), file);
        } else if (name.contains(".json") && !name.startsWith(".")) {
          log.accept(file + ": passed over; name it by its language, such as pt-BR.json");
        }
      }
    } catch (IOException e) {
      log.accept(folder + ": cannot be read");
    }
    return byTag;
  }

  /** A fault in a library's file costs its words, not the pages. */
  private void fillFromLocal(ObjectNode messages, Path file) {
    try {
      JsonNode words = JSON.readTree(file.toFile());
      if (!words.isObject() || !words.valueStream().allMatch(PageMessages::isMessage)) {
        log.accept(
            file + ": passed over; each message must be a text, or plural forms with \"other\"");
        return;
      }
      fill(messages, words);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      log.accept(file + line + ": passed over; it must be JSON, saved as UTF-8");
    } catch (IOException e) {
      log.accept(file + ": cannot be read");
    }
  }

  private static boolean isMessage(JsonNode message) {
    return message.isTextual()
        || (message.has("other") && message.valueStream().allMatch(JsonNode::isTextual));
  }

  private static void fill(ObjectNode messages, JsonNode more) {
    more.forEachEntry(messages::putIfAbsent);
  }

  private static JsonNode bundled(String language) {
    String name = "web/messages/" + language + ".json";
    try (InputStream in = PageMessages.class.getResourceAsStream("/titledex/" + name)) {
      return JSON.readTree(in);
    } catch (IOException e) {
      throw new TitledexException(name + ": cannot be read", e);
    }
  }
}
