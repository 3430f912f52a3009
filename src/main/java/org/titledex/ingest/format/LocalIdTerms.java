package org.titledex.ingest.format;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.titledex.graph.blank.IdTerms;
import org.titledex.index.Manifest;
import org.titledex.rules.Rules;
import org.titledex.vocabulary.Vocabulary;

/**
 * In format 1 a library's own vocabulary files went into the ids of its blank records. Their terms
 * stay in the manifest for good, so that those records get the same ids when they are sent again.
 */
public final class LocalIdTerms {
  /** The manifest's entry. */
  public static final String ENTRY = "id-terms";

  private static final String FOLDER = "index-config/vocabulary";

  private LocalIdTerms() {}

  /** The entry for an index of format 1, whose own files are among these rules. */
  public static String of(Manifest old, Rules rules) {
    Map<String, String> files = new HashMap<>();
    for (String file : rules.filesIn(FOLDER)) {
      files.put(
          file,
          old.overridden().contains(file)
              ? rules.text(file)
              : rules
                  .text(file)
                  .lines()
                  .filter(line -> line.startsWith("prefix"))
                  .collect(Collectors.joining("\n")));
    }
    return IdTerms.linesFor(new Vocabulary(Rules.of(files)));
  }
}
