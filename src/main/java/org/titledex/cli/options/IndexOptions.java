package org.titledex.cli.options;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.Settings;
import org.titledex.Titledex;
import org.titledex.cli.terminal.MigrationDisplay;
import org.titledex.cli.terminal.Terminal;
import org.titledex.model.BadRequestException;
import picocli.CommandLine.Option;

/** Where the index is. */
public final class IndexOptions {
  /** Longer than a server allows, since nothing is loaded yet and nobody else is waiting. */
  private static final Duration TERMINAL_QUERY_TIME = Duration.ofMinutes(1);

  @Option(names = "--index", paramLabel = "DIR", description = "The index's folder.")
  public @Nullable Path folder;

  @Option(
      names = "--config",
      paramLabel = "DIR",
      description =
          "A folder whose analyzers/, index-config/ and web/ files override the bundled ones.")
  @Nullable Path config;

  @Option(
      names = "--solr",
      paramLabel = "URL",
      split = ",",
      hideParamSyntax = true,
      description = "A SolrCloud node's base URL, in place of --index. Repeat it for more nodes.")
  List<URI> solr = new ArrayList<>();

  @Option(
      names = "--collection",
      paramLabel = "NAME",
      description = "The Solr collection (default: titledex).")
  @Nullable String collection;

  @Option(
      names = "--solr-credentials",
      paramLabel = "FILE",
      description = "A file with user:password; or set TITLEDEX_SOLR_CREDENTIALS.")
  @Nullable Path credentials;

  public boolean isGiven() {
    return folder != null || !solr.isEmpty();
  }

  public Settings settings(Terminal terminal) {
    return place(terminal).config(config).migrationProgress(new MigrationDisplay(terminal));
  }

  private Settings place(Terminal terminal) {
    if (solr.isEmpty()) {
      if (collection != null || credentials != null) {
        throw new BadRequestException(
            "--solr", "is needed with --collection and --solr-credentials");
      }
      if (folder == null) {
        throw new BadRequestException("--index", "name the index's folder, or give --solr");
      }
      return Settings.folder(folder);
    }
    if (folder != null) {
      throw new BadRequestException("--solr", "cannot be given with --index");
    }
    solr.forEach(IndexOptions::requireNode);
    return Settings.solr(solr, collection == null ? "titledex" : collection)
        .credentials(SecretSource.read(credentials, "TITLEDEX_SOLR_CREDENTIALS", terminal));
  }

  /** Opens an index that must exist, and passes on what its keeper should know. */
  public Titledex open(Terminal terminal) {
    return open(settings(terminal).queryTime(TERMINAL_QUERY_TIME), terminal);
  }

  public static Titledex open(Settings settings, Terminal terminal) {
    Titledex index = Titledex.open(settings);
    try {
      showNotices(index, terminal);
      return index;
    } catch (RuntimeException e) {
      index.close();
      throw e;
    }
  }

  public static void showNotices(Titledex index, Terminal terminal) {
    index.status().notices().forEach(notice -> terminal.tell("notice: " + notice));
  }

  private static void requireNode(URI url) {
    if (url.getHost() == null || !String.valueOf(url.getScheme()).matches("https?")) {
      throw new BadRequestException("--solr", "must be like http://localhost:8983/solr");
    }
    if (url.getUserInfo() != null) {
      throw new BadRequestException("--solr", "must not hold a password; use --solr-credentials");
    }
  }
}
