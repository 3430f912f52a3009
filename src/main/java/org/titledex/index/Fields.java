package org.titledex.index;

import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Condition;
import org.titledex.engine.Field;
import org.titledex.engine.Field.FieldKind;

/** The fields of a document, but for those of {@link Headings} and {@link SeriesKeys}. */
public final class Fields {
  /** Every word of the record, folded and in its other forms. */
  public static final Field WORD = new Field("word", FieldKind.TERMS);

  /** The folded words of the record's own titles. */
  public static final Field TITLE = new Field("title", FieldKind.PHRASES);

  /** The folded words of cited titles, series, creators and descriptions. */
  public static final Field CONTEXT = new Field("context", FieldKind.PHRASES);

  /** How each title opens, with its article and without: {@link TitleKeys#opening} and its like. */
  public static final Field OPENING = new Field("opening", FieldKind.KEYS);

  /** {@link TitleKeys#initials} of each title, with its subtitle and without. */
  public static final Field INITIALS = new Field("initials", FieldKind.TERMS);

  /** The {@link Sounds} of the words of the record's own titles. */
  public static final Field SOUND = new Field("sound", FieldKind.TERMS);

  /** {@link TitleKeys#whole} of each title, with and without its article and subtitle. */
  public static final Field WHOLE = new Field("whole", FieldKind.KEYS);

  /** {@link TitleKeys#start} of each title, with its article and without. */
  public static final Field START = new Field("start", FieldKind.KEYS);

  /**
   * The same, with {@link TitleKeys#shortStart}, for a record that is in {@link
   * StandingOrder#demand}.
   */
  public static final Field LIKELY = new Field("likely", FieldKind.KEYS);

  /** The keys of {@link StandardNumbers}. */
  public static final Field NUMBER = new Field("number", FieldKind.KEYS);

  public static final Field FORMAT = new Field("format", FieldKind.FACET);
  public static final Field TYPE = new Field("type", FieldKind.FACET);
  public static final Field MODEL = new Field("model", FieldKind.FACET);
  public static final Field LANGUAGE = new Field("language", FieldKind.FACET);
  public static final Field KIND = new Field("kind", FieldKind.FACET);
  public static final Field SERIES = new Field("series", FieldKind.FACET);
  public static final Field DECADE = new Field("decade", FieldKind.FACET);

  /** {@link #yearKey} of the record's year. */
  public static final Field YEAR = new Field("year", FieldKind.KEYS);

  public static final Field NEWEST = new Field("newest", FieldKind.SORT);
  public static final Field OLDEST = new Field("oldest", FieldKind.SORT);

  /** The hashed id of each exhibition that the record was shown in. */
  public static final Field SHOWN_AT = new Field("shown_at", FieldKind.KEYS);

  /** The hashed id of each record that this one is a part of. */
  public static final Field PART_OF = new Field("part_of", FieldKind.KEYS);

  /** The hashed id of each member, and of the record if it is not the document's. */
  public static final Field MEMBER = new Field("member", FieldKind.KEYS);

  /**
   * How many titles the record has, in decimal; the counts of these keys add up to the size of the
   * index.
   */
  public static final Field TITLE_COUNT = new Field("title_count", FieldKind.KEYS);

  /** The citations that the document's description makes. */
  public static final Field CITES = new Field("cites", FieldKind.KEYS);

  /** What else was looked for in reading the description: hashed ids, and citations. */
  public static final Field READS = new Field("reads", FieldKind.KEYS);

  /** Holds {@link #RECORD} if the document has one. */
  public static final Field IS = new Field("is", FieldKind.TERMS);

  static final BytesRef RECORD = new BytesRef("record");

  /** Matches every document that has a record. */
  public static final Condition EVERY_RECORD = Condition.has(IS, RECORD);

  /** No year is further from 0 than this. */
  public static final int FURTHEST_YEAR = 30_000;

  private Fields() {}

  /** Two bytes that sort as the year does. */
  public static BytesRef yearKey(int year) {
    int shifted = Math.max(-FURTHEST_YEAR - 1, Math.min(FURTHEST_YEAR + 1, year)) - Short.MIN_VALUE;
    return new BytesRef(new byte[] {(byte) (shifted >>> 8), (byte) shifted});
  }
}
