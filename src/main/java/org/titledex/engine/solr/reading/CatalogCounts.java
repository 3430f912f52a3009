package org.titledex.engine.solr.reading;

import java.util.Map;
import org.titledex.engine.Field;
import org.titledex.engine.PerCommit;

/**
 * The counts over all records, which make Solr visit each one. An engine's snapshots share them.
 */
public final class CatalogCounts {
  final PerCommit<Field, Long> distinctValues = new PerCommit<>();
  final PerCommit<SolrFacets, Map<Field, Map<String, Long>>> facets = new PerCommit<>();
}
