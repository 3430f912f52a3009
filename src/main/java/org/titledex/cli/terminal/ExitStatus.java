package org.titledex.cli.terminal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.titledex.model.BadRequestException;
import org.titledex.model.IndexReport;
import org.titledex.model.TitledexException;

/** Turns whatever went wrong into one line and an exit status. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int WRONG_USAGE = 2;

  private static final int MAX_CAUSES = 20;

  private ExitStatus() {}

  /** The status of a run that came to its end. */
  public static int after(IndexReport run, boolean strict) {
    return run.errors().isEmpty() && !(strict && run.warningCount() > 0) ? DONE : FAILED;
  }

  /** Tells of a fault, and gives the status for it. */
  public static int report(Throwable fault, Terminal terminal) {
    terminal.complain(describe(fault));
    if (terminal.environment().containsKey("TITLEDEX_DEBUG")) {
      fault.printStackTrace(terminal.err());
    }
    // A fault in the "body" is one in the records, not in the command.
    return fault instanceof BadRequestException bad && !bad.parameter().equals("body")
        ? WRONG_USAGE
        : FAILED;
  }

  /** A file that could not be used, in plainer words than its exception's. */
  public static TitledexException unusable(Path file, IOException fault) {
    String reason = fault.getMessage();
    if (fault instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (fault instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (fault instanceof FileSystemException system) {
      reason = system.getReason();
    }
    return new TitledexException(file + ": " + reason, fault);
  }

  private static String describe(Throwable fault) {
    List<Throwable> causes =
        Stream.iterate(fault, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES).toList();
    if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory at "
          + megabytes
          + " MB; give Java more with -Xmx, such as -Xmx"
          + 2 * megabytes
          + "m";
    }
    return causes.stream()
        .filter(TitledexException.class::isInstance)
        .map(Throwable::getMessage)
        .findFirst()
        .orElse(
            "unexpected fault: "
                + causes.get(causes.size() - 1)
                + " (TITLEDEX_DEBUG=1 shows where)");
  }
}
