package org.titledex.index;

import org.titledex.index.works.WorkKeys;
import org.titledex.numbering.Numberings;
import org.titledex.numbering.PartNumbers;
import org.titledex.rules.Rules;
import org.titledex.text.Languages;
import org.titledex.text.filing.Filing;
import org.titledex.text.filing.FilingKeys;
import org.titledex.text.forms.Analysis;

/**
 * The one set of rules by which an index's titles are analysed, filed and numbered, for writing and
 * for reading alike. Thread-safe.
 */
public record Scheme(
    Manifest manifest,
    Rules rules,
    Languages languages,
    Analysis analysis,
    Filing filing,
    FilingKeys filingKeys,
    Headings headings,
    Numberings numberings,
    SeriesKeys seriesKeys) {

  /** The scheme that a manifest describes. */
  public static Scheme of(Manifest manifest) {
    Rules rules = manifest.keptRules(Rules.bundled());
    Languages languages = new Languages(rules);
    Analysis analysis = new Analysis(rules);
    Filing filing = new Filing(rules, languages);
    Numberings numberings = new Numberings(rules);
    FilingKeys filingKeys =
        new FilingKeys(
            manifest.locales(), analysis.letters(), new PartNumbers(numberings)::inFigures);
    return new Scheme(
        manifest,
        rules,
        languages,
        analysis,
        filing,
        filingKeys,
        new Headings(filingKeys),
        numberings,
        new SeriesKeys(numberings, filing, analysis));
  }

  /** Makes documents by this scheme. */
  public RecordDocuments documents() {
    return new RecordDocuments(analysis, headings, seriesKeys, new WorkKeys(rules, analysis));
  }
}
