package org.titledex.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.titledex.cli.CommandHelp;

/** Writes the man pages, the shell completion and the changelog that Debian asks for. */
public final class HelpFiles {
  private static final DateTimeFormatter DEBIAN_DATE =
      DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss Z", Locale.US);

  private HelpFiles() {}

  /** Takes a folder to lay out as {@code /usr/share} is, the version, and the packager. */
  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    String version = args[1];
    CommandHelp help = new CommandHelp();
    for (Map.Entry<String, String> page : help.manPages(version).entrySet()) {
      writePacked(share.resolve("man/man1"), page.getKey() + ".1.gz", page.getValue());
    }
    Path completions = Files.createDirectories(share.resolve("bash-completion/completions"));
    Files.writeString(completions.resolve("titledex"), help.completion());
    writePacked(share.resolve("doc/titledex"), "changelog.gz", debianChangelog(version, args[2]));
  }

  private static String debianChangelog(String version, String packager) {
    return """
    titledex (%s) stable; urgency=medium

      * See /usr/share/titledex/CHANGELOG.md.

     -- %s  %s
    """
        .formatted(version, packager, DEBIAN_DATE.format(OffsetDateTime.now(ZoneOffset.UTC)));
  }

  private static void writePacked(Path folder, String name, String text) throws IOException {
    GzipParameters asDebianAsks = new GzipParameters();
    asDebianAsks.setCompressionLevel(Deflater.BEST_COMPRESSION);
    try (OutputStream file = Files.newOutputStream(Files.createDirectories(folder).resolve(name));
        OutputStream packed = new GzipCompressorOutputStream(file, asDebianAsks)) {
      packed.write(text.getBytes(UTF_8));
    }
  }
}
