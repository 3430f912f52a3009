package org.titledex.numbering;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Rules;

/** Reads series numbers. Thread-safe; the rule files are read on first use. */
public final class Numberings {
  /** A longer number is matched as text. */
  public static final int MAX_LENGTH = 1000;

  private static final int MOST_READINGS = 4;

  private final Rules rules;
  private volatile @Nullable TokenRoles roles;

  /** Reads by the words in {@code analyzers/numbering}. */
  public Numberings(Rules rules) {
    this.rules = rules;
  }

  /** Reads any text, in time linear in its length. */
  public Numbering parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return new Numbering(asStored(text), List.of());
    }
    StringJoiner words = new StringJoiner(" ");
    List<LevelReader> readings = new ArrayList<>(1);
    for (String side : text.split("=", MOST_READINGS)) {
      NumberTokens tokens = new NumberTokens(side);
      if (tokens.size() > 0) {
        tokens.list().forEach(token -> words.add(token.text));
        roles().assign(tokens);
        readings.add(new LevelReader(tokens));
      }
    }
    return new Numbering(readings.isEmpty() ? asStored(text) : words.toString(), readings);
  }

  /** A quick test of whether a word could be the last of a number: "10", "2a", "IV", "two". */
  public boolean canEndNumber(String word) {
    NumberTokens tokens = new NumberTokens(word.substring(Math.max(0, word.length() - MAX_LENGTH)));
    for (NumberToken token : tokens.list()) {
      if (token.isDigits()) {
        return true;
      }
    }
    int last = tokens.size() - 1;
    boolean hanCaption = last > 0 && NumberTokens.isHan(tokens.get(last).text.charAt(0));
    return last >= 0
        && (roles().canEnd(tokens.get(last))
            || (hanCaption && roles().canEnd(tokens.get(last - 1))));
  }

  /** Whether the text opens with a caption, as "v. 3" does and "1914" does not. */
  boolean startsWithCaption(String text) {
    NumberTokens tokens = new NumberTokens(text.substring(0, Math.min(text.length(), MAX_LENGTH)));
    roles().assign(tokens);
    return tokens.get(0).role == NumberToken.TokenRole.CAPTION || text.startsWith("#");
  }

  /** Half a character does not survive storing, and the stored number must give the same terms. */
  private static String asStored(String text) {
    return new String(text.strip().getBytes(UTF_8), UTF_8).replace('\uFFFD', '?');
  }

  private TokenRoles roles() {
    TokenRoles known = roles;
    if (known == null) {
      known = new TokenRoles(rules);
      roles = known;
    }
    return known;
  }
}
