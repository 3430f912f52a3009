package org.titledex.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.Stream;
import org.titledex.model.TitledexException;

/** Closes what a server holds, last first, whether it ends by a fault or by a signal. */
public final class Cleanup implements AutoCloseable {
  private static final int DELETE_ATTEMPTS = 5;

  private final Deque<AutoCloseable> held = new ArrayDeque<>();
  private final Terminal terminal;

  public Cleanup(Terminal terminal) {
    this.terminal = terminal;
    Runtime.getRuntime().addShutdownHook(new Thread(this::close, "titledex-stop"));
  }

  public synchronized <T extends AutoCloseable> T add(T resource) {
    held.push(resource);
    return resource;
  }

  /** A new folder that is removed with all that it holds. */
  public Path temporaryFolder() {
    try {
      Path folder = Files.createTempDirectory("titledex-");
      add(() -> delete(folder));
      return folder;
    } catch (IOException e) {
      throw ExitStatus.unusable(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  @Override
  public synchronized void close() {
    while (!held.isEmpty()) {
      try {
        held.pop().close();
      } catch (Exception e) {
        ExitStatus.report(e, terminal);
      }
    }
  }

  /** A run that a signal has overtaken may still be writing, so it can take a few tries. */
  private static void delete(Path folder) {
    for (int attempt = 1; Files.exists(folder); attempt++) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(file);
        }
      } catch (IOException | UncheckedIOException e) {
        if (attempt == DELETE_ATTEMPTS) {
          throw new TitledexException(folder + ": cannot remove this temporary folder", e);
        }
      }
    }
  }
}
