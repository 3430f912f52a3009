package org.titledex.input.packing;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Opens compressed streams and archives so that each is read whole or is an error. */
public final class Unpacker {
  /** Takes the files of an archive, each of which it must read to the end. */
  public interface Entries {
    void read(String name, InputStream content) throws IOException;
  }

  private Unpacker() {}

  public static InputStream gzip(InputStream in) throws IOException {
    return new JoinedMembers(in, GzipCompressorInputStream::new);
  }

  public static InputStream bzip2(InputStream in) throws IOException {
    return new JoinedMembers(in, BZip2CompressorInputStream::new);
  }

  public static void tar(InputStream in, Entries entries) throws IOException {
    try (WholeTar tar = new WholeTar(in)) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
          entries.read(entry.getName(), tar);
        }
      }
    }
  }

  public static void zip(InputStream in, Entries entries) throws IOException {
    try (WholeZip zip = new WholeZip(in)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.read(entry.getName(), zip);
      }
    }
  }
}
