package org.titledex.input.packing;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a file is compressed or archived, told from its first bytes. */
public enum Packing {
  NONE,
  GZIP,
  BZIP2,
  ZIP,
  TAR,
  /** xz, Zstandard, 7-Zip or RAR. */
  UNSUPPORTED;

  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(gz|gzip|bz2|bzip2|xz|zst)$");
  private static final int TAR_MARK_AT = 257;

  public static Packing of(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, 512), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u001f\u008b")) {
      return GZIP;
    } else if (start.startsWith("BZh")
        && (start.startsWith("1AY&SY", 4) || start.startsWith("\u0017rE8P", 4))) {
      return BZIP2;
    } else if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
      return ZIP;
    } else if (start.startsWith("ustar\0", TAR_MARK_AT)
        || start.startsWith("ustar  \0", TAR_MARK_AT)) {
      return TAR;
    }
    return Stream.of("ý7zXZ", "(µ/ý", "7z¼¯", "Rar!\u001a").anyMatch(start::startsWith)
        ? UNSUPPORTED
        : NONE;
  }

  /** Whether a byte is of the kind that scripts and tapes leave after packed data. */
  static boolean isPadding(int b) {
    return b == 0 || b == '\n' || b == '\r' || b == ' ';
  }

  /** A file's name without {@code .gz} or the like. */
  public static String withoutExtension(String name) {
    return EXTENSION.matcher(name).replaceFirst("");
  }
}
