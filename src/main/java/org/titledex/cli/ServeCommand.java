package org.titledex.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.titledex.Settings;
import org.titledex.Titledex;
import org.titledex.cli.options.BuildOptions;
import org.titledex.cli.options.HttpOptions;
import org.titledex.cli.options.IndexOptions;
import org.titledex.cli.terminal.Cleanup;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.Phrasing;
import org.titledex.cli.terminal.RunSummary;
import org.titledex.cli.terminal.Terminal;
import org.titledex.http.Server;
import org.titledex.http.server.ServerOptions;
import org.titledex.model.BadRequestException;
import org.titledex.model.IndexReport;
import org.titledex.model.SearchRequest;
import org.titledex.model.TitledexException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Serve the search pages and the HTTP API.",
    description =
        "With paths, it indexes them first; without --index, into a temporary folder that is removed at exit.",
    footer = {
      "",
      "Examples:",
      "  titledex serve exports/",
      "  titledex serve --index idx --site-name 'Town Library' --port 9000"
    })
final class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "PATH", description = "Files, folders, or - for standard input.")
  List<Path> paths = new ArrayList<>();

  @Mixin HttpOptions http;

  @Option(
      names = "--query-time",
      paramLabel = "SECONDS",
      description = "How long one query may take (default: 5).")
  double queryTime = 5;

  @Mixin IndexOptions where;
  @Mixin BuildOptions building;

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    requireSense();
    ServerOptions options = http.options(where, terminal).contexts(building.reading.contexts());
    try (Cleanup cleanup = new Cleanup(terminal)) {
      Server.requireFreePort(options);
      options.accessLog(http.openAccessLog(terminal, cleanup));
      if (!where.isGiven()) {
        where.folder = cleanup.temporaryFolder().resolve("index");
      }
      Settings settings =
          building
              .settings(where, terminal)
              .queryTime(Duration.ofMillis((long) (queryTime * 1000)));
      if (!paths.isEmpty() && !indexPaths(settings)) {
        return ExitStatus.FAILED;
      }
      serve(settings, options, cleanup);
      return ExitStatus.DONE;
    }
  }

  private void requireSense() {
    if (paths.isEmpty() && !where.isGiven()) {
      throw new BadRequestException(
          "--index", "name an index, or MARC or RDF files and folders to serve");
    }
    if (paths.isEmpty() && (building.replace || !building.locales.isEmpty())) {
      throw new BadRequestException(
          "PATH", "--replace and --locales need records to index; see also 'titledex rebuild'");
    }
    if (paths.isEmpty() && (building.reading.base != null || building.reading.strict)) {
      terminal.tell(
          "notice: --base and --strict apply only to paths; a POST takes base= and strict=.");
    }
    if (!(queryTime >= 0.001 && queryTime <= 3600)) {
      throw new BadRequestException("--query-time", "must be from 0.001 to 3600");
    }
  }

  /** Whether there is something to serve. One bad file among good ones does not stop the server. */
  private boolean indexPaths(Settings settings) {
    long start = System.nanoTime();
    try (Titledex index = Titledex.open(settings)) {
      IndexReport report = BuildOptions.run(index, building.request(paths, terminal), terminal);
      boolean failed = ExitStatus.after(report, building.reading.strict) == ExitStatus.FAILED;
      if (failed && (!report.committed() || report.records() == 0)) {
        return false;
      }
      terminal.print(RunSummary.totals("Indexed", report, start));
      return true;
    }
  }

  /** Loads the analyzers and the code of a search before a reader has to wait for them. */
  private static void warmUp(Titledex index) {
    try {
      index.search(new SearchRequest("first title"));
    } catch (TitledexException e) {
      // A fault that lasts is reported by the first request that meets it.
    }
  }

  private static void closeIfOpened(CompletableFuture<Titledex> opening) {
    if (!opening.isCompletedExceptionally()) {
      opening.join().close();
    }
  }

  /** Opens the index while the server starts, and returns when this thread is interrupted. */
  private void serve(Settings settings, ServerOptions options, Cleanup cleanup) {
    CompletableFuture<Titledex> opening =
        CompletableFuture.supplyAsync(() -> IndexOptions.open(settings, terminal));
    cleanup.add(() -> closeIfOpened(opening));
    Server server = cleanup.add(Server.start(opening::join, options));
    long records = opening.join().status().records();
    terminal.print(
        "Serving "
            + Phrasing.count(records, "record")
            + " at "
            + server.address()
            + " (Ctrl-C stops it)");
    terminal.out().flush();
    warmUp(opening.join());
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      terminal.tell("Stopping.");
    }
  }
}
