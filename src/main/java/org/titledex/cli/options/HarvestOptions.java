package org.titledex.cli.options;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.cli.terminal.Terminal;
import org.titledex.model.BadRequestException;
import org.titledex.model.HarvestRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which repository to harvest, and how. */
public final class HarvestOptions {
  @Parameters(paramLabel = "URL", description = "The repository's base URL.")
  String url = "";

  @Option(
      names = "--prefix",
      paramLabel = "P",
      description =
          "The format to ask for (default: as before, else the richest of MARCXML, RDF and oai_dc).")
  @Nullable String prefix;

  @Option(names = "--set", paramLabel = "S", description = "Harvest just this set.")
  @Nullable String set;

  @Option(
      names = "--full",
      description = "Fetch everything, and remove the records that the repository no longer lists.")
  boolean full;

  @Option(
      names = "--replace",
      description = "Fetch everything and build afresh. The records of every other source go.")
  boolean replace;

  @Option(
      names = "--credentials",
      paramLabel = "FILE",
      description = "A file with user:password; or set TITLEDEX_HARVEST_CREDENTIALS.")
  @Nullable Path credentials;

  @Mixin public SourceOptions sending;

  @Option(
      names = "--base",
      paramLabel = "IRI",
      description = "The base of the IRIs that MARC records are given (default: as before).")
  @Nullable String base;

  @Option(
      names = "--locales",
      paramLabel = "sv,da",
      split = ",",
      hideParamSyntax = true,
      description = "Languages whose alphabets a new index files by.")
  List<String> locales = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "Treat every warning as an error, and change nothing if there is one.")
  public boolean strict;

  public HarvestRequest request(Terminal terminal) {
    return new HarvestRequest(address())
        .prefix(prefix)
        .set(set)
        .full(full)
        .credentials(SecretSource.read(credentials, "TITLEDEX_HARVEST_CREDENTIALS", terminal))
        .environment(terminal.environment())
        .indexing(
            run ->
                sending.applyTo(run).base(base).locales(locales).replace(replace).strict(strict));
  }

  private URI address() {
    try {
      return new URI(url.strip());
    } catch (URISyntaxException e) {
      throw new BadRequestException("URL", "must be like https://library.example/oai");
    }
  }
}
