package org.titledex.input.parsing;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.titledex.input.packing.PackingException;

/** A document cannot be read. Unchecked, so that it passes through the parsers unchanged. */
public class UnreadableException extends RuntimeException {
  public static final String CUT_SHORT = "the data ends too soon; is the file truncated?";

  private static final long serialVersionUID = 1;
  private static final Pattern CUT = Pattern.compile("(?i)truncated|(unexpected|premature) end");
  private static final int LONGEST_CAUSE = 400;

  private final long line;

  /** A fault at the place that the parser has reached. */
  public UnreadableException(String cause) {
    this(cause, 0);
  }

  public UnreadableException(String cause, long line) {
    super(oneLine(cause), null, false, false);
    this.line = line;
  }

  /** Whatever stopped a reading. What was not foreseen is no fault of the file, and says so. */
  static UnreadableException of(Exception e) {
    if (e instanceof UnreadableException foreseen) {
      return foreseen;
    } else if (e instanceof IOException io) {
      return of(io);
    } else if (e instanceof UncheckedIOException carrier) {
      return of(Objects.requireNonNull(carrier.getCause()));
    }
    String where =
        Stream.of(e.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.titledex."))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    return new UnreadableException(
        "unexpected fault in Titledex" + where + ", please report it: " + e);
  }

  public static UnreadableException of(IOException e) {
    if (e instanceof NoSuchFileException) {
      return new UnreadableException("no such file or folder");
    } else if (e instanceof AccessDeniedException) {
      return new UnreadableException("permission denied");
    } else if (e instanceof FileSystemException system && system.getReason() != null) {
      return new UnreadableException(system.getReason());
    } else if (e instanceof PackingException) {
      return new UnreadableException(String.valueOf(e.getMessage()));
    } else if (e instanceof EOFException || CUT.matcher(String.valueOf(e.getMessage())).find()) {
      return new UnreadableException(CUT_SHORT);
    }
    return new UnreadableException("the data is damaged or cannot be read; get a fresh copy");
  }

  /** Text from a file, made short and safe to print on a terminal. */
  static String oneLine(String text) {
    String start = text.length() > LONGEST_CAUSE ? text.substring(0, LONGEST_CAUSE) + "…" : text;
    return start.replaceAll("\\p{Cc}+", " ").strip();
  }

  /** The line at fault, or 0 when unknown. */
  public long line() {
    return line;
  }

  /** The error line for the document of this name. */
  public String describe(String name) {
    return oneLine(name) + (line > 0 ? ", line " + line : "") + ": " + getMessage();
  }
}
