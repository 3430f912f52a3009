package org.titledex.rules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.model.TitledexException;

/**
 * The data files in force: those in the jar or an index's copy of them, under those of a {@code
 * --config} folder. Files are named from the project's top, as in {@code analyzers/articles.txt}.
 * Immutable.
 */
public final class Rules {
  private static final List<String> FOLDERS = List.of("analyzers", "index-config");

  /** Where a library's file may have any name. The last two are the number words of format 1. */
  private static final List<String> OPEN_PLACES =
      List.of(
          "analyzers/synonyms/",
          "index-config/contexts/",
          "index-config/marc/",
          "index-config/vocabulary/",
          "analyzers/number-words.txt",
          "analyzers/numbering/number-words.txt");

  private static final Pattern TABS = Pattern.compile(" *\t[\t ]*");
  private static final Pattern SPACES = Pattern.compile(" +");

  private final Map<String, String> overrides;

  /** If there is one, it stands in for every bundled file that shapes an index. */
  private final @Nullable Map<String, String> indexCopy;

  private final boolean shaping;

  private Rules(Map<String, String> overrides) {
    this(overrides, null, overrides.keySet().stream().anyMatch(Rules::shapesTheIndex));
  }

  private Rules(
      Map<String, String> overrides, @Nullable Map<String, String> indexCopy, boolean shaping) {
    this.shaping = shaping;
    this.overrides = Map.copyOf(overrides);
    this.indexCopy = indexCopy;
  }

  /** The files in the jar. */
  public static Rules bundled() {
    return new Rules(Map.of());
  }

  /** The files in the jar, with these texts in place of their namesakes. */
  public static Rules of(Map<String, String> files) {
    return new Rules(files);
  }

  /** The files in the jar, with those under a folder in place of their namesakes. */
  public static Rules overriddenBy(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new TitledexException(folder + ": no such configuration folder");
    }
    if (Stream.concat(FOLDERS.stream(), Stream.of("web"))
        .noneMatch(name -> Files.isDirectory(folder.resolve(name)))) {
      throw new TitledexException(
          folder + ": a configuration folder holds analyzers/, index-config/ or web/");
    }
    Map<String, String> files = RuleFiles.under(folder, FOLDERS);
    boolean shaping =
        files.keySet().stream().anyMatch(Rules::shapesTheIndex)
            || Stream.of("analyzers", "index-config/vocabulary")
                .anyMatch(name -> Files.isDirectory(folder.resolve(name)));
    return new Rules(files, null, shaping);
  }

  /**
   * Some files apply only to queries, and contexts only to files; they leave no mark on an index.
   */
  public static boolean shapesTheIndex(String file) {
    return !file.equals("index-config/ranking.txt")
        && !file.startsWith("index-config/queries/")
        && !file.startsWith("index-config/contexts/");
  }

  /**
   * These rules with an index's copy in place of all the files that shape it. A file that has been
   * bundled since the copy was made is not listed, and reads as empty.
   *
   * @param local the files of the copy that came from a configuration folder
   */
  public Rules withIndexCopy(Map<String, String> copy, Collection<String> local) {
    Map<String, String> own = new HashMap<>(overrides);
    own.keySet().removeIf(Rules::shapesTheIndex);
    local.forEach(file -> own.put(file, copy.getOrDefault(file, "")));
    return new Rules(own, copy, true);
  }

  /** Whether the library has files that shape an index, or an empty folder for them. */
  public boolean mayShapeAnIndex() {
    return shaping;
  }

  /** Whether a file is the library's own. */
  public boolean overrides(String file) {
    return overrides.containsKey(file);
  }

  /** The library's files that nothing reads, as when one is misnamed or in the wrong folder. */
  public List<String> unreadFiles() {
    return overrides.keySet().stream()
        .filter(file -> OPEN_PLACES.stream().noneMatch(file::startsWith))
        .filter(file -> !RuleFiles.isBundled(file))
        .sorted()
        .toList();
  }

  /** The text of one file. */
  public String text(String file) {
    String text = overrides.get(file);
    if (text != null) {
      return text;
    }
    return indexCopy != null && shapesTheIndex(file)
        ? indexCopy.getOrDefault(file, "")
        : RuleFiles.bundledText(file);
  }

  /** The lines of one file, but for blank ones and those that start with {@code #}. */
  public List<Row> rows(String file) {
    return rows(file, text(file));
  }

  /** Whether two texts of a file differ only in their comments, blank lines and spacing. */
  public static boolean sayTheSame(String file, String text, String other) {
    return text.equals(other) || cells(file, text).equals(cells(file, other));
  }

  private static List<List<String>> cells(String file, String text) {
    // In other files a # may be what a rule is about, as in "C#".
    boolean hasRemarks = file.startsWith("index-config/vocabulary/");
    return rows(file, text).stream()
        .map(row -> (hasRemarks ? row.withoutRemark() : row).cells())
        .toList();
  }

  private static List<Row> rows(String file, String text) {
    List<Row> rows = new ArrayList<>();
    int number = 0;
    for (String raw : text.lines().toList()) {
      number++;
      String line = raw.strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        rows.add(
            new Row(file, number, List.of((line.contains("\t") ? TABS : SPACES).split(line, -1))));
      }
    }
    return rows;
  }

  /** The names of the files under a folder such as {@code index-config/vocabulary}, sorted. */
  public List<String> filesIn(String folder) {
    Stream<String> bundled = RuleFiles.bundledNames(folder).stream();
    Stream<String> beneath =
        indexCopy == null
            ? bundled
            : Stream.concat(
                bundled.filter(file -> !shapesTheIndex(file)), indexCopy.keySet().stream());
    return Stream.concat(beneath, overrides.keySet().stream())
        .filter(name -> name.startsWith(folder + "/"))
        .distinct()
        .sorted()
        .toList();
  }

  /** Every rule file with its text. */
  public SortedMap<String, String> all() {
    SortedMap<String, String> all = new TreeMap<>();
    FOLDERS.forEach(folder -> filesIn(folder).forEach(file -> all.put(file, text(file))));
    return all;
  }
}
