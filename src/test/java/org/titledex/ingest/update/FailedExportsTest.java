package org.titledex.ingest.update;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;

/** A full export in a folder, one of whose files holds something other than its records. */
class FailedExportsTest extends Catalogued {
  @BeforeEach
  void indexTwoFiles() throws IOException {
    Files.createDirectory(file(""));
    Files.writeString(file("a.nt"), "<urn:a> <http://purl.org/dc/terms/title> \"Emma\" .");
    Files.writeString(file("b.nt"), "<urn:b> <http://purl.org/dc/terms/title> \"Omoo\" .");
    Files.writeString(file("README"), "The nightly export");
    Files.writeString(file("about.html"), "<html><body>The nightly export</body></html>");
    Files.writeString(file("manifest.json"), "{\"files\": 2}");
    Files.writeString(file(".lock"), "1");
    index.index(export());
  }

  @ParameterizedTest
  @CsvSource({
    "b.xml, <!DOCTYPE html><title>Sign in</title>, an HTML page",
    "b.JSON.gz, <html><body>Bad gateway</body></html>, an HTML page",
    "b.zip, <html><body>Not found</body></html>, an HTML page",
    "b.jsonl, upstream request timeout, not MARC"
  })
  void anErrorPageInPlaceOfAFileRefusesTheRun(String name, String text, String cause)
      throws IOException {
    Files.delete(file("b.nt"));
    Files.writeString(file(name), text);
    for (IndexRequest full : List.of(export().replace(true), export().prune(true).maxLoss(100))) {
      assertThat(index.index(full).errors())
          .singleElement()
          .asString()
          .contains(name + ": " + cause, "failed export");
    }
    assertThat(index.index(export()).errors()).isEmpty();
    assertThat(titles()).containsExactly("Emma", "Omoo");
  }

  @Test
  void aLinkToNothingRefusesTheRun() throws IOException {
    Files.createSymbolicLink(file("c.xml"), file("unmounted"));
    assertThat(index.index(export().replace(true)).errors())
        .singleElement()
        .asString()
        .contains("c.xml: no such file");
  }

  @Test
  void filesNamedLikeExportsAreWarnedOfOnlyIfRecordsGo() throws IOException {
    assertThat(index.index(export().replace(true).strict(true)).committed()).isTrue();
    Files.delete(file("b.nt"));
    Files.writeString(file("b.json"), "{\"error\": \"too many requests\"}");
    assertThat(index.index(export().prune(true).maxLoss(100).strict(true)).committed()).isFalse();
    IndexReport report = index.index(export().replace(true));
    assertThat(report.committed()).isTrue();
    assertThat(report.warningCount()).isEqualTo(2);
    assertThat(warningsOf(report))
        .containsSubsequence("b.json: JSON", "manifest.json")
        .doesNotContain("README");
  }

  private Path file(String name) {
    return folder.resolve("export").resolve(name);
  }

  private IndexRequest export() {
    return new IndexRequest(List.of(Input.of(file(""))));
  }
}
