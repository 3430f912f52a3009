package org.titledex.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Gathers the licences and notices of the bundled libraries into one file. Left in the runnable
 * jar, they would overwrite one another, as nearly all have the same two names.
 *
 * <p>A jar that has no licence of its own takes one from {@code packaging/licenses}: the file named
 * for it, or the Apache License if {@code under-apache.txt} lists it. Else the build fails.
 */
public final class ThirdPartyNotices {
  private static final Pattern LEGAL_FILE =
      Pattern.compile("(META-INF/)?[\\w-]*(LICENSE|NOTICE)(\\.txt|\\.md)?");
  private static final String RULE = "=".repeat(78);
  private static final String OPENING =
      """
      titledex.jar bundles these libraries, without the parts that it never calls.
      Their licences and notices follow. Maven Central has the source of each.

      """;

  /** A text, and the files of libraries that hold it. */
  private record SharedText(String text, List<String> holders) {}

  private ThirdPartyNotices() {}

  /** Takes the checkout and the file to write. The libraries are those of the class path. */
  public static void main(String[] args) throws IOException, URISyntaxException {
    List<Path> jars = new ArrayList<>();
    for (URL url : ((URLClassLoader) ThirdPartyNotices.class.getClassLoader()).getURLs()) {
      jars.add(Path.of(url.toURI()));
    }
    jars.removeIf(Files::isDirectory);
    Files.writeString(Path.of(args[1]), of(jars, Path.of(args[0])));
  }

  static String of(List<Path> jars, Path checkout) throws IOException {
    SortedMap<String, Path> libraries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    jars.forEach(jar -> libraries.put(jar.getFileName().toString().replace(".jar", ""), jar));
    StringBuilder notices = new StringBuilder(OPENING);
    Map<String, SharedText> byWords = new LinkedHashMap<>();
    for (Map.Entry<String, Path> library : libraries.entrySet()) {
      notices.append("  ").append(library.getKey()).append('\n');
      Map<String, String> texts = textsIn(library.getValue());
      if (texts.keySet().stream().noneMatch(name -> name.startsWith("LICENSE"))) {
        texts.put("LICENSE", suppliedLicence(library.getKey(), checkout));
      }
      texts.forEach(
          (name, text) ->
              byWords
                  .computeIfAbsent(
                      text.replaceAll("\\s", ""), words -> new SharedText(text, new ArrayList<>()))
                  .holders()
                  .add(library.getKey() + ": " + name));
    }
    for (SharedText shared : byWords.values()) {
      String holders = String.join("\n", shared.holders());
      notices.append(String.join("\n", "", RULE, holders, RULE, "", shared.text(), ""));
    }
    return notices.toString().replace("\r\n", "\n");
  }

  private static Map<String, String> textsIn(Path jar) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (LEGAL_FILE.matcher(entry.getName()).matches()) {
          try (InputStream in = zip.getInputStream(entry)) {
            texts.put(
                entry.getName().replace("META-INF/", ""), new String(in.readAllBytes(), UTF_8));
          }
        }
      }
    }
    return texts;
  }

  private static String suppliedLicence(String library, Path checkout) throws IOException {
    String artifact = library.replaceFirst("-\\d.*", "");
    Path folder = checkout.resolve("packaging/licenses");
    Path own = folder.resolve(artifact + ".txt");
    if (Files.exists(own)) {
      return Files.readString(own);
    }
    if (Files.readAllLines(folder.resolve("under-apache.txt")).contains(artifact)) {
      return Files.readString(checkout.resolve("LICENSE"));
    }
    throw new IOException(
        library + " carries no licence: put it in " + own + ", or list it in under-apache.txt");
  }
}
