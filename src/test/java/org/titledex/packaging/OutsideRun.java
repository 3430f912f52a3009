package org.titledex.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that ran to its end, in a folder outside the checkout. */
record OutsideRun(int status, String out, String err) {
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** These runs are too short for the optimizing compiler to pay. */
  static final String BRIEF = "-XX:TieredStopAtLevel=1";

  static OutsideRun in(Path folder, Object... words) throws IOException, InterruptedException {
    return in(folder, Map.of(), words);
  }

  static OutsideRun in(Path folder, Map<String, String> environment, Object... words)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        command(folder, words).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("it ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new OutsideRun(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  static ProcessBuilder command(Path folder, Object... words) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(words).map(Object::toString).toList())
            .directory(folder.toFile());
    builder.environment().remove("TITLEDEX_JAR");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", BRIEF);
    return builder;
  }

  /** What it printed, if it succeeded. */
  String answer() {
    assertThat(status).as(err).isZero();
    return out;
  }
}
