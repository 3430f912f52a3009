package org.titledex.ingest.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.titledex.bytes.Hashes;
import org.titledex.bytes.PackedTexts;
import org.titledex.rules.Rules;
import org.titledex.vocabulary.Property.Trait;
import org.titledex.vocabulary.Type.JoiningRole;
import org.titledex.vocabulary.Vocabulary;

/**
 * What an index was keeping when it read its files. No rebuild can bring back the rest.
 *
 * <p>An index is built, a library then adds {@code variantTitle my:nickname}, and rebuilds. The
 * rules now ask for {@code my:nickname}, but the stored terms are still those of the first build,
 * so it is {@link #lacking} until {@code index --replace} reads everything again.
 *
 * @param kept each term with what was kept for its sake, as in {@code "IRI object"}
 * @param dropped the classes whose resources were left out
 */
public record KeptTerms(Set<String> kept, Set<String> dropped) {
  /** Stands among the lacking terms for all that came after format 1, which kept no such list. */
  static final String SINCE_FORMAT_1 = "(format 1)";

  /** The manifest has this entry once a run has brought MARC or harvested records. */
  public static final String HAS_KEYED_RECORDS = "keyed";

  private static final String MARC_TABLES = "index-config/marc";
  private static final String TERMS = "terms";
  private static final String LACKING = "lacking";

  /** What reading keeps under these rules. */
  public static KeptTerms of(Rules rules, Vocabulary vocabulary) {
    Set<String> kept = new TreeSet<>();
    Set<String> dropped = new TreeSet<>();
    vocabulary
        .predicates()
        .forEach(
            (iri, meaning) -> {
              kept.add(iri + " statement");
              if (!meaning.property().is(Trait.PRESENCE_ONLY)) {
                kept.add(iri + " object");
              }
              if (meaning.property().is(Trait.NAMES)) {
                kept.add(iri + " blank-subject");
              }
            });
    vocabulary
        .types()
        .forEach(
            (iri, type) -> {
              if (type.role() == JoiningRole.RECORD) {
                kept.add(iri + " blank-record");
              } else if (type.role() == JoiningRole.IGNORED) {
                dropped.add(iri);
              }
            });
    for (String file : rules.filesIn("index-config")) {
      // The MARC tables say which statements there are to keep.
      if (file.startsWith(MARC_TABLES)) {
        String rows = rules.rows(file).stream().map(row -> row.cells()).toList().toString();
        kept.add(file + " " + HexFormat.of().toHexDigits(Hashes.of(rows)));
      }
    }
    return new KeptTerms(kept, dropped);
  }

  /** The terms that an index's rules ask for and that its descriptions were not read with. */
  static List<String> lacking(Map<String, String> stored) {
    return stored.containsKey(TERMS)
        ? stored.getOrDefault(LACKING, "").lines().toList()
        : List.of(SINCE_FORMAT_1);
  }

  /** The manifest's entries for an index that reads all its files now. */
  public Map<String, String> entries() {
    return Map.of(
        TERMS,
        PackedTexts.pack(
            Map.of("kept", String.join("\n", kept), "dropped", String.join("\n", dropped))));
  }

  /** The manifest's entries for an index that is rebuilt to keep these terms from now on. */
  Map<String, String> entriesAfter(Map<String, String> stored) {
    Map<String, String> entries;
    Set<String> lacking = new TreeSet<>(lacking(stored));
    lacking.retainAll(Set.of(SINCE_FORMAT_1));
    try {
      Map<String, String> lists = PackedTexts.unpack(stored.getOrDefault(TERMS, ""));
      KeptTerms before = new KeptTerms(lines(lists, "kept"), lines(lists, "dropped"));
      // Updates will now be read with these terms, so only what both keep is sure to be there.
      before.kept.retainAll(kept);
      if (!stored.containsKey(HAS_KEYED_RECORDS)) {
        kept.stream().filter(term -> term.startsWith(MARC_TABLES)).forEach(before.kept::add);
      }
      kept.stream()
          .filter(term -> !before.kept.contains(term))
          .forEach(term -> lacking.add(term.substring(0, term.lastIndexOf(' '))));
      before.dropped.stream().filter(type -> !dropped.contains(type)).forEach(lacking::add);
      before.dropped.addAll(dropped);
      entries = new HashMap<>(before.entries());
    } catch (IOException noList) {
      lacking.add(SINCE_FORMAT_1);
      entries = new HashMap<>(entries());
    }
    entries.put(LACKING, String.join("\n", lacking));
    return entries;
  }

  private static Set<String> lines(Map<String, String> lists, String name) {
    return lists.getOrDefault(name, "").lines().collect(Collectors.toCollection(TreeSet::new));
  }
}
