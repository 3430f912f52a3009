package org.titledex.numbering;

import java.util.ArrayList;
import java.util.List;
import org.titledex.model.SeriesEntry;
import org.titledex.text.TitleText;

/**
 * Takes apart a series statement that was recorded as one string: "Title / responsibility, ISSN ;
 * number", with parallel titles after " = " and a subseries after the number. Thread-safe.
 */
public final class SeriesStatements {
  /** A longer statement is kept whole, as a name. */
  public static final int MAX_LENGTH = 2000;

  private final Numberings numberings;

  /** Tells numbers from titles by whether these can read them. */
  public SeriesStatements(Numberings numberings) {
    this.numberings = numberings;
  }

  /** An entry for each series and subseries that the statement names; none if it names none. */
  public List<SeriesEntry> parse(String statement) {
    String text = statement.strip();
    if (text.length() > MAX_LENGTH) {
      return List.of(
          new SeriesEntry(TitleText.clean(text), null, null, null, List.of(), null, null, false));
    }
    List<SeriesEntry> entries = new ArrayList<>();
    for (String one : withoutParentheses(text)) {
      entries.addAll(new StatementParser(numberings, one).entries());
    }
    return entries;
  }

  /** ISBD prints each statement in parentheses: "(First ; 1) (Second ; 2)". */
  private static List<String> withoutParentheses(String text) {
    List<String> statements = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '(' && depth++ == 0) {
        start = at + 1;
      } else if (c == ')' && depth > 0) {
        if (--depth == 0) {
          statements.add(text.substring(start, at));
        }
      } else if (depth == 0 && " .,;".indexOf(c) < 0) {
        return List.of(text);
      }
    }
    return depth == 0 ? statements : List.of(text);
  }
}
