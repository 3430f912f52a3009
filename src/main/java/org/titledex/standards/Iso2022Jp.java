package org.titledex.standards;

import java.nio.charset.Charset;
import java.util.Optional;

/** Japanese in seven bits, which is valid ASCII too and shows only by its escape sequences. */
public final class Iso2022Jp {
  public static final char ESCAPE = 0x1B;

  /** The wider form, which has the rarer kanji too. */
  private static final String NAME = "ISO-2022-JP-2";

  private Iso2022Jp() {}

  /**
   * The encoding, if these bytes, one in each {@code char}, are in it. MARC-8 has other escapes.
   */
  public static Optional<Charset> of(String bytes) {
    return (bytes.contains(ESCAPE + "$B") || bytes.contains(ESCAPE + "$@"))
            && bytes.chars().allMatch(c -> c < 0x80)
            && Charset.isSupported(NAME)
        ? Optional.of(Charset.forName(NAME))
        : Optional.empty();
  }
}
