package org.titledex.http.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.undertow.util.MimeMappings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.titledex.http.server.Problem;
import org.titledex.http.server.Reply;
import org.titledex.model.TitledexException;

/** The files of {@code web/}: the configuration folder's, else the jar's. */
final class PageFiles {
  private final @Nullable Path overrides;
  private final String siteName;

  PageFiles(@Nullable Path config, String siteName) {
    this.overrides = config == null ? null : config.resolve("web");
    this.siteName = siteName;
  }

  /** The file at a path that starts with a slash. */
  Reply at(String path) {
    String name = path.equals("/") ? "index.html" : path.substring(1);
    byte[] content = isPlainName(name) ? read(name) : null;
    if (content == null) {
      throw Problem.noSuchAddress();
    }
    if (name.equals("index.html")) {
      content =
          new String(content, UTF_8).replace("{{site}}", Markup.escape(siteName)).getBytes(UTF_8);
    }
    return new Reply(200, mediaType(name), content);
  }

  /** Only plain names are looked up, undecoded, so that no path leads out or to a hidden file. */
  private static boolean isPlainName(String name) {
    for (String segment : name.split("/", -1)) {
      if (segment.isEmpty()
          || segment.startsWith(".")
          || !segment.chars().allMatch(PageFiles::isPlain)) {
        return false;
      }
    }
    return name.lastIndexOf('.') > name.lastIndexOf('/');
  }

  private static boolean isPlain(int c) {
    return c < 0x80 && (Character.isLetterOrDigit(c) || "._-@".indexOf(c) >= 0);
  }

  private byte @Nullable [] read(String name) {
    try {
      if (overrides != null && Files.isRegularFile(overrides.resolve(name))) {
        Path file = overrides.resolve(name).toRealPath();
        return file.startsWith(overrides.toRealPath()) ? Files.readAllBytes(file) : null;
      }
      try (InputStream in = PageFiles.class.getResourceAsStream("/titledex/web/" + name)) {
        return in == null ? null : in.readAllBytes();
      }
    } catch (IOException e) {
      throw new TitledexException("web/" + name + ": cannot be read", e);
    }
  }

  private static String mediaType(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String type =
        switch (extension) {
          case "js", "mjs" -> "text/javascript";
          case "woff2" -> "font/woff2";
          default ->
              MimeMappings.DEFAULT_MIME_MAPPINGS.getOrDefault(
                  extension, "application/octet-stream");
        };
    return type.startsWith("text/") ? type + "; charset=utf-8" : type;
  }
}
