package org.titledex.index.codec;

import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.titledex.model.CatalogRecord;
import org.titledex.model.FilingBasis;
import org.titledex.model.Link;
import org.titledex.model.RecordType;
import org.titledex.model.TitleKind;

/**
 * The stored form of a record: first all that a hit needs, then the rest, which a search never
 * reads.
 *
 * <pre>
 * brief    id, type, model, titles, creators, responsibility, date, years, languages, series, the first partOf link
 * details  the rest of each title, members, identifiers, descriptions, exhibitions, shownAt, places, links
 * </pre>
 */
public final class RecordCodec {
  // A constant is stored as its place in one of these lists, so new ones go last.
  static final List<RecordType> TYPES =
      List.of(
          RecordType.WORK,
          RecordType.INSTANCE,
          RecordType.ITEM,
          RecordType.ARCHIVAL,
          RecordType.OBJECT,
          RecordType.TEXT,
          RecordType.EXHIBITION);
  static final List<TitleKind> KINDS =
      List.of(
          TitleKind.MAIN,
          TitleKind.VARIANT,
          TitleKind.PARALLEL,
          TitleKind.KEY,
          TitleKind.ABBREVIATED,
          TitleKind.COLLECTIVE,
          TitleKind.TRANSLITERATED,
          TitleKind.UNIFORM,
          TitleKind.FORMER,
          TitleKind.EXHIBITION,
          TitleKind.CONTAINED);
  static final List<FilingBasis> BASES =
      List.of(
          FilingBasis.WHOLE,
          FilingBasis.ELEMENT,
          FilingBasis.COUNT,
          FilingBasis.SORT_FORM,
          FilingBasis.MARK,
          FilingBasis.INFERRED);
  static final List<Link.Rel> RELS =
      List.of(
          Link.Rel.PART, Link.Rel.PART_OF, Link.Rel.PRECEDES, Link.Rel.FOLLOWS, Link.Rel.CATALOG);

  private RecordCodec() {}

  /** The record as bytes. */
  public static byte[] encode(CatalogRecord record) {
    return new RecordEncoder(record).write();
  }

  /** The whole record. */
  public static CatalogRecord decode(BytesRef bytes) {
    return new RecordDecoder(bytes).whole();
  }

  /**
   * All that a hit or a ranking needs. Left out are members, identifiers, descriptions,
   * exhibitions, places, all links but the first {@code partOf}, and of each title the label, the
   * bearer, the provenance and the parts after the main title.
   */
  public static CatalogRecord decodeBrief(BytesRef bytes) {
    return new RecordDecoder(bytes).brief();
  }
}
