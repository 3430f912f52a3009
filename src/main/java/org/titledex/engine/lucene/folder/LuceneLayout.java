package org.titledex.engine.lucene.folder;

import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.titledex.engine.Document;
import org.titledex.engine.Field;

/**
 * How a document lies in Lucene. The engine's own fields have names that no other field can: the
 * rank, group and record are columns, and the id and source are stored fields.
 */
public final class LuceneLayout {
  public static final String RANK = "#rank";
  public static final String GROUP = "#group";
  public static final String RECORD = "#record";
  public static final String ID = "#id";
  public static final String SOURCE = "#source";
  public static final Sort BY_RANK = new Sort(new SortField(RANK, SortField.Type.LONG));

  private LuceneLayout() {}

  /** The name of the column from which a facet's values are counted. */
  public static String column(Field facet) {
    return "#" + facet.name() + "#values";
  }

  /** How many of a segment's documents are records, deleted ones included. They come first. */
  public static int records(LeafReader segment) throws IOException {
    return segment.getDocCount(Document.GROUP.name());
  }
}
