package org.titledex.numbering;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.titledex.numbering.NumberToken.TokenRole;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.folding.Letters;

/** The words that stand around numbers: captions, months, "new series" and the like. */
final class CaptionWords {
  private final Map<String, Set<TokenRole>> roles = new HashMap<>();
  private final Set<String> needPeriod = new HashSet<>();
  private final Map<String, Integer> months = new HashMap<>();
  private final Map<String, Integer> additions = new HashMap<>();

  CaptionWords(Rules rules, Letters letters) {
    for (Row row : rules.rows("analyzers/numbering/words.txt")) {
      TokenRole role = roleOf(row);
      for (String written : row.from(2)) {
        String word = letters.bare(written);
        Set<TokenRole> known =
            roles.computeIfAbsent(word, unused -> EnumSet.noneOf(TokenRole.class));
        known.add(role);
        if (role == TokenRole.PLURAL || role == TokenRole.PART) {
          known.add(TokenRole.CAPTION);
        }
        if (written.endsWith(".")) {
          needPeriod.add(word);
        }
        if (role == TokenRole.MONTH || role == TokenRole.ADDITION) {
          (role == TokenRole.MONTH ? months : additions).put(word, numberOf(row));
        }
      }
    }
  }

  /** The roles that a token's word can play. */
  Set<TokenRole> roles(NumberToken token) {
    return roles.getOrDefault(token.text, Set.of());
  }

  boolean canBe(NumberToken token, TokenRole role) {
    return roles(token).contains(role);
  }

  /** Whether a folded word names the part of a set, as "vol" does and "session" does not. */
  boolean namesPart(String word) {
    return roles.getOrDefault(word, Set.of()).contains(TokenRole.PART);
  }

  /** Whether the word, as a capital with no period, is a letter rather than a caption. */
  boolean needsPeriod(NumberToken token) {
    return needPeriod.contains(token.text);
  }

  int month(NumberToken token) {
    return months.getOrDefault(token.text, 0);
  }

  int addition(NumberToken token) {
    return additions.getOrDefault(token.text, 0);
  }

  private static TokenRole roleOf(Row row) {
    String name = row.cell(0).toUpperCase(Locale.ROOT).replace('-', '_');
    for (TokenRole role : EnumSet.range(TokenRole.CAPTION, TokenRole.MONTH)) {
      if (role.name().equals(name)) {
        return role;
      }
    }
    throw row.fault("unknown role " + row.cell(0));
  }

  private static int numberOf(Row row) {
    if (!row.cell(1).matches("[0-9]{1,2}")) {
      throw row.fault("expected a number below 100, not " + row.cell(1));
    }
    return Integer.parseInt(row.cell(1));
  }
}
