package org.titledex.search.judge;

import org.titledex.rules.Rules;
import org.titledex.search.query.Padding;
import org.titledex.search.query.Query;
import org.titledex.search.query.QueryLayout;
import org.titledex.text.filing.Filing;
import org.titledex.text.forms.Analysis;

/** The rules by which queries are judged. Thread-safe. */
public final class Judging {
  final Analysis analysis;
  final Filing filing;
  final Weights weights;
  final Inflections inflections;

  private final Padding padding;

  /** Reads words as the index does, and takes weights and padding from the rules in force. */
  public Judging(Analysis analysis, Filing filing, Rules inForce) {
    this.analysis = analysis;
    this.filing = filing;

    weights = new Weights(inForce);
    inflections = new Inflections(inForce);
    padding = new Padding(inForce, analysis);
  }

  public Analysis analysis() {
    return analysis;
  }

  /** The judge of one query. */
  public Judge of(Query query) {
    return new Judge(this, query, layoutOf(query));
  }

  public QueryLayout layoutOf(Query query) {
    return new QueryLayout(query, padding, analysis);
  }

  /** The judge of a text that needs no check of its length. */
  public Judge of(String text) {
    return of(new Query(text, analysis));
  }
}
