package org.titledex.graph.store;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.ByteArrays;
import org.titledex.bytes.Hashes;
import org.titledex.graph.Citation;
import org.titledex.graph.IriCodes;
import org.titledex.graph.IriCodes.Verb;
import org.titledex.graph.StatementTag;

/**
 * Descriptions on their way to a {@link StagingStore}, which takes many under its lock at once. For
 * one thread.
 */
final class StagedParts {
  private static final int FULL = 1 << 18;
  private static final BytesRef NOTHING = new BytesRef();

  private final StagingStore stage;
  private final IriCodes codes;
  private final StagedEntries entries = new StagedEntries();

  /** Hashes of what was lately described, with its delivery. Those need no place held for them. */
  private final long[] described = new long[64];

  private long[] citations = new long[16];

  StagedParts(StagingStore stage, IriCodes codes) {
    this.stage = stage;
    this.codes = codes;
  }

  /**
   * Adds what one delivery says of a resource, with the citations that it makes, and the place of
   * each Work that it names, in case nothing describes that.
   */
  void add(BytesRef id, long order, BytesRef note, BytesRef description) {
    int entry = entries.add(id, order, note, description);
    long delivery = Hashes.of(note.bytes, note.offset + 1, note.offset + note.length);
    long own = entries.hashAt(entry) ^ delivery;
    described[(int) own & (described.length - 1)] = own;
    byte[] bytes = description.bytes;
    int count = 0;
    for (int at = description.offset; at < description.offset + description.length; ) {
      int tag = bytes[at++];
      if (tag == StatementTag.END) {
        continue;
      }
      Verb verb = tag == StatementTag.IRI ? codes.verb(ByteArrays.intAt(bytes, at)) : null;
      int object = at + Integer.BYTES;
      at = StatementTag.objectEnd(bytes, object, tag);
      if (verb != null && verb.isTracked()) {
        int target = ByteArrays.textStart(bytes, object);
        citations = count < citations.length ? citations : Arrays.copyOf(citations, 2 * count);
        long hash = Hashes.of(bytes, target, at);
        citations[count++] = Citation.hash(hash, verb.meaning());
        entries.noteCited(verb.meaning());
        if (StagingStore.holdsPlace(verb.meaning()) && !wasDescribed(hash ^ delivery)) {
          entries.add(new BytesRef(bytes, target, at - target), order, note, NOTHING);
        }
      }
    }
    entries.cite(entry, citations, count);
    if (entries.bytes().length > FULL) {
      stage();
    }
  }

  private boolean wasDescribed(long hash) {
    return described[(int) hash & (described.length - 1)] == hash;
  }

  /** Passes on all that has been added. */
  void stage() {
    stage.addAll(entries);
    entries.clear();
  }
}
