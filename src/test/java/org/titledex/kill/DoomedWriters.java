package org.titledex.kill;

import java.io.IOException;
import java.nio.file.Path;
import org.titledex.Titledex;

/**
 * The process that is killed. Arguments: a folder, and for each writer {@code number:step}. Each
 * goes on to the last step of its index, and prints {@code number:step} for each write that is
 * acknowledged.
 */
final class DoomedWriters {
  private DoomedWriters() {}

  public static void main(String[] arguments) throws IOException {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> {
          fault.printStackTrace();
          Runtime.getRuntime().halt(1);
        });
    for (int i = 1; i < arguments.length; i++) {
      WriteStep first = WriteStep.parse(arguments[i]);
      new Thread(() -> writeFrom(first, Path.of(arguments[0]))).start();
    }
    // It waits to be killed, unless its killer goes first.
    System.in.readAllBytes();
  }

  private static void writeFrom(WriteStep first, Path folder) {
    try (Titledex index = Titledex.open(first.index(folder))) {
      WriteStep step = first;
      do {
        step.make(index);
        System.out.println(step);
        step = step.plus(1);
      } while (!step.isFirst());
    }
  }
}
