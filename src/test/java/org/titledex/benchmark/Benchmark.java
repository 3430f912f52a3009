package org.titledex.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.file.PathUtils;

/**
 * Prints each measure beside its baseline, with their ratio. Started by {@code scripts/benchmark}.
 */
public final class Benchmark {
  private static final String JAR = "target/titledex.jar";
  private static final String SEARCH = "/api/v1/search?limit=10&q=";
  private static final int PER_FILE = 250_000;
  private static final int QUERIES = 100_000;
  private static final int ROUNDS = 3;
  private static final Duration ROUND = Duration.ofSeconds(10);

  private record TimedRun(
      double indexSeconds, Path index, double startSeconds, Map<String, Load> loads) {}

  private final Path scratch;

  private Benchmark(Path scratch) {
    this.scratch = scratch;
  }

  public static void main(String[] arguments) throws Exception {
    Benchmark benchmark =
        new Benchmark(Files.createTempDirectory(Path.of("target"), "benchmark").toAbsolutePath());
    System.out.println("| Measure | Titledex | Baseline | Ratio |\n|---|---|---|---|");
    try {
      if (arguments.length > 0 && Files.isDirectory(Path.of(arguments[0]))) {
        Path rdf = Path.of(arguments[0]);
        row(
            "Indexing, s, beside Jena's bare parse",
            index(rdf, benchmark.scratch.resolve("index")),
            bareParse(rdf));
      } else if (arguments.length > 0 && arguments[0].equals("--marc")) {
        int records = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1_000_000;
        benchmark.compareMarc(
            records, index(benchmark.write(records), benchmark.scratch.resolve("index")));
      } else {
        benchmark.compare(
            arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000_000,
            arguments.length > 1 ? Integer.parseInt(arguments[1]) : 0);
      }
    } finally {
      PathUtils.deleteDirectory(benchmark.scratch);
    }
  }

  private void compare(int records, int more) throws Exception {
    SolrBaseline solr = SolrBaseline.in(scratch.resolve("solr"));
    double solrSeconds = solr.index(records);
    TimedRun ours = measure(records);
    row("Indexing, s, beside Solr from JSON", ours.indexSeconds(), solrSeconds);
    compareMarc(records, ours.indexSeconds());
    row(
        "Index size, MB, beside Solr",
        PathUtils.sizeOfDirectory(ours.index()) / 1e6,
        PathUtils.sizeOfDirectory(solr.indexFolder()) / 1e6);
    Load search = ours.loads().get("Searches");
    try (Jvm server = solr.start()) {
      Load theirs =
          load(server, paths(records, book -> SolrBaseline.SEARCH + encode(book.query())));
      row("Start to first answer, s, beside Solr", ours.startSeconds(), server.startSeconds());
      row("Searches a second, beside Solr", search.perSecond(), theirs.perSecond());
      row("Search p99, ms, beside Solr", search.p99Millis(), theirs.p99Millis());
    }
    ours.loads().entrySet().stream()
        .skip(1)
        .forEach(
            load ->
                row(
                    load.getKey() + " a second, beside our searches",
                    load.getValue().perSecond(),
                    search.perSecond()));
    if (more > 0) {
      TimedRun larger = measure(more);
      row(
          "Indexing " + more + ", s, beside " + records,
          larger.indexSeconds(),
          ours.indexSeconds());
      larger
          .loads()
          .forEach(
              (name, load) ->
                  row(
                      name + " a second at " + more + ", beside " + records,
                      load.perSecond(),
                      ours.loads().get(name).perSecond()));
    }
  }

  /** MARC comes as one large file. */
  private void compareMarc(int records, double rdfSeconds) throws Exception {
    Path file = scratch.resolve("export.mrc.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file), 1 << 16)) {
      for (int number = 0; number < records; number++) {
        out.write(Book.numbered(number, records).marc());
      }
    }
    row(
        "Indexing MARC, s, beside the same records as RDF",
        index(file, scratch.resolve("index-marc")),
        rdfSeconds);
  }

  private TimedRun measure(int records) throws Exception {
    Path index = scratch.resolve("index-" + records);
    double seconds = index(write(records), index);
    try (Jvm server =
        Jvm.serve(
            SEARCH + "the", "-Xmx1g", "-jar", JAR, "serve", "--index", index, "--port", "PORT")) {
      Map<String, Load> loads = new LinkedHashMap<>();
      loads.put("Searches", load(server, paths(records, book -> SEARCH + encode(book.query()))));
      loads.put(
          "Suggestions",
          load(
              server,
              paths(
                  records,
                  book ->
                      "/api/v1/suggest?limit=10&q="
                          + encode(
                              book.title()
                                  .substring(
                                      0,
                                      Math.min(book.title().length(), 2 + book.number() % 24))))));
      loads.put(
          "Browse pages",
          load(
              server,
              paths(records, book -> "/api/v1/browse?limit=10&from=" + encode(book.title()))));
      loads.put(
          "Number lookups",
          load(
              server,
              paths(
                  records,
                  book ->
                      book.series().isEmpty()
                          ? ""
                          : "/api/v1/volumes?limit=10&series="
                              + encode(book.series())
                              + "&number="
                              + book.volume())));
      return new TimedRun(seconds, index, server.startSeconds(), loads);
    }
  }

  /** Works and Instances go to separate files, as in a bulk export. */
  private Path write(int records) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("rdf-" + records));
    for (int first = 0; first < records; first += PER_FILE) {
      try (Writer works = gzipped(folder.resolve("works-" + first + ".nt.gz"));
          Writer instances = gzipped(folder.resolve("instances-" + first + ".nt.gz"))) {
        for (int number = first; number < Math.min(records, first + PER_FILE); number++) {
          Book book = Book.numbered(number, records);
          works.write(book.workTriples());
          instances.write(book.instanceTriples());
        }
      }
    }
    return folder;
  }

  private static Writer gzipped(Path file) throws IOException {
    return new OutputStreamWriter(
        new GZIPOutputStream(Files.newOutputStream(file), 1 << 16), UTF_8);
  }

  private static double index(Path input, Path index) throws IOException, InterruptedException {
    return Jvm.time("-Xmx1g", "-jar", JAR, "index", "--index", index, input);
  }

  private static double bareParse(Path rdf) throws IOException, InterruptedException {
    return Jvm.time("-cp", System.getProperty("java.class.path"), BareParse.class.getName(), rdf);
  }

  private static List<String> paths(int records, Function<Book, String> path) {
    return new Random(1)
        .ints(QUERIES, 0, records)
        .mapToObj(number -> path.apply(Book.numbered(number, records)))
        .filter(one -> !one.isEmpty())
        .toList();
  }

  /** The median of a few rounds, after two to warm up. */
  private static Load load(Jvm server, List<String> paths)
      throws InterruptedException, ExecutionException {
    List<Load> rounds = new ArrayList<>();
    while (rounds.size() < 2 + ROUNDS) {
      rounds.add(Load.run(server.port(), paths, ROUND));
    }
    return Load.median(rounds.subList(2, rounds.size()));
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  private static void row(String measure, double ours, double baseline) {
    System.out.printf(
        Locale.ROOT, "| %s | %,.1f | %,.1f | %.2f |%n", measure, ours, baseline, ours / baseline);
  }
}
