package org.titledex.kill;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.titledex.Titledex;

/**
 * The process that is killed. Arguments: a folder, and for each writer {@code number:step}. Each
 * writer goes on for ever in indexes of its own, and prints {@code number:step} for each write that
 * is acknowledged.
 */
final class DoomedWriters {
  static final Path FIRST_FORMAT = Path.of("testdata", "formats", "1");
  static final String STARTED = "started";

  private DoomedWriters() {}

  public static void main(String[] arguments) throws IOException {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> {
          fault.printStackTrace();
          Runtime.getRuntime().halt(1);
        });
    System.out.println(STARTED);
    for (int i = 1; i < arguments.length; i++) {
      WriteStep first = parse(arguments[i]);
      new Thread(() -> writeFrom(first, Path.of(arguments[0]))).start();
    }
    // It must not outlive its killer.
    System.in.readAllBytes();
    System.exit(1);
  }

  static String print(WriteStep step) {
    return step.writer() + ":" + step.number();
  }

  static WriteStep parse(String text) {
    String[] numbers = text.split(":", -1);
    return new WriteStep(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
  }

  static Path indexOf(WriteStep step, Path folder) {
    return folder.resolve(step.writer() + "-" + step.life());
  }

  private static void writeFrom(WriteStep first, Path folder) {
    for (WriteStep step = first; ; ) {
      Path place = indexOf(step, folder);
      if (step.action() == WriteStep.Action.MIGRATION && !Files.exists(place)) {
        copyFirstFormat(place);
      }
      try (Titledex index = Titledex.open(place)) {
        do {
          step.make(index);
          System.out.println(print(step));
          step = step.plus(1);
        } while (!step.isFirst());
      }
    }
  }

  /** Whole or not at all. */
  static void copyFirstFormat(Path place) {
    try {
      Path copy = Files.createTempDirectory(place.getParent(), "copy");
      PathUtils.copyDirectory(FIRST_FORMAT, copy);
      Files.move(copy, place);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
