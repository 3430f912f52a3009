package org.titledex.engine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;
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

  // The values lie end to end, in the order they came. As lists of objects they took 3% of a run
  // to fill and to go through.
  private Field[] fields;
  private int[] ends;
  private byte[] bytes;
  private int size;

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
    fields = new Field[record == null ? 8 : 160];
    ends = new int[fields.length + 1];
    bytes = new byte[12 * fields.length];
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
    int start = makeRoom(field, value.length);
    System.arraycopy(value.bytes, value.offset, bytes, start, value.length);
    ends[size] = start + value.length;
  }

  /** Adds a text value. */
  public void add(Field field, String value) {
    int start = makeRoom(field, UnicodeUtil.maxUTF8Length(value.length()));
    ends[size] = UnicodeUtil.UTF16toUTF8(value, 0, value.length(), bytes, start);
  }

  /** Adds a run of words to a {@code PHRASES} field. No phrase matches across two runs. */
  public void addPhrase(Field field, List<String> words) {
    add(field, "");
    for (String word : words) {
      add(field, word);
    }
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

  /** How many values were added. In a field of phrases an empty one stands before each run. */
  public int size() {
    return size;
  }

  public Field fieldAt(int place) {
    return fields[place];
  }

  /** Points a reference at one of the values. */
  public BytesRef valueAt(int place, BytesRef into) {
    into.bytes = bytes;
    into.offset = ends[place];
    into.length = ends[place + 1] - ends[place];
    return into;
  }

  /** The values of each field but those of phrases. Made anew at each call. */
  public Map<Field, List<BytesRef>> terms() {
    Map<Field, List<BytesRef>> terms = new HashMap<>();
    for (int i = 0; i < size; i++) {
      if (fields[i].kind() != Field.FieldKind.PHRASES) {
        terms
            .computeIfAbsent(fields[i], unused -> new ArrayList<>())
            .add(valueAt(i, new BytesRef()));
      }
    }
    return terms;
  }

  /** The runs of each field of phrases. Made anew at each call. */
  public Map<Field, List<List<String>>> phrases() {
    Map<Field, List<List<String>>> phrases = new HashMap<>();
    List<String> run = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      if (fields[i].kind() == Field.FieldKind.PHRASES && ends[i] == ends[i + 1]) {
        run = new ArrayList<>();
        phrases.computeIfAbsent(fields[i], unused -> new ArrayList<>()).add(run);
      } else if (fields[i].kind() == Field.FieldKind.PHRASES) {
        run.add(valueAt(i, new BytesRef()).utf8ToString());
      }
    }
    return phrases;
  }

  /** Starts a value of up to so many bytes, and returns its place. */
  private int makeRoom(Field field, int length) {
    if (size == fields.length) {
      fields = Arrays.copyOf(fields, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size + 1);
    }
    int start = ends[size];
    if (start + length > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (start + length));
    }
    fields[size++] = field;
    return start;
  }
}
