package org.titledex.graph.store;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.ByteArrays;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;
import org.titledex.graph.Citation;
import org.titledex.graph.spill.HashIndex;
import org.titledex.vocabulary.Vocabulary.Meaning;

/**
 * Some entries of a {@link StagingStore}, and their citations. For one thread.
 *
 * <pre>
 * entry = length of the rest (4 bytes), id's hash (8), id, order (8), note's length, note, description
 * </pre>
 */
final class StagedEntries {
  private static final int MEANING_BITS = 1 << 12;

  private final ByteWriter out = new ByteWriter();
  private final BitSet meanings = new BitSet(0);

  /** The hash of each citation, and then where its entry starts. */
  private long[] citations = new long[16];

  private int citationLongs;

  /** A bit that stands for a meaning, and seldom for another. */
  static int bitOf(Meaning meaning) {
    return (int) Citation.hash(0, meaning) & (MEANING_BITS - 1);
  }

  /** Returns where the entry starts. */
  int add(BytesRef id, long order, BytesRef note, BytesRef description) {
    int start = out.length();
    out.writeInt(0);
    out.writeLong(Hashes.of(id));
    out.writeCount(id.length);
    out.write(id);
    out.writeLong(order);
    out.writeCount(note.length);
    out.write(note);
    out.write(description);
    ByteArrays.setInt(out.array(), start, out.length() - start - Integer.BYTES);
    return start;
  }

  long hashAt(int entry) {
    return ByteArrays.longAt(out.array(), entry + Integer.BYTES);
  }

  /** Notes the hashes of the citations that an entry makes, each once. Sorts them. */
  void cite(int entry, long[] hashes, int count) {
    if (count > 1) {
      Arrays.sort(hashes, 0, count);
    }
    if (citationLongs + 2 * count > citations.length) {
      citations = Arrays.copyOf(citations, 2 * (citationLongs + 2 * count));
    }
    for (int i = 0; i < count; i++) {
      if (i == 0 || hashes[i] != hashes[i - 1]) {
        citations[citationLongs++] = hashes[i];
        citations[citationLongs++] = entry;
      }
    }
  }

  void noteCited(Meaning meaning) {
    meanings.set(bitOf(meaning));
  }

  BytesRef bytes() {
    return out.since(0);
  }

  /** Files the entries, whose bytes now lie at a place, and returns how many they are. */
  int index(long place, HashIndex ids, HashIndex citers, BitSet meaningsCited) {
    byte[] bytes = out.array();
    int count = 0;
    for (int at = 0; at < out.length(); at += Integer.BYTES + ByteArrays.intAt(bytes, at)) {
      ids.add(ByteArrays.longAt(bytes, at + Integer.BYTES), place + at);
      count++;
    }
    for (int i = 0; i < citationLongs; i += 2) {
      citers.add(citations[i], place + citations[i + 1]);
    }
    meaningsCited.or(meanings);
    return count;
  }

  void clear() {
    out.truncate(0);
    citationLongs = 0;
  }
}
