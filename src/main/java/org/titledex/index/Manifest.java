package org.titledex.index;

import com.ibm.icu.util.VersionInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.codec.language.DoubleMetaphone;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.PackedTexts;
import org.titledex.model.TitledexException;
import org.titledex.rules.JarVersions;
import org.titledex.rules.Rules;

/**
 * What an index says of itself: its format, and the libraries, locales and rules that its terms and
 * keys were made with. The rules are kept whole, so queries and updates go on agreeing with the
 * index whatever has changed since.
 *
 * @param icu the version of ICU, which makes the filing keys
 * @param libraries the others that make its terms, each with its version; format 1 does not say
 * @param overridden the rule files that came from a configuration folder
 */
public record Manifest(
    int format,
    String icu,
    List<String> libraries,
    List<String> locales,
    Map<String, String> rules,
    List<String> overridden) {
  /** The format that this release writes. */
  public static final int FORMAT = 2;

  /** The manifest of an index that is built now. */
  public static Manifest of(Rules rules, List<String> locales) {
    Map<String, String> files = new TreeMap<>(rules.all());
    files.keySet().removeIf(file -> !Rules.shapesTheIndex(file));
    List<String> overridden = files.keySet().stream().filter(rules::overrides).toList();
    return new Manifest(
        FORMAT, runningIcu(), runningLibraries(), List.copyOf(locales), files, overridden);
  }

  /** Reads a stored manifest, refusing one that this release cannot use. */
  public static Manifest read(Map<String, String> stored) {
    refuseIfLater(stored);
    try {
      return new Manifest(
          Integer.parseInt(entry(stored, "format")),
          entry(stored, "icu"),
          lines(stored.getOrDefault("libraries", "")),
          lines(entry(stored, "locales")),
          PackedTexts.unpack(entry(stored, "rules")),
          lines(entry(stored, "overridden")));
    } catch (IOException | IllegalArgumentException e) {
      throw new TitledexException(
          "the index is damaged: its manifest cannot be read; restore a backup, or index again with --replace",
          e);
    }
  }

  /** The locales of a stored manifest, which may be empty. */
  public static List<String> localesOf(Map<String, String> stored) {
    return lines(stored.getOrDefault("locales", ""));
  }

  /** Whether a stored manifest is of a format that must be migrated before it is used. */
  public static boolean isEarlier(Map<String, String> stored) {
    return "1".equals(stored.get("format"));
  }

  /** Refuses an index that a later release wrote. */
  public static void refuseIfLater(Map<String, String> stored) {
    String format = stored.getOrDefault("format", "0");
    if (!format.matches("\\d{1,9}") || Integer.parseInt(format) > FORMAT) {
      throw new TitledexException(
          "the index has format "
              + format
              + ", from a later release; this one reads up to format "
              + FORMAT
              + ". Upgrade Titledex, or index into a new place");
    }
  }

  /** The manifest as an engine stores it. */
  public Map<String, String> toMap() {
    return Map.of(
        "format",
        Integer.toString(format),
        "icu",
        icu,
        "libraries",
        String.join("\n", libraries),
        "locales",
        String.join("\n", locales),
        "rules",
        PackedTexts.pack(rules),
        "overridden",
        String.join("\n", overridden));
  }

  /** The index's own rules, with the weights and contexts of those in force. */
  public Rules keptRules(Rules inForce) {
    return inForce.withIndexCopy(rules, overridden);
  }

  /** The bundled rules of this release, under the files that the index was configured with. */
  public Rules upgradedRules() {
    Map<String, String> own = new HashMap<>(rules);
    own.keySet().retainAll(overridden);
    return Rules.of(own);
  }

  /**
   * The rules to build this index by again. A folder that is given for its pages or its weights,
   * and has no rules that shape an index, does not cost the index its own.
   */
  public Rules rulesAfter(@Nullable Rules configured) {
    return configured != null && configured.mayShapeAnIndex() ? configured : upgradedRules();
  }

  /** The files in which these rules differ from the index's, in more than their comments. */
  public List<String> differencesFrom(Rules others) {
    Map<String, String> files = of(others, locales).rules();
    return Stream.concat(rules.keySet().stream(), files.keySet().stream())
        .distinct()
        .sorted()
        .filter(file -> differ(file, rules.get(file), files.get(file)))
        .toList();
  }

  private static boolean differ(String file, @Nullable String kept, @Nullable String other) {
    return kept == null || other == null || !Rules.sayTheSame(file, kept, other);
  }

  /** The libraries that made its terms and keys and that this release has in another version. */
  public List<String> outdatedLibraries() {
    List<String> outdated = new ArrayList<>();
    if (!icu.equals(runningIcu())) {
      outdated.add("ICU " + icu);
    }
    libraries.stream().filter(Predicate.not(runningLibraries()::contains)).forEach(outdated::add);
    return outdated;
  }

  /** Lucene makes the stems, and Commons Codec the codes for sounds. */
  private static List<String> runningLibraries() {
    String codec =
        JarVersions.of(DoubleMetaphone.class, "commons-codec", "commons-codec")
            .orElse("of an unknown version");
    return List.of(
        "Lucene " + Version.LATEST.major + "." + Version.LATEST.minor, "Commons Codec " + codec);
  }

  private static String runningIcu() {
    return VersionInfo.ICU_VERSION.getMajor() + "." + VersionInfo.ICU_VERSION.getMinor();
  }

  private static String entry(Map<String, String> stored, String key) {
    String value = stored.get(key);
    if (value == null) {
      throw new IllegalArgumentException("no " + key);
    }
    return value;
  }

  private static List<String> lines(String text) {
    return text.lines().toList();
  }
}
