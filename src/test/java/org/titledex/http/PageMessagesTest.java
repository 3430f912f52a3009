package org.titledex.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.ibm.icu.text.PluralRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.http.server.ServerOptions;

class PageMessagesTest extends OnShelf {
  private static final Path BUNDLED = Path.of("web/messages");

  @Test
  void eachBundledLanguageIsOfferedAndHasEveryMessageWithItsBlanks() throws IOException {
    JsonNode english = Served.JSON.readTree(BUNDLED.resolve("en.json").toFile());
    try (Stream<Path> files = Files.list(BUNDLED)) {
      for (Path file : files.toList()) {
        String tag = file.getFileName().toString().replace(".json", "");
        assertThat(translation(served, tag).get("language").asText()).isEqualTo(tag);
        JsonNode words = Served.JSON.readTree(file.toFile());
        assertThat(words.fieldNames()).toIterable().containsExactlyElementsOf(english::fieldNames);
        Set<String> plurals = PluralRules.forLocale(Locale.forLanguageTag(tag)).getKeywords();
        words.forEachEntry(
            (key, message) -> {
              assertThat(blanks(message)).as(tag + " " + key).isEqualTo(blanks(english.get(key)));
              message.forEachEntry((form, unused) -> assertThat(plurals).contains(form));
            });
      }
    }
  }

  @Test
  void aLibrarysFilesAddWordsAndLanguages(@TempDir Path config) throws IOException {
    Path folder = Files.createDirectories(config.resolve("web/messages"));
    Files.writeString(folder.resolve("fr_ca.JSON"), "\uFEFF{\"frame.browse\": \"Fureter\"}\r\n");
    Files.writeString(folder.resolve("he.json"), "{\"frame.browse\": \"דפדוף\"}", UTF_16);
    try (Served own = new Served(index, new ServerOptions().config(config))) {
      JsonNode canadian = translation(own, "fr-CA");
      assertThat(canadian.at("/messages/frame.browse").asText()).isEqualTo("Fureter");
      assertThat(canadian.at("/messages/frame.search").asText()).isEqualTo("Rechercher");
      assertThat(translation(own, "fr").at("/messages/frame.browse").asText())
          .isEqualTo("Parcourir");
      JsonNode hebrew = translation(own, "../x,,he-IL,fr");
      assertThat(hebrew.get("direction").asText()).isEqualTo("rtl");
      assertThat(hebrew.at("/messages/frame.browse").asText()).isEqualTo("דפדוף");
      assertThat(hebrew.at("/messages/frame.search").asText()).isEqualTo("Search");
    }
  }

  @Test
  void aFaultyFileIsNamedAndCostsOnlyItsOwnWords(@TempDir Path config) throws IOException {
    Path folder = Files.createDirectories(config.resolve("web/messages"));
    Files.writeString(folder.resolve("de.json"), "{\n\"frame.browse\": \"Stöbern\"}", ISO_8859_1);
    List<String> log = new CopyOnWriteArrayList<>();
    try (Served own = new Served(index, new ServerOptions().config(config).log(log::add))) {
      assertThat(translation(own, "de").at("/messages/frame.browse").asText())
          .isEqualTo("Blättern");
    }
    assertThat(log).singleElement().asString().contains("de.json, line 2", "UTF-8");
  }

  private static JsonNode translation(Served from, String wanted) throws IOException {
    String module = from.get("/messages.js?lang=" + wanted).text();
    return Served.JSON.readTree(module.substring(module.indexOf('{'), module.lastIndexOf(';')));
  }

  private static Set<String> blanks(JsonNode message) {
    return Pattern.compile("\\{\\w+}")
        .matcher(message.toString())
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
