package org.titledex.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Prints each measure beside its baseline. {@code scripts/benchmark} starts it, and is its help.
 */
@Command(name = "scripts/benchmark")
public final class Benchmark implements Callable<Integer> {
  /** The script has left the user's folder for the checkout's. */
  private static final Path CALLED_FROM = Path.of(System.getProperty("called.from", ""));

  @Parameters(paramLabel = "RECORDS|FOLDER")
  List<String> inputs = new ArrayList<>();

  @Option(names = "--keep", paramLabel = "FOLDER")
  @Nullable Path keep;

  @Option(names = "--only", split = ",", paramLabel = "PART")
  List<BenchmarkPart> only = new ArrayList<>();

  @Option(names = "--tables")
  boolean tablesOnly;

  @Option(names = "--marc")
  boolean marc;

  @Option(names = "--seconds")
  double seconds = 10;

  @Option(names = "--cluster", paramLabel = "PORT")
  int cluster = 8983;

  @Option(names = "--launcher")
  Path launcher = Path.of("titledex").toAbsolutePath();

  @Option(names = "--jar")
  Path jar = Path.of("target/titledex.jar").toAbsolutePath();

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmark())
            .registerConverter(Path.class, Benchmark::resolved)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    List<Integer> sizes = new ArrayList<>();
    Path folder = null;
    for (String input : inputs) {
      if (input.matches("[1-9][0-9]{3,8}")) {
        sizes.add(Integer.parseInt(input));
      } else if (Files.isDirectory(resolved(input))) {
        folder = resolved(input);
      } else {
        System.err.println(input + " is neither a folder nor a number of records, from 1000 up");
        return 2;
      }
    }
    Path home =
        keep == null
            ? Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark")
            : Files.createDirectories(keep);
    try {
      return run(
          new BenchmarkPlan(
              home,
              sizes.isEmpty() ? 1_000_000 : sizes.get(0),
              sizes.size() < 2 ? 10_000_000 : sizes.get(1),
              folder,
              Duration.ofMillis((long) (seconds * 1000)),
              launcher,
              jar,
              cluster),
          usualParts(sizes.size(), folder != null));
    } finally {
      if (keep == null) {
        PathUtils.deleteDirectory(home);
      }
    }
  }

  private Set<BenchmarkPart> usualParts(int sizes, boolean folder) {
    Set<BenchmarkPart> parts = EnumSet.noneOf(BenchmarkPart.class);
    if (marc) {
      parts.add(BenchmarkPart.MARC);
    } else if (sizes > 0 || !folder) {
      parts.addAll(EnumSet.range(BenchmarkPart.INDEX, BenchmarkPart.MARC));
    }
    if (folder) {
      parts.add(BenchmarkPart.FOLDER);
    }
    if (sizes > 1) {
      parts.addAll(EnumSet.of(BenchmarkPart.LARGE_INDEX, BenchmarkPart.LARGE_PACE));
    }
    return parts;
  }

  private int run(BenchmarkPlan plan, Set<BenchmarkPart> usual) throws Exception {
    FigureFile figures = new FigureFile(plan.home().resolve("figures.json"));
    Measurements measurements = new Measurements(plan, figures);
    for (BenchmarkPart part : only) {
      measurements.take(part);
    }
    if (only.isEmpty() && !tablesOnly) {
      for (BenchmarkPart part : usual) {
        measurements.takeIfMissing(part);
      }
    }
    BenchmarkTables tables = new BenchmarkTables(plan, figures);
    System.out.print(tables.text());
    return tables.isSound() ? 0 : 1;
  }

  private static Path resolved(String path) {
    return CALLED_FROM.resolve(path).toAbsolutePath().normalize();
  }
}
