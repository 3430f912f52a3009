package org.titledex.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.cli.terminal.Terminal;
import org.titledex.model.BadRequestException;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.TitledexException;
import picocli.CommandLine.Option;

/** How to read RDF and MARC. */
public final class ReadOptions {
  @Option(
      names = "--context",
      paramLabel = "URL=FILE",
      description = "A local copy of a JSON-LD context. Contexts are never fetched.")
  List<String> contexts = new ArrayList<>();

  @Option(
      names = "--base",
      paramLabel = "IRI",
      description = "The base of relative IRIs, and of the IRIs that MARC records are given.")
  public @Nullable String base;

  @Option(
      names = "--strict",
      description = "Treat every warning as an error, and change nothing if there is one.")
  public boolean strict;

  public IndexRequest request(List<Path> paths, Terminal terminal) {
    if (paths.stream().filter(ReadOptions::isStandardInput).count() > 1) {
      throw new BadRequestException("PATH", "standard input can be read only once");
    }
    if (paths.contains(Path.of(""))) {
      throw new BadRequestException("PATH", "is empty; write . for the current folder");
    }
    List<Input> inputs =
        paths.stream()
            .map(
                path ->
                    isStandardInput(path)
                        ? Input.of("standard input", terminal.in())
                        : Input.of(path))
            .toList();
    return new IndexRequest(inputs).strict(strict).base(base).contexts(contexts());
  }

  public Map<String, Path> contexts() {
    Map<String, Path> files = new HashMap<>();
    for (String pair : contexts) {
      // The last one, since a URL may hold an equals sign too.
      int equals = pair.lastIndexOf('=');
      if (equals < 1 || equals == pair.length() - 1) {
        throw new BadRequestException("--context", "must be URL=FILE");
      }
      Path file = Path.of(pair.substring(equals + 1));
      if (!Files.isReadable(file) || Files.isDirectory(file)) {
        throw new TitledexException(file + ": cannot read this context file");
      }
      files.put(pair.substring(0, equals), file);
    }
    return files;
  }

  private static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }
}
