package org.titledex.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Switches Java's optimizing compiler off for a run that will be over before it has paid. The
 * launcher does better with a flag, by the same rule. This is for {@code java -jar}, where it saves
 * about a fifth of the time for 30,000 full records on two cores.
 */
public final class ShortRun {
  /** Less than this is read before the compiler has begun. */
  private static final long LEAST_BYTES = 2 << 20;

  private static final long MOST_BYTES = 64 << 20;
  private static final int PACKING = 8;
  private static final Pattern UNPACKED_RDF = Pattern.compile(".*\\.(rdf|nt|nq|ttl|trig)");

  private ShortRun() {}

  /** Looks at a command's arguments on a thread of its own, so that the run need not wait. */
  public static void spareCompiler(List<String> arguments) {
    Thread thread =
        new Thread(
            () -> {
              try {
                if (isShort(arguments)) {
                  excludeOptimizer();
                }
              } catch (IOException | UncheckedIOException | InvalidPathException | JMException e) {
                // The run is then only slower, and itself reports a path that cannot be read.
              }
            },
            "titledex-tuning");
    thread.setDaemon(true);
    thread.start();
  }

  static boolean isShort(List<String> arguments) throws IOException {
    long bytes = 0;
    for (int i = 1; i < arguments.size() && bytes < MOST_BYTES; i++) {
      Path path = Path.of(arguments.get(i));
      boolean input = !arguments.get(i - 1).equals("--index");
      if (input && (Files.isDirectory(path) || Files.isRegularFile(path))) {
        bytes += packedSize(path);
      } else if (input && (arguments.get(i).equals("-") || Files.exists(path))) {
        // A pipe may bring any amount.
        return false;
      }
    }
    return bytes >= LEAST_BYTES && bytes < MOST_BYTES;
  }

  private static long packedSize(Path path) throws IOException {
    long bytes = 0;
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      for (Iterator<Path> each = files.iterator(); each.hasNext() && bytes < MOST_BYTES; ) {
        Path file = each.next();
        bytes += Files.size(file) / (UNPACKED_RDF.matcher(file.toString()).matches() ? PACKING : 1);
      }
    }
    return bytes;
  }

  private static void excludeOptimizer() throws IOException, JMException {
    if (ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .anyMatch(flag -> flag.contains("Tiered"))) {
      return;
    }
    Path directive = Files.createTempFile("titledex", ".json");
    try {
      Files.writeString(directive, "[{match: \"*.*\", c2: {Exclude: true}}]");
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "compilerDirectivesAdd",
              new Object[] {new String[] {directive.toString()}},
              new String[] {String[].class.getName()});
    } finally {
      Files.delete(directive);
    }
  }
}
