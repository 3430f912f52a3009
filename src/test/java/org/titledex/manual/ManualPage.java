package org.titledex.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown file of the manual. */
record ManualPage(Path file, String text) {
  private static final Pattern FENCED =
      Pattern.compile("(?ms)^(?:<!-- ([^\n]*) -->\n)?```(\\w*)\n(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  /** A fenced block, with the comment on the line above it or else an empty one. */
  record CodeBlock(String remark, String language, String text) {}

  static ManualPage of(Path file) {
    try {
      return new ManualPage(file, Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The pages at the top of the project and under {@code docs/}. */
  static List<ManualPage> all() throws IOException {
    try (Stream<Path> top = Files.list(Path.of(""));
        Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(top, docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .map(ManualPage::of)
          .toList();
    }
  }

  List<CodeBlock> blocks() {
    return FENCED
        .matcher(text)
        .results()
        .map(it -> new CodeBlock(Objects.toString(it.group(1), ""), it.group(2), it.group(3)))
        .toList();
  }

  /** Where its links and images lead within the project, each perhaps with its anchor. */
  List<String> links() {
    return LINK.matcher(prose().replaceAll("`[^`]*`", ""))
        .results()
        .map(link -> link.group(1))
        .filter(link -> !link.matches("https?:.*"))
        .toList();
  }

  /** The file that one of its links leads to. */
  Path target(String link) {
    String name = link.replaceFirst("#.*", "");
    return name.isEmpty() ? file : file.resolveSibling(name).normalize();
  }

  /** The anchors that GitHub gives its headings. */
  Set<String> anchors() {
    Set<String> anchors = new HashSet<>();
    for (String heading : HEADING.matcher(prose()).results().map(it -> it.group(1)).toList()) {
      String slug =
          heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
      String anchor = slug;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = slug + "-" + repeat;
      }
    }
    return anchors;
  }

  /** The text outside its fenced blocks. */
  String prose() {
    return FENCED.matcher(text).replaceAll("");
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
