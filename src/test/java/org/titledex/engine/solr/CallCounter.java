package org.titledex.engine.solr;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.atomic.AtomicInteger;

/** Stands before a node and counts the searches, but not the twice-a-second look for a commit. */
final class CallCounter implements AutoCloseable {
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final AtomicInteger searches = new AtomicInteger();
  private final HttpServer server;
  private final URI node;

  CallCounter(URI node) throws IOException {
    this.node = node;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::passOn);
    server.start();
  }

  URI url() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/solr");
  }

  int during(Runnable request) {
    int before = searches.get();
    request.run();
    return searches.get() - before;
  }

  private void passOn(HttpExchange exchange) throws IOException {
    HttpRequest.Builder request = HttpRequest.newBuilder(node.resolve(exchange.getRequestURI()));
    if (exchange.getRequestMethod().equals("POST")) {
      searches.incrementAndGet();
      request
          .header("Content-Type", "application/json")
          .POST(HttpRequest.BodyPublishers.ofByteArray(exchange.getRequestBody().readAllBytes()));
    }
    HttpResponse<byte[]> reply =
        client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join();
    exchange.sendResponseHeaders(reply.statusCode(), reply.body().length);
    exchange.getResponseBody().write(reply.body());
    exchange.close();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
