package org.titledex.input.packing;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a zip, and of any appended to it. The JDK takes whatever is not an entry for the
 * end, so this checks the count of entries in the record that closes each zip.
 */
final class WholeZip extends ZipInputStream {
  private static final int CLOSING_SIGNATURE = 0x504B0506;
  private static final int CLOSING_FIELDS = 18;
  private static final int COUNT_AT = 6;
  private static final int COMMENT_LENGTH_AT = 16;
  private static final short TOO_MANY_TO_COUNT = (short) 0xFFFF;

  private int entries;

  WholeZip(InputStream in) {
    // Names not flagged as UTF-8 may be in any code page; Latin-1 never fails on them.
    super(new BufferedInputStream(in, 1 << 16), StandardCharsets.ISO_8859_1);
  }

  @Override
  public @Nullable ZipEntry getNextEntry() throws IOException {
    ZipEntry entry = entry();
    while (entry == null && closeAndFindAnother()) {
      entry = entry();
    }
    entries++;
    return entry;
  }

  private @Nullable ZipEntry entry() throws IOException {
    try {
      return super.getNextEntry();
    } catch (IllegalArgumentException e) {
      throw new IOException(e);
    } catch (ZipException e) {
      throw new PackingException(
          String.valueOf(e.getMessage()).contains("encrypted")
              ? "the zip is locked with a password; unpack it first"
              : "the zip is damaged, or cannot be read as a stream; unpack it first");
    }
  }

  private boolean closeAndFindAnother() throws IOException {
    for (int lastFour = 0; lastFour != CLOSING_SIGNATURE; ) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      lastFour = (lastFour << 8) | next;
    }
    ByteBuffer closing = ByteBuffer.wrap(exactly(CLOSING_FIELDS)).order(ByteOrder.LITTLE_ENDIAN);
    short count = closing.getShort(COUNT_AT);
    if (count != (short) entries && count != TOO_MANY_TO_COUNT) {
      throw new PackingException("the zip is damaged: not all of its files can be found");
    }
    exactly(Short.toUnsignedInt(closing.getShort(COMMENT_LENGTH_AT)));
    entries = 0;
    int next = in.read();
    while (Packing.isPadding(next)) {
      next = in.read();
    }
    if (next == 'P') {
      ((PushbackInputStream) in).unread(next);
    } else if (next >= 0) {
      throw PackingException.followedByOtherData();
    }
    return next >= 0;
  }

  private byte[] exactly(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }
}
