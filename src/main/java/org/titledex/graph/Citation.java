package org.titledex.graph;

import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.ByteWriter;
import org.titledex.bytes.Hashes;
import org.titledex.vocabulary.Vocabulary.Meaning;

/**
 * A link to a resource from some other description, of a sort that can be found from that resource.
 */
public record Citation(String target, long targetHash, Meaning meaning) {
  /** A citation of this resource. */
  public Citation(String target, Meaning meaning) {
    this(target, Hashes.of(target), meaning);
  }

  /** A key for it, stored in indexes. The keys of one target are neighbours. */
  public BytesRef key() {
    ByteWriter key = new ByteWriter();
    key.writeLong(targetHash);
    int property = meaning.property().name().hashCode();
    key.writeByte(property >>> 15);
    key.writeByte(property >>> 7);
    key.writeByte(property << 1 | (meaning.inverse() ? 1 : 0));
    return key.since(0);
  }

  /**
   * A quicker hash, good for one run. Those of one target are neighbours too, and so share a cache
   * line.
   */
  public long hash() {
    return hash(targetHash, meaning);
  }

  /** The {@link #hash} of a citation that need not be made. */
  public static long hash(long targetHash, Meaning meaning) {
    return targetHash
        ^ (2 * Integer.toUnsignedLong(meaning.property().name().hashCode())
            + (meaning.inverse() ? 1 : 0));
  }
}
