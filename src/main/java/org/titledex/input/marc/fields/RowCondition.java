package org.titledex.input.marc.fields;

import java.util.BitSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;

/** A row's {@code if:ind2=1} or {@code unless:$t}. Immutable. */
final class RowCondition {
  private static final int ASCII = 0x80;

  private final boolean wanted;
  private final FieldText text;

  /** Null if any text will do. */
  private final @Nullable Pattern pattern;

  /** The single characters that match, which is all that most conditions ask. */
  private final BitSet characters = new BitSet(ASCII);

  RowCondition(String argument, Row row) {
    wanted = argument.startsWith("if:");
    String[] sides = argument.substring(argument.indexOf(':') + 1).split("=", 2);
    text = new FieldText(sides[0], row);
    pattern = sides.length < 2 ? null : FieldText.pattern(sides[1], row);
    for (char c = 0; pattern != null && c < ASCII; c++) {
      characters.set(c, pattern.matcher(String.valueOf(c)).matches());
    }
  }

  boolean holds(MarcField field, MarcRecord record) {
    for (String piece : text.in(field, record)) {
      boolean single = piece.length() == 1 && piece.charAt(0) < ASCII;
      if (pattern == null
          || (single ? characters.get(piece.charAt(0)) : pattern.matcher(piece).matches())) {
        return wanted;
      }
    }
    return !wanted;
  }
}
