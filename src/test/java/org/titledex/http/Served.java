package org.titledex.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.titledex.Settings;
import org.titledex.Titledex;
import org.titledex.http.api.OpenApi;
import org.titledex.http.server.ServerOptions;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;

/** A server on loopback, and a client that holds every reply against the OpenAPI document. */
public final class Served implements AutoCloseable {
  public static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public static final class Answer {
    public final int status;
    final HttpHeaders headers;
    final byte[] body;

    Answer(HttpResponse<byte[]> response) {
      status = response.statusCode();
      headers = response.headers();
      body = response.body();
    }

    public String header(String name) {
      return headers.firstValue(name).orElse(null);
    }

    String text() {
      return new String(body, UTF_8);
    }

    public JsonNode json() {
      try {
        return JSON.readTree(body);
      } catch (IOException e) {
        throw new AssertionError(text(), e);
      }
    }

    /** One field of each object in an array. */
    List<String> each(String pointer, String field) {
      List<String> values = new ArrayList<>();
      json().requiredAt(pointer).forEach(item -> values.add(item.required(field).asText()));
      return values;
    }

    void isProblem(int expected, String parameter) {
      assertThat(status).as(text()).isEqualTo(expected);
      assertThat(header("Content-Type")).isEqualTo("application/problem+json");
      assertThat(json().get("status").asInt()).isEqualTo(expected);
      assertThat(json().path("parameter").textValue()).isEqualTo(parameter);
    }
  }

  final Server server;

  Served(Titledex index, ServerOptions options) {
    this(() -> index, options);
  }

  Served(Supplier<Titledex> index, ServerOptions options) {
    server = Server.start(index, options.listen("127.0.0.1", 0));
  }

  /** An index of {@code shelf.ttl}. */
  static Titledex shelf(Path folder) throws IOException {
    Titledex index = Titledex.open(Settings.folder(folder).queryTime(Duration.ofMinutes(1)));
    try (InputStream turtle = Titledex.class.getResourceAsStream("shelf.ttl")) {
      index.index(new IndexRequest(List.of(Input.of("shelf.ttl", turtle))).locales(List.of("sv")));
    }
    return index;
  }

  Answer get(String path, String... headers) {
    return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
  }

  Answer send(String method, String path, String body, String... headers) {
    return send(method, path, HttpRequest.BodyPublishers.ofString(body), headers);
  }

  Answer send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(server.address().resolve(path))
            .method(method, body)
            .timeout(Duration.ofMinutes(1));
    if (headers.length > 0) {
      request.headers(headers);
    }
    try {
      Answer answer =
          new Answer(CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
      OpenApi.check(method, request.build().uri().getPath(), answer);
      return answer;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** A connection on which this much has been sent, a byte for each character. */
  Socket begin(String start) throws IOException {
    Socket socket = new Socket(server.address().getHost(), server.address().getPort());
    socket.setSoTimeout(60_000);
    socket.getOutputStream().write(start.getBytes(ISO_8859_1));
    return socket;
  }

  /** The whole reply to a request that a client library would refuse to send. */
  String raw(String target, String... headers) throws IOException {
    String more = Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining());
    try (Socket socket = begin("GET " + target + " HTTP/1.0\r\n" + more + "\r\n")) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  static String statusOf(Socket socket) throws IOException {
    return new String(socket.getInputStream().readNBytes(12), UTF_8).replace("HTTP/1.1 ", "");
  }

  @Override
  public void close() {
    server.close();
  }
}
