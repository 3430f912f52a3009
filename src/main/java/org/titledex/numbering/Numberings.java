package org.titledex.numbering;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.titledex.rules.Rules;
import org.titledex.text.Lazy;
import org.titledex.text.folding.Letters;
import org.titledex.text.numbers.NumberWords;
import org.titledex.text.numbers.RomanNumerals;

/** Reads series numbers. Thread-safe; the rule files are read on first use. */
public final class Numberings {
  /** A longer number is matched as text. */
  public static final int MAX_LENGTH = 1000;

  private static final int MOST_READINGS = 4;

  private final Letters letters;
  private final Lazy<NumberWords> numberWords;
  private final Lazy<CaptionWords> captions;
  private final Lazy<TokenRoles> roles;

  /** Reads by {@code analyzers/numbering/words.txt} and {@code analyzers/numbers.txt}. */
  public Numberings(Rules rules) {
    letters = new Letters(rules);
    numberWords = new Lazy<>(() -> new NumberWords(rules, letters));
    captions = new Lazy<>(() -> new CaptionWords(rules, letters));
    roles = new Lazy<>(() -> new TokenRoles(captions.get(), numberWords.get()));
  }

  /** Reads any text, in time linear in its length. */
  public Numbering parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return new Numbering(asStored(text), List.of());
    }
    StringJoiner words = new StringJoiner(" ");
    List<LevelReader> readings = new ArrayList<>(1);
    for (String side : text.split("=", MOST_READINGS)) {
      NumberTokens tokens = new NumberTokens(side, letters);
      if (tokens.size() > 0) {
        tokens.list().forEach(token -> words.add(token.text));
        roles.get().assign(tokens);
        readings.add(new LevelReader(tokens));
      }
    }
    return new Numbering(readings.isEmpty() ? asStored(text) : words.toString(), readings);
  }

  /** A quick test of whether a word could be the last of a number: "10", "2a", "IV", "two". */
  public boolean canEndNumber(String word) {
    NumberTokens tokens =
        new NumberTokens(word.substring(Math.max(0, word.length() - MAX_LENGTH)), letters);
    for (NumberToken token : tokens.list()) {
      if (token.isDigits()) {
        return true;
      }
    }
    int last = tokens.size() - 1;
    boolean hanCaption = last > 0 && NumberTokens.isHan(tokens.get(last).text.charAt(0));
    return last >= 0 && (canEnd(tokens.get(last)) || (hanCaption && canEnd(tokens.get(last - 1))));
  }

  /** Whether a word holds the caption of a part: "Tome", "v.3", "al-Juzʼ", "第3巻". */
  boolean namesPart(String word) {
    for (String part : letters.bareWords(word)) {
      String opening = NumberTokens.isHan(part.charAt(0)) ? part.substring(0, 1) : part;
      if (captions.get().namesPart(opening)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the text opens with a caption, as "v. 3" does and "1914" does not. */
  boolean startsWithCaption(String text) {
    NumberTokens tokens =
        new NumberTokens(text.substring(0, Math.min(text.length(), MAX_LENGTH)), letters);
    roles.get().assign(tokens);
    return tokens.get(0).role == NumberToken.TokenRole.CAPTION || text.startsWith("#");
  }

  /** Half a character does not survive storing, and the stored number must give the same terms. */
  private static String asStored(String text) {
    return new String(text.strip().getBytes(UTF_8), UTF_8).replace('\uFFFD', '?');
  }

  private boolean canEnd(NumberToken token) {
    return token.isLetter()
        || RomanNumerals.value(token.text) > 0
        || numberWords.get().readInAnyLanguage(at -> at == 0 ? token.text : null) != null;
  }
}
