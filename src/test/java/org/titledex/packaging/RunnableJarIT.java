package org.titledex.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.packaging.Built.RUNNABLE_JAR;
import static org.titledex.packaging.OutsideRun.BRIEF;
import static org.titledex.packaging.OutsideRun.JAVA;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.Titledex;
import org.titledex.json.AnswerJson;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;

/** target/titledex.jar, which lacks parts of the libraries that the other tests run with. */
class RunnableJarIT {
  private static final String TITLE = "<http://purl.org/dc/terms/title>";

  @Test
  void lacksWhatIsNeverCalled() throws IOException {
    assertThat(Built.filesIn(RUNNABLE_JAR))
        .contains("org/apache/jena/riot/lang/LangTriG.class")
        .noneMatch(
            file -> file.matches(".*/(thrift|protobuf|gson|roaringbitmap|msv|HdrHistogram)/.*"))
        .noneMatch(file -> file.matches(".*\\.(so|dll|jnilib)"));
  }

  @Test
  void carriesTheLicenceAndNoticesOfEachLibraryInIt() throws IOException {
    Set<String> bundled = new HashSet<>(Built.filesIn(RUNNABLE_JAR));
    String notices = Built.textIn(RUNNABLE_JAR, "META-INF/THIRD-PARTY.txt");
    String words = notices.replaceAll("\\s", "");
    List<String> libraries = new ArrayList<>();
    for (Built.Dependency dependency : Built.dependencies()) {
      List<String> files = Built.filesIn(dependency.jar());
      if (files.stream().anyMatch(file -> file.endsWith(".class") && bundled.contains(file))) {
        libraries.add(dependency.name());
        assertThat(notices.lines()).anyMatch(line -> line.startsWith(dependency.name() + ": LIC"));
        for (String file : files) {
          if (file.matches("(?i)(META-INF/)?[^/]*(licen[sc]e|notice|copying)[^/]*")) {
            String text = Built.textIn(dependency.jar(), file).replaceAll("\\s", "");
            assertThat(words.contains(text)).as("%s of %s", file, dependency.name()).isTrue();
          }
        }
      }
    }
    assertThat(notices.split("\n\n", -1)[1].lines().map(String::strip))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(libraries);
    for (String ours : List.of("LICENSE", "NOTICE")) {
      assertThat(Path.of(ours)).hasContent(Built.textIn(RUNNABLE_JAR, "META-INF/" + ours));
    }
  }

  @Test
  void readsEveryFormatAsTheWholeLibrariesDo(@TempDir Path folder) throws Exception {
    Path more = whatTheSampleLacks(Files.createDirectory(folder.resolve("more")));
    IndexReport whole =
        Titledex.check(
            new IndexRequest(List.of(Input.of(Built.SAMPLE), Input.of(more))), null, found -> {});
    assertThat(whole.errors()).singleElement().asString().contains("broken.ttl");

    OutsideRun run =
        OutsideRun.in(
            folder, JAVA, BRIEF, "-jar", RUNNABLE_JAR, "check", "--json", Built.SAMPLE, more);
    ObjectMapper json = new ObjectMapper();
    JsonNode expected = json.readTree(AnswerJson.of(whole));
    assertThat(json.readTree(run.out()).get("report")).as(run.err()).isEqualTo(expected);
  }

  /** The rarer paths through Jena, and each packing. The sample has the other formats. */
  private static Path whatTheSampleLacks(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("odd.nq"), "<urn:a> " + TITLE + " \"Weirs\"@en--ltr <urn:g> .\n");
    Files.writeString(folder.resolve("broken.ttl"), "@prefix : <urn:> . :a :b ?c, {| .");
    Files.writeString(
        folder.resolve("rare.trig"),
        """
        BASE <http://example.org/> PREFIX : <terms/>
        <../b> %s "Locks"@en--ltr ~ :said {| :by (1 2.0 true) |} .
        GRAPH :g { << :a :b :c >> :d <<( :e :f [] )>>, "1"^^:number }
        """
            .formatted(TITLE));
    try (OutputStream out =
        new BZip2CompressorOutputStream(Files.newOutputStream(folder.resolve("c.nt.bz2")))) {
      out.write(record("c"));
    }
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("d.zip")))) {
      zip.putNextEntry(new ZipEntry("d.nt"));
      zip.write(record("d"));
    }
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(
            new GZIPOutputStream(Files.newOutputStream(folder.resolve("e.tar.gz"))))) {
      TarArchiveEntry entry = new TarArchiveEntry("e.nt");
      entry.setSize(record("e").length);
      tar.putArchiveEntry(entry);
      tar.write(record("e"));
      tar.closeArchiveEntry();
    }
    return folder;
  }

  private static byte[] record(String name) {
    return ("<urn:" + name + "> " + TITLE + " \"Sluices\" .\n").getBytes(UTF_8);
  }
}
