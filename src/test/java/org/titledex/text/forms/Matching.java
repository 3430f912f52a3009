package org.titledex.text.forms;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.titledex.rules.Rules;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.Form;
import org.titledex.text.words.Wording.Word;

/** Whether a query finds a title, by their wordings alone. */
final class Matching {
  static final Analysis ANALYSIS = new Analysis(Rules.bundled());

  private Matching() {}

  static Wording title(String tagged) {
    String[] parts = tagged.split("@", -1);
    return ANALYSIS.ofTitle(parts[0], parts.length > 1 ? parts[1] : null, List.of());
  }

  /** The contract of {@link Wording}: every word that is not optional has a term of the title. */
  static boolean matches(Wording title, String typed) {
    return matches(title, ANALYSIS.ofQuery(typed));
  }

  static boolean matches(Wording title, Wording query) {
    Set<String> terms = new HashSet<>(title.folded());
    title.forms().forEach(form -> terms.add(form.term()));
    BitSet met = new BitSet();
    for (int i = 0; i < query.words().size(); i++) {
      Word word = query.words().get(i);
      met.set(i, word.optional() || (!word.bound() && terms.contains(word.folded())));
    }
    for (Form form : query.forms()) {
      if (terms.contains(form.term())) {
        met.set(form.first(), form.last() + 1);
      }
    }
    return !met.isEmpty() && met.cardinality() == query.words().size();
  }
}
