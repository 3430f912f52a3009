package org.titledex.index;

import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.titledex.engine.Keys;

/**
 * The bytes of the title list. An entry is a heading's filing key and then 0 for a preferred title
 * or 1 for a see-reference, so a heading's entries stand together.
 *
 * <p>An index scans forward only. One heading in {@value #SIGNPOST_SPACING} is therefore also a
 * signpost: its key with every bit flipped, in a field that so reads from Z to A.
 */
public final class HeadingKeys {
  /** The mean number of headings from one signpost to the next. */
  public static final int SIGNPOST_SPACING = 16;

  private static final BytesRef PREFERRED = new BytesRef(new byte[] {0});
  private static final BytesRef SEE = new BytesRef(new byte[] {1});

  private HeadingKeys() {}

  /** The entry for a title with this filing key. */
  public static BytesRef entry(BytesRef key, boolean preferred) {
    return Keys.join(key, preferred ? PREFERRED : SEE);
  }

  /** Whether an entry is for preferred titles. */
  public static boolean isPreferred(BytesRef entry) {
    return entry.bytes[entry.offset + entry.length - 1] == 0;
  }

  /** The filing key of an entry. */
  public static BytesRef keyOf(BytesRef entry) {
    return new BytesRef(entry.bytes, entry.offset, entry.length - 1);
  }

  /** The signpost for an entry, or the entry for a signpost. */
  public static BytesRef flipped(BytesRef bytes) {
    byte[] flipped = new byte[bytes.length];
    for (int i = 0; i < flipped.length; i++) {
      flipped[i] = (byte) ~bytes.bytes[bytes.offset + i];
    }
    return new BytesRef(flipped);
  }

  static boolean hasSignpost(BytesRef key) {
    return StringHelper.murmurhash3_x86_32(key, 0) % SIGNPOST_SPACING == 0;
  }
}
