package org.titledex.search.rank;

import org.titledex.model.CatalogRecord;
import org.titledex.search.query.Query;
import org.titledex.search.series.SeriesLookup;
import org.titledex.text.forms.Analysis;

/** What every step of a search works with. Thread-safe. */
public record SearchKit(Analysis analysis, Weights weights, SeriesLookup series) {
  public Query query(String text) {
    return new Query(text, analysis);
  }

  ScoredRecord judge(Query query, CatalogRecord record) {
    return Ranking.judge(query, record, analysis, weights);
  }
}
