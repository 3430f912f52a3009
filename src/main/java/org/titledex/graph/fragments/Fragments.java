package org.titledex.graph.fragments;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteArrays;
import org.titledex.graph.spill.HashIndex;
import org.titledex.graph.spill.SpillFile;
import org.titledex.model.TitledexException;

/**
 * The statements of one document, as one block of fragments for each batch, on disk if there are
 * several. Most subjects lie whole in one block, beside their blank nodes, and are read with no
 * lookup. The others are <b>scattered</b>, and found by their hash.
 *
 * <p>In sorted N-Triples, {@code :w bf:title _:t} may come a million lines before {@code _:t
 * bf:mainTitle "Emma"}. Each of the two blocks then has a fragment for {@code _:t}, and {@link
 * Subjects} joins them. One thread adds; once it is sealed, any number read.
 */
public final class Fragments implements AutoCloseable {
  private final Path folder;

  /** The place of each block, as if all were one array. */
  private final List<Long> starts = new ArrayList<>(1);

  private final BitSet scattered = new BitSet(0);
  private BytesRef first = new BytesRef();
  private @Nullable SpillFile spool;
  private @Nullable HashIndex places;
  private int count;

  /** Keeps its temporary files in a folder. */
  public Fragments(Path folder) {
    this.folder = folder;
  }

  /** Adds a block that a {@link FragmentWriter} wrote, and takes it over. */
  public void add(BytesRef block) {
    if (block.length == 0) {
      return;
    }
    number(block);
    if (starts.isEmpty()) {
      first = block;
      starts.add(0L);
      return;
    } else if (spool == null) {
      spool = new SpillFile(folder);
      places = new HashIndex(folder);
      index(first, spool.appendBytes(first), places);
      first = new BytesRef();
    }
    starts.add(spool.length());
    index(block, spool.appendBytes(block), requireNonNull(places));
  }

  /** Ends the adding. */
  public void seal() {
    if (spool != null) {
      SpillFile sealed = spool;
      sealed.seal();
      requireNonNull(places).seal();
      places.forEachShared(place -> scattered.set(sealed.intAt(place + FragmentLayout.NUMBER)));
    }
  }

  /** How many blocks there are. */
  public int blocks() {
    return starts.size();
  }

  @Override
  public void close() {
    if (spool != null) {
      spool.close();
    }
    if (places != null) {
      places.close();
    }
  }

  long startOf(int block) {
    return starts.get(block);
  }

  /** A block, from the start of an array: this one, if it will do. */
  BytesRef block(int block, byte[] spare) {
    if (spool == null) {
      return first;
    }
    long end = block + 1 < starts.size() ? starts.get(block + 1) : spool.length();
    int length = (int) (end - starts.get(block));
    byte[] bytes = spare.length >= length ? spare : new byte[length + length / 4];
    spool.read(starts.get(block), bytes, length);
    return new BytesRef(bytes, 0, length);
  }

  /** A copy of the fragment at a place, or of no more than its header. */
  byte[] copyAt(long place, boolean whole) {
    SpillFile from = requireNonNull(spool);
    byte[] bytes = new byte[whole ? from.intAt(place) : FragmentLayout.HEADER];
    from.read(place, bytes, bytes.length);
    return bytes;
  }

  boolean isScattered(int number) {
    return scattered.get(number);
  }

  /** The places of a subject's fragments, in order. */
  long[] placesOf(long hash) {
    if (places == null) {
      // A lone block is read by one thread, which seldom asks.
      places = new HashIndex(folder);
      index(first, 0, places);
      places.seal();
    }
    return places.get(hash, Integer.MAX_VALUE);
  }

  private void number(BytesRef block) {
    for (int at = 0; at < block.length; at += FragmentLayout.lengthAt(block.bytes, at)) {
      ByteArrays.setInt(block.bytes, at + FragmentLayout.NUMBER, count++);
    }
    if (count < 0) {
      throw new TitledexException("more than two billion resources in one file; split it");
    }
  }

  private static void index(BytesRef block, long start, HashIndex places) {
    for (int at = 0; at < block.length; at += FragmentLayout.lengthAt(block.bytes, at)) {
      places.add(ByteArrays.longAt(block.bytes, at + FragmentLayout.HASH), start + at);
    }
  }
}
