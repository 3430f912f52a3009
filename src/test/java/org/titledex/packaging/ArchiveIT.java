package org.titledex.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout under a path with a space. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  @TempDir static Path folder;
  private static Path home;
  private static Path link;

  @BeforeAll
  static void unpack() throws Exception {
    Path programs = Files.createDirectory(folder.resolve("my programs"));
    OutsideRun.in(programs, "tar", "xzf", Built.versioned(".tar.gz")).answer();
    home = programs.resolve("titledex-" + Built.VERSION);
    link =
        Files.createSymbolicLink(
            folder.resolve("titledex"), folder.relativize(home.resolve("bin/titledex")));
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void indexesAndServesItsSample() throws Exception {
    Process server =
        OutsideRun.command(home, link, "serve", "--port", "0", "testdata/catalog")
            .redirectErrorStream(true)
            .start();
    try {
      StringBuilder said = new StringBuilder();
      String serving =
          server
              .inputReader(UTF_8)
              .lines()
              .filter(line -> said.append(line).indexOf("Serving") >= 0)
              .findFirst()
              .orElseThrow(() -> new AssertionError(said));
      URI site = URI.create(serving.replaceAll(".* at (\\S+).*", "$1"));
      assertThat(get(site, "/api/v1/search?q=war+and+pease")).contains("War and peace");
      assertThat(get(site, "/api/v1/status")).contains("\"version\":\"" + Built.VERSION + "\"");
      assertThat(get(site, "/")).contains("<html");
      assertThat(get(site, "/metrics")).contains("http_server_requests_seconds_bucket");
    } finally {
      server.destroy();
    }
    assertThat(server.waitFor()).as("the status that the systemd unit expects").isEqualTo(143);
  }

  private static String get(URI site, String path) throws IOException {
    try (InputStream in =
        site.resolve(path).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void namesAJavaThatIsMissingOrTooOld() throws Exception {
    Path old = folder.resolve("java-11");
    Map<String, String> chosen = Map.of("JAVA_HOME", old.toString());
    assertThat(OutsideRun.in(folder, chosen, link).err()).contains("none was found", "java-11");

    Files.createFile(
        Files.createDirectories(old.resolve("bin")).resolve("java"),
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    Files.writeString(old.resolve("release"), "JAVA_VERSION=\"11.0.24\"\n");
    OutsideRun refused = OutsideRun.in(folder, chosen, link);
    assertThat(refused.err()).contains("Java 17 or later", "java-11 is older");
    assertThat(refused.status()).isOne();
  }

  @Test
  void hasAManPageForEachCommand() throws IOException {
    assertThat(manPage("titledex"))
        .contains("Titledex " + Built.VERSION, "\\fBtitledex\\-harvest\\fR(1)", ".SH EXIT STATUS");
    assertThat(manPage("titledex-series"))
        .contains("titledex-series \\- Find a series", "\\fB\\-\\-number\\fR \\fINUMBER\\fR")
        .contains("\\-\\-number \\(aqv. 170\\(aq Loeb");
    assertThat(manPage("titledex-search")).contains("archival").doesNotContain("${");
  }

  private static String manPage(String name) throws IOException {
    Path file = home.resolve("share/man/man1/" + name + ".1.gz");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void completesCommandsAndOptionsInBash() throws Exception {
    String script =
        """
        source share/bash-completion/completions/titledex
        for COMP_LINE in 'titledex harv' 'titledex search --expl'; do
          COMP_WORDS=($COMP_LINE) && COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
          _complete_titledex && echo "${COMPREPLY[@]}"
        done
        """;
    assertThat(OutsideRun.in(home, "bash", "-c", script).answer().lines())
        .containsExactly("harvest", "--explain");
  }

  @Test
  void hasTheManualTheRulesTheLicencesAndAWindowsLauncher() {
    assertThat(home.resolve("bin/titledex.cmd")).content().contains("lib\\titledex.jar\" %*\r\n");
    assertThat(home.resolve("docs/install.md")).isNotEmptyFile();
    assertThat(home.resolve("index-config/ranking.txt")).isNotEmptyFile();
    assertThat(home.resolve("THIRD-PARTY.txt")).isNotEmptyFile();
  }
}
