package org.titledex.rules;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import org.titledex.model.TitledexException;

/** Reads rule files from the jar and from folders. */
final class RuleFiles {
  private static final String ROOT = "titledex/";

  private RuleFiles() {}

  static boolean isBundled(String file) {
    return RuleFiles.class.getResource("/" + ROOT + file) != null;
  }

  static String bundledText(String file) {
    try (InputStream in = RuleFiles.class.getResourceAsStream("/" + ROOT + file)) {
      if (in == null) {
        throw new TitledexException(file + ": no such rule file");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> bundledNames(String folder) {
    URL url = RuleFiles.class.getResource("/" + ROOT + folder);
    try {
      if (url == null) {
        return List.of();
      }
      if (url.openConnection() instanceof JarURLConnection jar) {
        return jar.getJarFile().stream()
            .map(JarEntry::getName)
            .filter(name -> name.startsWith(ROOT + folder + "/") && !name.endsWith("/"))
            .map(name -> name.substring(ROOT.length()))
            .toList();
      }
      return names(Path.of(url.toURI()), folder);
    } catch (IOException | URISyntaxException e) {
      throw new TitledexException(folder + ": cannot list the bundled rules", e);
    }
  }

  /** The text of every file in these folders of a configuration folder. */
  static Map<String, String> under(Path top, List<String> folders) {
    Map<String, String> files = new HashMap<>();
    try {
      for (String folder : folders) {
        if (Files.isDirectory(top.resolve(folder))) {
          for (String name : names(top.resolve(folder), folder)) {
            files.put(name, decode(top.resolve(name)));
          }
        }
      }
    } catch (IOException e) {
      throw new TitledexException(top + ": cannot read " + e.getMessage(), e);
    }
    return files;
  }

  private static List<String> names(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> name + "/" + folder.relativize(file).toString().replace('\\', '/'))
          .filter(file -> !file.contains("/.") && !file.endsWith("~"))
          .toList();
    }
  }

  /** An editor's byte-order mark, line ends and decomposed accents do not change a rule. */
  private static String decode(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Charset charset = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE ? UTF_16 : UTF_8;
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return Normalizer.normalize(
          text.replace("\uFEFF", "").replaceAll("\r\n?", "\n"), Normalizer.Form.NFC);
    } catch (CharacterCodingException e) {
      throw new TitledexException(file + ": not UTF-8; save it again in that encoding", e);
    }
  }
}
