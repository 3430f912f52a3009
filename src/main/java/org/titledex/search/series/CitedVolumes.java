package org.titledex.search.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Snapshot;
import org.titledex.index.SeriesKeys;
import org.titledex.index.series.NameForm;
import org.titledex.index.series.NameKeys;
import org.titledex.index.series.ShortName;
import org.titledex.numbering.Issn;

/** The volumes that a query may cite, wherever its series' name stops and its number starts. */
public final class CitedVolumes {
  private final SeriesKeys keys;
  private final List<VolumeCitation> citations;

  CitedVolumes(SeriesKeys keys, String query) {
    this.keys = keys;
    citations = VolumeCitation.in(query, keys.numberings());
  }

  /**
   * Matches the records that a query such as "Marsh library v. 10" cites; null if it does not end
   * in a number.
   */
  public @Nullable Condition byName() {
    List<BytesRef> terms = new ArrayList<>();
    for (VolumeCitation citation : citations) {
      String issn = Issn.normalize(citation.name());
      for (String key :
          issn != null
              ? List.of(NameKeys.issnKey(issn))
              : keys.names().typedKeysOf(citation.name())) {
        terms.addAll(citation.keysUnder(SeriesKeys.ofIdentity(key)));
        terms.addAll(citation.keysUnder(SeriesKeys.ofOtherName(key)));
      }
    }
    return terms.isEmpty() ? null : new Condition.Has(SeriesKeys.NUMBER, terms);
  }

  /**
   * The same for a name in short, as in "CLT SP 800-73" or "Lect. Notes Math. 12"; null too if no
   * series is named so. A query that ends in a number costs one call to the index.
   */
  public @Nullable Condition byNameInShort(Snapshot snapshot) {
    Map<VolumeCitation, ShortName> names = new LinkedHashMap<>();
    for (VolumeCitation citation : citations) {
      if (citation.number().unknownWords() == 0) {
        names.put(citation, keys.inShort(citation.name()));
      }
    }
    if (names.isEmpty()) {
      return null;
    }
    Condition candidates =
        new Condition.Any(names.values().stream().map(name -> name.candidates(false)).toList());
    Set<BytesRef> terms = new LinkedHashSet<>();
    for (NameForm form :
        new FormDirectory(snapshot, keys).commonestOf(candidates, NameResolver.MOST_IN_SHORT)) {
      names.forEach(
          (citation, name) -> {
            if (name.extentIn(form).isFinished()) {
              terms.addAll(citation.keysUnder(SeriesKeys.ofIdentity(form.identity())));
            }
          });
    }
    return terms.isEmpty() ? null : new Condition.Has(SeriesKeys.NUMBER, List.copyOf(terms));
  }
}
