package org.titledex.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;

/**
 * What a command sees of the world. Answers go to {@code out} and all else to {@code err}, in UTF-8
 * whatever the locale.
 *
 * @param outIsScreen whether a person is reading the answers, and not a program
 */
public record Terminal(
    InputStream in,
    OutputStream rawOut,
    PrintWriter out,
    PrintWriter err,
    Map<String, String> environment,
    boolean outIsScreen,
    boolean errIsScreen) {

  public static Terminal system() {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    return new Terminal(
        System.in,
        out,
        new PrintWriter(out, false, UTF_8),
        new PrintWriter(err, true, UTF_8),
        System.getenv(),
        isScreen(1),
        isScreen(2));
  }

  /** A line of the answer. */
  public void print(String line) {
    out.println(printable(line));
  }

  public void printJson(byte[] json) {
    out.println(escaped(json));
  }

  /** A line about the answer, or about the run. */
  public void tell(String line) {
    out.flush();
    err.println(printable(line));
  }

  public void complain(String fault) {
    tell("titledex: " + fault);
  }

  /** A user's own small file: in UTF-8, or in UTF-16 as Windows PowerShell saves it. */
  public static String textOf(byte[] bytes) {
    boolean wide = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    return new String(bytes, wide ? UTF_16 : UTF_8).replace("\uFEFF", "");
  }

  /** Text that cannot move the cursor, break the line or turn the rest of it around. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (!isControl(c)) {
        shown.append(c);
      } else {
        shown.append(Character.isWhitespace(c) ? ' ' : '\uFFFD');
      }
    }
    return shown.toString();
  }

  /** JSON with the controls escaped that the format allows bare but a terminal would obey. */
  public static String escaped(byte[] json) {
    StringBuilder shown = new StringBuilder(json.length);
    new String(json, UTF_8)
        .chars()
        .forEach(
            c -> {
              if (isControl(c)) {
                shown.append("\\u").append(HexFormat.of().toHexDigits((char) c));
              } else {
                shown.append((char) c);
              }
            });
    return shown.toString();
  }

  private static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** Java's console tells only of standard input and output together; Linux tells of each. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is not in Java 17.
  private static boolean isScreen(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return System.console() != null;
    }
  }
}
