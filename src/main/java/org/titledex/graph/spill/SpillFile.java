package org.titledex.graph.spill;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteWriter;
import org.titledex.model.TitledexException;

/**
 * Bytes that are written once and then read anywhere: in the heap while they are few, then in a
 * temporary file that the system pages in. One thread writes; once sealed, any number read.
 */
public final class SpillFile implements AutoCloseable {
  /** The longest entry. */
  public static final int LONGEST_ENTRY = 16 << 20;

  private static final int HELD_IN_HEAP = 1 << 20;
  private static final int WINDOW_BITS = 30;
  private static final long WINDOW_MASK = (1L << WINDOW_BITS) - 1;

  private final Path folder;
  private final ByteWriter pending = new ByteWriter();
  private @Nullable FileChannel file;
  private long written;
  private ByteBuffer[] windows = {};

  public SpillFile(Path folder) {
    this.folder = folder;
  }

  public long length() {
    return written + pending.length();
  }

  /** Adds an entry, and returns its place. */
  public long append(BytesRef entry) {
    long place = length();
    pending.writeInt(entry.length);
    pending.write(entry);
    spillIfFull();
    return place;
  }

  /** Adds bytes as they are, and returns their place. */
  public long appendBytes(BytesRef bytes) {
    long place = length();
    pending.write(bytes);
    spillIfFull();
    return place;
  }

  public void appendLong(long value) {
    pending.writeLong(value);
    spillIfFull();
  }

  /** Ends the writing. */
  public void seal() {
    if (file == null) {
      BytesRef all = pending.since(0);
      windows = new ByteBuffer[] {ByteBuffer.wrap(all.bytes, 0, all.length)};
      return;
    }
    try {
      spill(file);
      windows = new ByteBuffer[(int) (written >>> WINDOW_BITS) + 1];
      for (int i = 0; i < windows.length; i++) {
        // Windows overlap, so that an entry lies whole in the one where it starts.
        long start = (long) i << WINDOW_BITS;
        long size = Math.min(written - start, WINDOW_MASK + 2L * LONGEST_ENTRY);
        windows[i] = file.map(FileChannel.MapMode.READ_ONLY, start, size);
      }
    } catch (IOException e) {
      throw fault(e);
    }
  }

  /** The entry at a place. The next one is at {@link #after}. */
  public BytesRef entryAt(long place) {
    return startOfEntryAt(place, Integer.MAX_VALUE);
  }

  public BytesRef startOfEntryAt(long place, int mostBytes) {
    ByteBuffer window = windows[(int) (place >>> WINDOW_BITS)];
    int at = (int) (place & WINDOW_MASK);
    byte[] entry = new byte[Math.min(mostBytes, window.getInt(at))];
    window.get(at + Integer.BYTES, entry);
    return new BytesRef(entry);
  }

  public long after(long place) {
    return place + Integer.BYTES + intAt(place);
  }

  /** Fills the start of an array with the bytes from a place on. */
  public void read(long place, byte[] into, int count) {
    for (int done = 0, step; done < count; done += step) {
      step = Math.min(count - done, LONGEST_ENTRY);
      long from = place + done;
      windows[(int) (from >>> WINDOW_BITS)].get((int) (from & WINDOW_MASK), into, done, step);
    }
  }

  public int intAt(long place) {
    return windows[(int) (place >>> WINDOW_BITS)].getInt((int) (place & WINDOW_MASK));
  }

  public long longAt(long place) {
    return windows[(int) (place >>> WINDOW_BITS)].getLong((int) (place & WINDOW_MASK));
  }

  @Override
  public void close() {
    windows = new ByteBuffer[0];
    try (FileChannel open = file) {
      if (open != null && open.isOpen()) {
        // A mapping lasts until it is collected; this gives the disk back now.
        open.truncate(0);
      }
    } catch (IOException expected) {
      // Windows refuses while the file is mapped, and deletes it later.
    }
  }

  private void spillIfFull() {
    if (pending.length() >= HELD_IN_HEAP) {
      try {
        if (file == null) {
          file =
              FileChannel.open(
                  Files.createTempFile(folder, "spool", ".tmp"),
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE,
                  StandardOpenOption.DELETE_ON_CLOSE);
        }
        spill(file);
      } catch (IOException e) {
        throw fault(e);
      }
    }
  }

  private void spill(FileChannel to) throws IOException {
    BytesRef all = pending.since(0);
    for (ByteBuffer rest = ByteBuffer.wrap(all.bytes, 0, all.length); rest.hasRemaining(); ) {
      written += to.write(rest);
    }
    pending.truncate(0);
  }

  private TitledexException fault(IOException e) {
    return new TitledexException(folder + ": cannot write a temporary file: " + e.getMessage(), e);
  }
}
