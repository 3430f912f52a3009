package org.titledex.input.marc.charsets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/** The characters of each set of MARC-8, from {@code code-tables.txt}. */
final class CodeTables {
  static final char ASCII = 'B';
  static final char ANSEL = 'E';
  static final char ISO_5426 = 'P';
  static final char EAST_ASIAN = '1';

  /** What a code that is in no table gives. */
  static final int UNKNOWN = 0xFFFD;

  /** What the second half of a mark over two letters gives: the first half stands for both. */
  static final int NOTHING = 0;

  private static final Map<Integer, Integer> CHARACTERS = load();

  private CodeTables() {}

  /** The character with this code, of one byte or three, each without its high bit. */
  static int character(char set, int code) {
    return set == ASCII ? code : CHARACTERS.getOrDefault(set << 24 | code, UNKNOWN);
  }

  /** Whether a character is written before its letter in MARC-8, and after it in Unicode. */
  static boolean isMark(int character) {
    return character == NOTHING
        || (Character.getType(character) == Character.NON_SPACING_MARK && character != 0x0670);
  }

  private static Map<Integer, Integer> load() {
    Map<Integer, Integer> characters = new HashMap<>();
    try (InputStream in = requireNonNull(CodeTables.class.getResourceAsStream("code-tables.txt"))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        if (!line.startsWith("#")) {
          String[] cells = line.split(" ", 3);
          int key = cells[0].charAt(0) << 24 | Integer.parseInt(cells[1], 16);
          for (int i = 0; i < cells[2].length(); ) {
            int c = cells[2].codePointAt(i);
            characters.put(key++, c == '+' ? Integer.parseInt(cells[2], i + 1, i + 5, 16) : c);
            i += c == '+' ? 5 : Character.charCount(c);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return characters;
  }
}
