package org.titledex.input.packing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Opens compressed streams and archives so that one cut short is never taken for whole. */
public final class Unpacker {
  private static final int BUFFER = 1 << 16;

  /** Takes the files of an archive, each of which it must read to the end. */
  public interface Entries {
    void read(String name, InputStream content) throws IOException;
  }

  private Unpacker() {}

  public static InputStream gzip(InputStream in) throws IOException {
    // The JDK looks for a further gzip member only if bytes are "available", which on a slow pipe
    // they may not be yet.
    InputStream eager =
        new FilterInputStream(in) {
          @Override
          public int available() {
            return 1;
          }
        };
    return new GZIPInputStream(eager, BUFFER);
  }

  public static InputStream bzip2(InputStream in) throws IOException {
    return new BZip2CompressorInputStream(new BufferedInputStream(in, BUFFER), true);
  }

  public static void tar(InputStream in, Entries entries) throws IOException {
    try (TarArchiveInputStream tar = new TarArchiveInputStream(in, UTF_8.name())) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
          entries.read(entry.getName(), tar);
        }
      }
      in.transferTo(OutputStream.nullOutputStream());
    }
  }

  public static void zip(InputStream in, Entries entries) throws IOException {
    ZipEnd watched = new ZipEnd(in);
    // Names not flagged as UTF-8 may be in any code page; Latin-1 never fails on them.
    try (ZipInputStream zip =
        new ZipInputStream(new BufferedInputStream(watched, BUFFER), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.read(entry.getName(), zip);
      }
      watched.transferTo(OutputStream.nullOutputStream());
    }
    if (!watched.seen) {
      throw new EOFException();
    }
  }

  /** Watches for the record that closes a zip: the JDK takes a cut between entries for the end. */
  private static final class ZipEnd extends MeteredStream {
    private static final int SIGNATURE = 0x504B0506;

    private int lastFour;
    private boolean seen;

    ZipEnd(InputStream in) {
      super(in, count -> {});
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      for (int i = offset; i < offset + count; i++) {
        lastFour = (lastFour << 8) | (into[i] & 0xFF);
        seen |= lastFour == SIGNATURE;
      }
      return count;
    }
  }
}
