package org.titledex.ingest.update;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.BrowseRequest;
import org.titledex.model.IndexRequest;
import org.titledex.model.Member;
import org.titledex.model.Progress;
import org.titledex.model.SearchRequest;
import org.titledex.model.SeriesPage;
import org.titledex.model.SeriesRequest;
import org.titledex.model.SuggestRequest;
import org.titledex.model.VolumesRequest;

/**
 * Whatever resources are sent again or deleted, each on its own, every record that depends on them
 * is read again: the answers are those of a fresh build of the final data.
 */
class UpdatePropertyTest {
  private static final List<String> WORDS =
      List.of("The tide", "salt", "harbour", "lights", "Éire", "maps", "7");
  private static final int OF_EACH = 5;

  @TempDir Path folder;
  private final Map<String, String> data = new TreeMap<>();
  private Random random;

  @RepeatedTest(6)
  void updatesEqualAFreshBuild(RepetitionInfo repetition) {
    random = new Random(repetition.getCurrentRepetition());
    try (Titledex updated = Titledex.open(folder.resolve("updated"))) {
      updated.index(someDescriptions());
      for (int step = 0; step < 25; step++) {
        if (random.nextInt(4) == 0) {
          delete(updated);
        } else {
          updated.index(someDescriptions());
        }
        if (step % 8 == 0) {
          try (Titledex fresh = TestCatalog.of(folder, String.join("", data.values()))) {
            assertThat(answers(updated))
                .as("after step %d of\n%s", step, String.join("", data.values()))
                .isEqualTo(answers(fresh));
          }
        }
      }
      List<Object> before = answers(updated);
      updated.rebuild(List.of(), Progress.NONE);
      assertThat(answers(updated)).isEqualTo(before);
    }
  }

  private void delete(Titledex index) {
    String id =
        TestCatalog.BASE
            + any(List.of("work", "instance", "set").get(random.nextInt(3))).substring(1);
    index
        .record(id)
        .ifPresent(
            record ->
                Stream.concat(Stream.of(record.id()), record.members().stream().map(Member::id))
                    .forEach(
                        member -> data.remove(":" + member.substring(TestCatalog.BASE.length()))));
    index.delete(List.of(id));
  }

  private IndexRequest someDescriptions() {
    Map<String, String> sent = new TreeMap<>();
    for (int i = random.nextInt(6); i >= 0; i--) {
      String kind =
          List.of("work", "work", "instance", "instance", "item", "agent", "series", "title", "set")
              .get(random.nextInt(9));
      String subject = any(kind);
      // A set beside one that cites it might be a passing reference.
      if (!kind.equals("set") || sent.keySet().stream().noneMatch(id -> id.startsWith(":set"))) {
        sent.put(subject, subject + " " + statements(kind, subject) + " .\n");
      }
    }
    data.putAll(sent);
    return new IndexRequest(
        sent.values().stream().map(turtle -> TestCatalog.request(turtle).inputs().get(0)).toList());
  }

  private String statements(String kind, String subject) {
    return switch (kind) {
      case "work" ->
          "a bf:Work; bf:adminMetadata []; "
              + title("Title")
              + maybe(title("VariantTitle"))
              + maybe("bf:contribution [bf:agent " + any("agent") + "]")
              + maybe(
                  "bf:relation [bf:relationship rel:series; bf:associatedResource "
                      + any("series")
                      + "; bf:seriesEnumeration \""
                      + random.nextInt(4)
                      + "\"]");
      case "instance" ->
          "a bf:Instance; bf:adminMetadata []; "
              + title("Title")
              + (subject.endsWith("0") ? "" : "; bf:instanceOf " + any("work"));
      case "item" ->
          "a bf:Item; bf:itemOf "
              + any("instance")
              + (subject.endsWith("0") ? "; " + title("Title") : "");
      case "agent" -> "a bf:Agent; rdfs:label " + text();
      case "series" -> "a bf:Hub; bf:adminMetadata []; " + title("Title");
      case "title" -> "a bf:Title; rdf:value " + text() + "; bib:isPreferredTitleOf " + any("work");
      default ->
          "a rico:RecordSet; rico:date \"1900\"; rico:title "
              + text()
              + maybe("rico:isDirectlyIncludedIn " + any("set"))
              + maybe("rico:directlyIncludes " + any("set"));
    };
  }

  private String title(String type) {
    return "bf:title [a bf:" + type + "; bf:mainTitle " + text() + "]";
  }

  private String text() {
    return random
        .ints(1 + random.nextInt(3), 0, WORDS.size())
        .mapToObj(WORDS::get)
        .collect(Collectors.joining(" ", "\"", "\""));
  }

  private String any(String kind) {
    return ":" + kind + random.nextInt(OF_EACH);
  }

  private String maybe(String statement) {
    return random.nextInt(3) > 0 ? "; " + statement : "";
  }

  static List<Object> answers(Titledex index) {
    List<Object> answers =
        new ArrayList<>(List.of(index.status(), index.browse(new BrowseRequest("").limit(100))));
    index
        .search(new SearchRequest("").limit(100))
        .hits()
        .forEach(hit -> answers.add(index.record(hit.id())));
    SeriesPage series = index.series(new SeriesRequest(""));
    answers.add(series);
    series.series().forEach(one -> answers.add(index.volumes(new VolumesRequest(one.id()))));
    for (String query : List.of("salt", "tide harbour", "harbor lihgts", "eire 7", "ma")) {
      answers.add(index.search(new SearchRequest(query).facets(List.of("kind", "series"))));
      answers.add(index.suggest(new SuggestRequest(query)));
    }
    return answers;
  }
}
