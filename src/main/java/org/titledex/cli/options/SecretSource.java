package org.titledex.cli.options;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.Terminal;
import org.titledex.model.TitledexException;

/** A secret comes from a file or the environment, never from an argument, which others can see. */
final class SecretSource {
  private static final int MAX_BYTES = 4096;

  private SecretSource() {}

  static @Nullable String read(@Nullable Path file, String variable, Terminal terminal) {
    if (file == null) {
      String value = terminal.environment().getOrDefault(variable, "").strip();
      return value.isEmpty() ? null : value;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      String value = Terminal.textOf(bytes).strip();
      if (bytes.length > MAX_BYTES || value.lines().count() != 1) {
        throw new TitledexException(
            file + ": must hold one line of at most " + MAX_BYTES + " bytes");
      }
      return value;
    } catch (IOException e) {
      throw ExitStatus.unusable(file, e);
    }
  }
}
