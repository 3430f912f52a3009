package org.titledex.cli.options;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.cli.terminal.Cleanup;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.Terminal;
import org.titledex.http.server.ServerOptions;
import picocli.CommandLine.Option;

/** The options of the server itself. */
public final class HttpOptions {
  /** With Solr a thread spends its time waiting, so the number of processors is no guide. */
  private static final int THREADS_FOR_SOLR = 32;

  private final ServerOptions usual = new ServerOptions();

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description =
          "The address to listen on (default: 127.0.0.1, this machine only; 0.0.0.0 for all).")
  String host = usual.host;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The port (default: 8080; 0 for any free one).")
  int port = usual.port;

  @Option(names = "--site-name", paramLabel = "NAME", description = "The name on the pages.")
  String siteName = usual.siteName;

  @Option(
      names = "--record-link",
      paramLabel = "URL",
      description =
          "A link from each record to your own catalog: {id} is its IRI percent-encoded, {raw} the IRI as it is, {local} its last segment.")
  @Nullable String recordLink;

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description = "The public address, when behind a proxy.")
  @Nullable URI baseUrl;

  @Option(
      names = "--cors",
      paramLabel = "ORIGIN",
      split = ",",
      hideParamSyntax = true,
      description =
          "Sites whose pages may call the API, such as https://example.org, or * for all.")
  List<String> origins = new ArrayList<>();

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "A file with the token that allows POST and DELETE; or set TITLEDEX_TOKEN.")
  @Nullable Path tokenFile;

  @Option(
      names = "--access-log",
      paramLabel = "FILE",
      description = "Append a line for each request; - for standard output.")
  @Nullable Path accessLog;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Queries that run at once (default: twice the processors, at least 4; 32 with Solr).")
  @Nullable Integer threads;

  @Option(
      names = "--max-waiting",
      paramLabel = "N",
      description = "Queries that may wait before the next gets 503 (default: 512).")
  int maxWaiting = usual.waiting;

  @Option(
      names = "--max-body",
      paramLabel = "MB",
      description = "The largest POST, packed or unpacked (default: 64).")
  int maxBody = (int) (usual.maxBody >> 20);

  public ServerOptions options(IndexOptions where, Terminal terminal) {
    ServerOptions options =
        new ServerOptions()
            .listen(host, port)
            .siteName(siteName)
            .recordLink(recordLink)
            .baseUrl(baseUrl)
            .cors(origins)
            .token(SecretSource.read(tokenFile, "TITLEDEX_TOKEN", terminal))
            .waiting(maxWaiting)
            .body((long) maxBody << 20, usual.bodyTime)
            .config(where.config)
            .log(terminal::complain);
    if (threads != null || !where.solr.isEmpty()) {
      options.threads(threads == null ? THREADS_FOR_SOLR : threads);
    }
    return options;
  }

  /** The access log, if one was asked for; a file is closed with the rest. */
  public @Nullable OutputStream openAccessLog(Terminal terminal, Cleanup cleanup) {
    if (accessLog == null) {
      return null;
    }
    if (accessLog.toString().equals("-")) {
      return terminal.rawOut();
    }
    try {
      return cleanup.add(
          Files.newOutputStream(accessLog, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
    } catch (IOException e) {
      throw ExitStatus.unusable(accessLog, e);
    }
  }
}
