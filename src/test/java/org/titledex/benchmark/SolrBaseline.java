package org.titledex.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.titledex.benchmark.catalog.Book;
import org.titledex.benchmark.catalog.MadeCatalog;

/** The Solr that a library would otherwise set up, from {@code scripts/solr/baseline}. */
record SolrBaseline(Path home) {
  static final String SEARCH = "/solr/catalog/select?rows=10&q=";

  private static final int BATCH = 5000;

  Jvm start() throws IOException, InterruptedException {
    return Jvm.serve(
        SEARCH + "the",
        Jvm.JAVA,
        "-Xmx2g",
        "-Djava.util.logging.config.file=/dev/null",
        "-Dlog4j2.configurationFile=scripts/solr/log4j2.properties",
        "-Dsolr.log.dir=" + home,
        "-cp",
        classPath() + File.pathSeparator + home,
        "Baseline",
        "PORT",
        home);
  }

  /**
   * Sets up an empty home and sends it ready-made JSON on two connections. Returns the seconds from
   * the first batch until all are committed.
   */
  double index(MadeCatalog catalog) throws IOException, InterruptedException, ExecutionException {
    PathUtils.copyDirectory(Path.of("scripts/solr/baseline"), home);
    // Compiled beforehand, so that its start is not charged for that.
    Jvm.time(
        Jvm.JAVA,
        "com.sun.tools.javac.Main",
        "-proc:none",
        "-cp",
        classPath(),
        "-d",
        home,
        "scripts/solr/Baseline.java");
    ObjectMapper json = new ObjectMapper();
    List<Path> batches = new ArrayList<>();
    for (int first = 0; first < catalog.size(); first += BATCH) {
      Path batch = home.resolve(first + ".json");
      json.writeValue(
          batch.toFile(),
          catalog.books(first, BATCH).stream().map(SolrBaseline::document).toList());
      batches.add(batch);
    }
    Path commit = Files.writeString(home.resolve("commit.json"), "{\"commit\": {}}");
    ExecutorService senders = Executors.newFixedThreadPool(2);
    try (Jvm solr = start()) {
      HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
      long start = System.nanoTime();
      for (Future<Path> sent :
          senders.invokeAll(
              batches.stream()
                  .<Callable<Path>>map(batch -> () -> send(http, solr.port(), batch))
                  .toList())) {
        Files.delete(sent.get());
      }
      send(http, solr.port(), commit);
      return (System.nanoTime() - start) / 1e9;
    } finally {
      senders.shutdownNow();
    }
  }

  Path indexFolder() {
    return home.resolve("catalog/data");
  }

  /** The record with the joining, flattening and filing already done. */
  private static Map<String, Object> document(Book book) {
    String full = (book.title() + " " + book.subtitle()).strip();
    String series = book.series().isEmpty() ? "" : book.series() + " no. " + book.volume();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("id", book.id());
    fields.put("language", book.language());
    fields.put("filing", full.substring(book.nonfiling()).toLowerCase(Locale.ROOT));
    fields.put(
        "shown", given(book.title(), book.subtitle(), book.creator(), "" + book.year(), series));
    fields.put("exact", given(book.title(), book.original()));
    fields.put("title_typed", given(book.title(), book.original()));
    fields.put("full_typed", given(full, book.original()));
    fields.put("variant_typed", book.variants());
    fields.put("creator_typed", book.creator());
    fields.put("series_typed", given(series));
    fields.put("year_typed", "" + book.year());
    return fields;
  }

  private static List<String> given(String... values) {
    return Stream.of(values).filter(value -> !value.isEmpty()).toList();
  }

  private static String classPath() throws IOException {
    return Files.readString(Path.of("target/solr-classpath")).strip();
  }

  private static Path send(HttpClient http, int port, Path json)
      throws IOException, InterruptedException {
    HttpResponse<String> reply =
        http.send(
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/solr/catalog/update"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofFile(json))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    if (reply.statusCode() != 200) {
      throw new IOException(reply.body());
    }
    return json;
  }
}
