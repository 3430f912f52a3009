package org.titledex.engine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;

/**
 * One described resource as an engine stores it: its source statements and, when a record is rooted
 * at it, that record with the terms that find it. Filled on one thread, then handed over.
 */
public final class Document {
  /** Holds each document's id; the engine fills it. */
  public static final Field ID = new Field("id", Field.FieldKind.TERMS);

  /** Holds the {@link #groupKey} of each record's group; the engine fills it. */
  public static final Field GROUP = new Field("group", Field.FieldKind.KEYS);

  /** The longest id, term or key, in bytes. */
  public static final int MAX_TERM_BYTES = 8000;

  private final String id;
  private final long rank;
  private final byte[] source;
  private final byte @Nullable [] record;
  private long group;
  private final Map<Field, List<BytesRef>> terms = new HashMap<>();
  private final Map<Field, List<List<String>>> phrases = new HashMap<>();

  /**
   * Starts a document.
   *
   * @param rank its place in the standing order, lowest first; unique among records, never
   *     negative, and {@link Long#MAX_VALUE} for a document without a record
   */
  public Document(String id, long rank, byte[] source, byte @Nullable [] record) {
    this.id = id;
    this.rank = rank;
    this.source = source;
    this.record = record;
    this.group = Hashes.of(id);
  }

  /** A group as a value of {@link #GROUP}. */
  public static BytesRef groupKey(long group) {
    return new BytesRef(ByteBuffer.allocate(Long.BYTES).putLong(group).array());
  }

  /** Matches the records of these groups. */
  public static Condition inGroups(Collection<Long> groups) {
    return new Condition.Has(GROUP, groups.stream().map(Document::groupKey).toList());
  }

  /** Puts the record with the others that have this number. Until then it is a group of one. */
  public void group(long group) {
    this.group = group;
  }

  public long group() {
    return group;
  }

  /** Adds a value to a field of any kind but {@code PHRASES}. Repeats are harmless. */
  public void add(Field field, BytesRef value) {
    terms.computeIfAbsent(field, unused -> new ArrayList<>()).add(value);
  }

  /** Adds a text value. */
  public void add(Field field, String value) {
    add(field, new BytesRef(value));
  }

  /** Adds a run of words to a {@code PHRASES} field. No phrase matches across two runs. */
  public void addPhrase(Field field, List<String> words) {
    phrases.computeIfAbsent(field, unused -> new ArrayList<>()).add(words);
  }

  public String id() {
    return id;
  }

  public long rank() {
    return rank;
  }

  public byte[] source() {
    return source;
  }

  public byte @Nullable [] record() {
    return record;
  }

  public Map<Field, List<BytesRef>> terms() {
    return terms;
  }

  public Map<Field, List<List<String>>> phrases() {
    return phrases;
  }
}
