package org.titledex.benchmark;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.titledex.benchmark.catalog.MadeCatalog;
import org.titledex.benchmark.load.Load;
import org.titledex.benchmark.load.LoadConnection;
import org.titledex.benchmark.load.Question;
import org.titledex.benchmark.load.Questions;
import org.titledex.benchmark.load.Workload;

/** Runs the parts, and files what they measure. */
record Measurements(BenchmarkPlan plan, FigureFile figures) {
  void takeIfMissing(BenchmarkPart part) throws Exception {
    if (!figures.has(plan.name(part))) {
      take(part);
    }
  }

  void take(BenchmarkPart part) throws Exception {
    String name = plan.name(part);
    System.err.println("Measuring " + name);
    figures.forget(name);
    MadeCatalog catalog = new MadeCatalog(plan.size(part), plan.home());
    figures.put(
        name,
        switch (part) {
          case INDEX, LARGE_INDEX -> keptIndex(catalog, emptied(name));
          case JAR -> Map.of("seconds", timeIndexing(byJar(), catalog.triples()));
          case SOLR -> solrIndex(catalog, new SolrBaseline(emptied(name)));
          case RACE -> race(new Questions(catalog));
          case PACE -> pace(new Questions(catalog), BenchmarkPart.INDEX);
          case LARGE_PACE -> pace(new Questions(catalog), BenchmarkPart.LARGE_INDEX);
          case GROUPS -> groups(new Questions(catalog));
          case XML -> besideBareParse(catalog.xml());
          case FOLDER -> besideBareParse(requireNonNull(plan.folder(), "name a folder of RDF"));
          case MARC -> marc(catalog);
          case CLOUD_INDEX ->
              Map.of(
                  "seconds",
                  Jvm.time(
                      plan.launcher(),
                      "index",
                      onCloud(),
                      "--shards=2",
                      "--replicas=2",
                      "--replace",
                      catalog.triples()));
          case CLOUD -> cloud(new Questions(catalog));
        });
  }

  private Map<String, ?> keptIndex(MadeCatalog catalog, Path index) throws Exception {
    double seconds = Jvm.time(plan.launcher(), "index", "--index", index, catalog.triples());
    return Map.of("seconds", seconds, "megabytes", megabytes(index));
  }

  private static Map<String, ?> solrIndex(MadeCatalog catalog, SolrBaseline solr) throws Exception {
    double seconds = solr.index(catalog);
    return Map.of("seconds", seconds, "megabytes", megabytes(solr.indexFolder()));
  }

  private Map<String, ?> marc(MadeCatalog catalog) throws Exception {
    takeIfMissing(BenchmarkPart.INDEX);
    return Map.of("seconds", timeIndexing(List.of(plan.launcher()), catalog.marc()));
  }

  private Map<String, ?> besideBareParse(Path rdf) throws Exception {
    String classPath = System.getProperty("java.class.path");
    return Map.of(
        "parse", Jvm.time(Jvm.JAVA, "-cp", classPath, BareParse.class.getName(), rdf),
        "launcher", timeIndexing(List.of(plan.launcher()), rdf),
        "jar", timeIndexing(byJar(), rdf));
  }

  private Map<String, ?> race(Questions questions) throws Exception {
    takeIfMissing(BenchmarkPart.SOLR);
    SolrBaseline baseline = new SolrBaseline(plan.home().resolve(plan.name(BenchmarkPart.SOLR)));
    try (Jvm titledex = serve(BenchmarkPart.INDEX);
        Jvm solr = baseline.start()) {
      Map<String, Load> loads = new LinkedHashMap<>();
      loads.put("titledex", new Load(titledex.port(), questions.of(Workload.KNOWN_ITEM)));
      loads.put("solr", new Load(solr.port(), questions.forSolr(SolrBaseline.SEARCH)));
      // With two loads alone, a round must be longer for the compilers to finish in the first.
      Map<String, Object> results =
          new LinkedHashMap<>(Load.inTurns(loads, plan.round().multipliedBy(2)));
      results.put("titledex start", titledex.startSeconds());
      results.put("solr start", solr.startSeconds());
      return results;
    }
  }

  private Map<String, ?> pace(Questions questions, BenchmarkPart index) throws Exception {
    try (Jvm titledex = serve(index)) {
      Map<String, Load> loads = new LinkedHashMap<>();
      for (Workload workload : Workload.PACED) {
        loads.put(workload.name(), new Load(titledex.port(), questions.of(workload)));
      }
      return Load.inTurns(loads, plan.round());
    }
  }

  private Map<String, ?> groups(Questions questions) throws Exception {
    try (Jvm titledex = serve(BenchmarkPart.INDEX)) {
      Map<String, Load> loads = new LinkedHashMap<>();
      for (Workload workload : Workload.GROUPED) {
        loads.put(workload.name(), new Load(titledex.port(), questions.of(workload)));
        loads.put(workload + " grouped", new Load(titledex.port(), questions.grouped(workload)));
      }
      return Load.inTurns(loads, plan.round());
    }
  }

  private Map<String, ?> cloud(Questions questions) throws Exception {
    Path pid = Path.of("target/cluster", "" + plan.cluster(), "pid");
    ProcessHandle cluster =
        ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).orElseThrow();
    try (Jvm embedded = serve(BenchmarkPart.INDEX);
        Jvm onSolr = serve(BenchmarkPart.CLOUD_INDEX)) {
      Map<String, Load> loads = new LinkedHashMap<>();
      for (Workload workload : Workload.ON_CLOUD) {
        List<Question> asked =
            Workload.GROUPED.contains(workload)
                ? questions.grouped(workload)
                : questions.of(workload);
        loads.put(workload.name(), new Load(embedded.port(), asked, embedded.process().toHandle()));
        loads.put(
            workload + " on Solr",
            new Load(onSolr.port(), asked, onSolr.process().toHandle(), cluster));
      }
      return Load.inTurns(loads, plan.round());
    }
  }

  private List<String> onCloud() {
    return List.of(
        "--solr=http://127.0.0.1:" + plan.cluster() + "/solr",
        "--collection=benchmark_" + plan.records());
  }

  /** Serves the index that a part made, and makes sure that it has every record. */
  private Jvm serve(BenchmarkPart index) throws Exception {
    takeIfMissing(index);
    List<?> where =
        index == BenchmarkPart.CLOUD_INDEX
            ? onCloud()
            : List.of("--index", plan.home().resolve(plan.name(index)));
    Jvm server =
        Jvm.serve("/api/v1/search?q=the", plan.launcher(), "serve", where, "--port", "PORT");
    byte[] status = LoadConnection.fetch(server.port(), "/api/v1/status");
    long records = new ObjectMapper().readTree(status).path("records").asLong();
    if (records != plan.size(index)) {
      server.close();
      throw new IOException(where + " has " + records + " records, not " + plan.size(index));
    }
    return server;
  }

  private List<?> byJar() {
    return List.of(Jvm.JAVA, Jvm.HEAP, "-jar", plan.jar());
  }

  private double timeIndexing(List<?> command, Path input) throws Exception {
    double seconds = Jvm.time(command, "index", "--index", emptied("passing-index"), input);
    emptied("passing-index");
    return seconds;
  }

  private Path emptied(String name) throws IOException {
    Path folder = plan.home().resolve(name);
    if (Files.exists(folder)) {
      PathUtils.deleteDirectory(folder);
    }
    return folder;
  }

  private static double megabytes(Path folder) throws IOException {
    return PathUtils.sizeOfDirectory(folder) / 1e6;
  }
}
