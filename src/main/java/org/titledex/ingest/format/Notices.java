package org.titledex.ingest.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.index.Manifest;
import org.titledex.model.TitledexException;
import org.titledex.rules.Rules;
import org.titledex.vocabulary.Vocabulary;

/** What the keeper of an index should know of its rules, each with the command that mends it. */
public final class Notices {
  /** Marks the manifest of a copy that stands in for an index. */
  static final String TEMPORARY = "temporary";

  private static final int TERMS_NAMED = 3;
  private static final String READING_AGAIN =
      "`titledex index --replace` on all the files (or `harvest --replace`)";

  private Notices() {}

  /**
   * The notices for a stored manifest, under the rules of a configuration folder if one is given.
   */
  public static List<String> of(
      Map<String, String> stored, Manifest manifest, @Nullable Rules configured) {
    List<String> notices = new ArrayList<>();
    if (stored.containsKey(TEMPORARY)) {
      notices.add(
          "The index has an earlier format and cannot be written, so a temporary copy is made at"
              + " every start. Run `titledex status` as a user who may write it, to migrate it once.");
    }
    Rules inForce = manifest.rulesAfter(configured);
    List<String> unread = configured == null ? List.of() : configured.unreadFiles();
    if (!unread.isEmpty()) {
      notices.add(
          "Nothing reads "
              + String.join(", ", unread)
              + " of the configuration folder. A file there must have the name and place of a"
              + " bundled one, or lie in analyzers/synonyms/, index-config/marc/ or"
              + " index-config/vocabulary/.");
    }
    List<String> changed = manifest.differencesFrom(inForce);
    if (!changed.isEmpty()) {
      notices.add(
          "The rules in "
              + String.join(", ", changed)
              + " have changed since the index was built. It keeps to its own until "
              + remedy(stored, inForce)
              + ".");
    }
    if (!manifest.outdatedLibraries().isEmpty()) {
      notices.add(
          "The index was built with "
              + String.join(" and ", manifest.outdatedLibraries())
              + ", so a search may miss a word's other forms, and browse may open at the wrong"
              + " place, until `titledex rebuild`.");
    }
    addLacking(new ArrayList<>(KeptTerms.lacking(stored)), notices);
    return List.copyOf(notices);
  }

  /** The command that brings an index under other rules. */
  public static String remedy(Map<String, String> stored, Rules rules) {
    try {
      Map<String, String> rebuilt = KeptTerms.of(rules, new Vocabulary(rules)).entriesAfter(stored);
      return KeptTerms.lacking(stored).containsAll(KeptTerms.lacking(rebuilt))
          ? "`titledex rebuild`"
          : READING_AGAIN + ", since the new terms were never stored";
    } catch (TitledexException e) {
      return "they are mended (" + e.getMessage() + ")";
    }
  }

  private static void addLacking(List<String> terms, List<String> notices) {
    if (terms.remove(KeptTerms.SINCE_FORMAT_1)) {
      notices.add(
          "The index comes from format 1, which did not store editions, publishers, formats,"
              + " popularity or the models added since. Each record lacks them until its file is"
              + " sent again; "
              + READING_AGAIN
              + " ends this notice.");
    }
    if (!terms.isEmpty()) {
      int more = terms.size() - TERMS_NAMED;
      notices.add(
          "The index read its files before the rules asked for "
              + String.join(", ", terms.subList(0, Math.min(TERMS_NAMED, terms.size())))
              + (more > 0 ? " and " + more + " more terms" : "")
              + ", so what they say is missing until "
              + READING_AGAIN
              + ".");
    }
  }
}
