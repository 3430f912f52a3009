package org.titledex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
  @TempDir Path folder;

  @Test
  void aBusyPortIsFoundBeforeIndexing() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Path index = folder.resolve("index");
      CommandRun.of(
              "serve", "--port", taken.getLocalPort(), "--index", index, CommandRun.shelf(folder))
          .failedWith(1, "--port");
      assertThat(index).doesNotExist();
    }
  }

  @Test
  void doesNotStartWithNothingToServeOrAnEmptyToken() throws IOException {
    CommandRun.of("serve").failedWith(2, "--index");
    CommandRun.of("serve", "--port", 0, folder.resolve("absent.ttl")).failedWith(1, "absent.ttl");
    Path token = Files.writeString(folder.resolve("token"), "\n");
    CommandRun.of("serve", "--port", 0, "--token-file", token, CommandRun.shelf(folder))
        .failedWith(1, token.toString());
  }

  @Test
  void saysThatABaseDoesNotReachPostedRecords() {
    assertThat(CommandRun.of("serve", "--port", 0, "--index", folder, "--base", "urn:x:").err())
        .contains("a POST takes base=");
  }

  /** A real process under the POSIX locale, from its first line to SIGTERM. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void servesPathsFromATemporaryIndexThatSigtermRemoves() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Path errors = folder.resolve("errors");
    ProcessBuilder builder =
        new ProcessBuilder(
            "sh",
            "-c",
            "exec \"$@\" --site-name \"$(printf '\\303\\205land')\"",
            "sh",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + temporary,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "serve",
            "--port=0",
            CommandRun.shelf(folder).toString());
    builder.environment().putAll(Map.of("LC_ALL", "C", "TITLEDEX_TOKEN", "sesame"));
    Process server = builder.redirectError(errors.toFile()).start();
    try (BufferedReader out = server.inputReader(UTF_8)) {
      assertThat(out.readLine()).startsWith("Indexed 5 records");
      URI api = URI.create(out.readLine().replaceFirst(".* at (\\S+) .*", "$1api/v1/"));
      assertThat(send(HttpRequest.newBuilder(api.resolve("site")))).contains("\"Åland\"");
      HttpRequest.Builder delete =
          HttpRequest.newBuilder(api.resolve("records?id=http://example.org/snow")).DELETE();
      assertThat(send(delete.header("Authorization", "Bearer sesame"))).contains("\"removed\":1");
      assertThat(temporary).isNotEmptyDirectory();
      server.destroy();
      assertThat(server.waitFor()).isEqualTo(143);
    } finally {
      server.destroyForcibly();
    }
    assertThat(temporary).isEmptyDirectory();
    assertThat(Files.readString(errors)).doesNotContain("titledex:", "INFO", "Exception");
  }

  private static String send(HttpRequest.Builder request) throws Exception {
    return HttpClient.newHttpClient()
        .send(request.build(), HttpResponse.BodyHandlers.ofString())
        .body();
  }
}
