package org.titledex.input.packing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a tar, and of any appended to it. A tar closes with blocks of zeros; the library
 * stops at the first, and does not miss them when they have been cut off.
 */
final class WholeTar extends TarArchiveInputStream {
  WholeTar(InputStream in) {
    super(in, UTF_8.name());
  }

  @Override
  protected byte @Nullable [] readRecord() throws IOException {
    boolean closed = false;
    byte[] block = super.readRecord();
    for (; block != null && isEOFRecord(block); block = super.readRecord()) {
      closed = true;
    }
    if (block == null && (!closed || getBytesRead() % getRecordSize() != 0)) {
      throw new EOFException();
    }
    return block;
  }
}
