package org.titledex.numbering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.titledex.numbering.Level.LevelKind;
import org.titledex.numbering.NumberToken.TokenRole;

/**
 * The levels that the tokens of one number stand for. "3rd ser., v. 12, no. 4-5 (May 1999)" gives:
 *
 * <pre>
 *   run       3
 *   steps     12 (caption v), 4 (caption no, after a comma), 5 (after a hyphen)
 *   literal   12, 4, 5, 5, 1999
 * </pre>
 *
 * Whether the 5 is a third level or ends a range is left to {@link RangeMembers}.
 */
final class LevelReader {
  private static final int LAST_RUN = 30;
  private static final Level NEW_SERIES = new Level(LevelKind.RUN, "2");

  /** A level with the token that it was read from, its caption, and what joins it to the last. */
  record Step(Level level, NumberToken token, String caption, Joint link) {}

  /** What stands between two levels. */
  enum Joint {
    NONE,
    COMMA,
    /** A comma with no space, which is as often a level as a list. */
    TIGHT_COMMA,
    AND,
    HYPHEN,
    TO,
    SLASH,
    OF
  }

  /** "New series" or "3rd ser.", as a list of no or one level. */
  final List<Level> run = new ArrayList<>(1);

  /** The levels as written, without remarks, dates and unknown words. */
  final List<Step> steps = new ArrayList<>();

  /** Every level that might be one, for a query whose case says nothing: "gao 18 644t". */
  final List<Level> literal = new ArrayList<>();

  /** The words that stand as captions and are none: unknown ones, and the like of "supplement". */
  final List<String> otherCaptions = new ArrayList<>(0);

  int unknownWords;
  boolean captioned;

  private final List<Level> date = new ArrayList<>(2);

  LevelReader(NumberTokens tokens) {
    takeRun(tokens);
    boolean[] aside = asides(tokens);
    String caption = "";
    Joint link = Joint.NONE;
    for (int at = 0; at < tokens.size(); at++) {
      NumberToken token = tokens.get(at);
      if (link == Joint.NONE && (caption.isEmpty() || token.role == TokenRole.CAPTION)) {
        link = linkBefore(token);
      }
      switch (token.role) {
        case CAPTION, SERIES -> {
          caption = token.text;
          captioned = true;
        }
        case AND -> link = Joint.AND;
        case TO -> link = Joint.TO;
        case OF -> link = Joint.OF;
        case WORD -> {
          unknownWords++;
          caption = token.text;
          otherCaptions.add(caption);
          literal.add(new Level(LevelKind.CODE, token.text));
        }
        case NUMBER, CODE, ADDITION, MONTH -> {
          if (token.role == TokenRole.ADDITION && steps.isEmpty()) {
            caption = token.text;
            otherCaptions.add(caption);
            continue;
          }
          add(token, caption, link, aside[at]);
          caption = "";
          link = Joint.NONE;
        }
        default -> {}
      }
    }
  }

  /** The levels to sort by; none if there is no number. */
  List<Level> levels() {
    List<Level> levels = written();
    if (steps.isEmpty()) {
      return date;
    }
    if (isBelowZero()) {
      return List.of(new Level(LevelKind.BELOW_ZERO, levels.get(0).value()));
    }
    if (endsInYear() && (steps.get(1).link() == Joint.SLASH || steps.get(1).link() == Joint.OF)) {
      Collections.reverse(levels);
    }
    for (Level level : levels) {
      if (level.kind() == LevelKind.NUMBER || (levels.size() == 1 && level.value().length() == 1)) {
        return levels;
      }
    }
    return List.of();
  }

  /** "#-1" or "no. -1", but not "no.-1" or the end of an open range, "-15". */
  private boolean isBelowZero() {
    NumberToken token = steps.get(0).token();
    return steps.size() == 1
        && token.isDigits()
        && token.text.length() == 1
        && (token.gap.endsWith(" -") || token.gap.endsWith("#-"));
  }

  List<Level> written() {
    List<Level> levels = new ArrayList<>(steps.size());
    steps.forEach(step -> levels.add(step.level()));
    return levels;
  }

  /** Whether it is a number and then its year, as in "4/2020". */
  boolean endsInYear() {
    return steps.size() == 2
        && steps.get(0).level().kind() == LevelKind.NUMBER
        && steps.get(0).level().value().length() < 4
        && steps.get(1).token().isYear();
  }

  private void add(NumberToken token, String caption, Joint link, boolean aside) {
    LevelKind kind =
        token.role == TokenRole.CODE
            ? LevelKind.CODE
            : token.role == TokenRole.ADDITION ? LevelKind.ADDITION : LevelKind.NUMBER;
    Level level = new Level(kind, token.value);
    boolean maybeLetter =
        token.roman && caption.isEmpty() && link == Joint.NONE && !literal.isEmpty();
    literal.add(maybeLetter ? new Level(LevelKind.CODE, token.text) : level);
    if (!aside) {
      steps.add(new Step(level, token, caption, link));
    } else if (kind == LevelKind.NUMBER) {
      date.add(
          token.isYear() ? 0 : token.role == TokenRole.MONTH ? monthPlace() : date.size(), level);
    }
  }

  private int monthPlace() {
    return !date.isEmpty() && date.get(0).value().length() == 4 ? 1 : 0;
  }

  private static Joint linkBefore(NumberToken token) {
    if (token.follows('-')) {
      return Joint.HYPHEN;
    } else if (token.follows('&') || token.follows('+')) {
      return Joint.AND;
    } else if (token.follows('/')) {
      return Joint.SLASH;
    } else if (token.follows(',') || token.follows(';')) {
      return token.gap.equals(",") ? Joint.TIGHT_COMMA : Joint.COMMA;
    }
    return Joint.NONE;
  }

  /** Takes out "new series", or a small number beside "series" when another level remains. */
  private void takeRun(NumberTokens tokens) {
    List<NumberToken> words = new ArrayList<>(tokens.list());
    words.removeIf(token -> token.role == TokenRole.PARTICLE);
    int values = 0;
    for (NumberToken token : words) {
      values += token.role == TokenRole.NUMBER || token.role == TokenRole.CODE ? 1 : 0;
    }
    boolean afterNumber = false;
    for (int at = 0; at < words.size() && run.isEmpty(); at++) {
      NumberToken word = words.get(at);
      afterNumber |= word.role == TokenRole.NUMBER;
      if (word.role == TokenRole.NEW_SERIES) {
        run.add(NEW_SERIES);
      } else if (word.role == TokenRole.SERIES && values > 1) {
        boolean numberFirst =
            at > 0 && words.get(at - 1).role == TokenRole.NUMBER && !word.follows(',');
        int place = numberFirst ? at - 1 : at + 1;
        // In "Jahrg. 5, Folge 12" and "Bd. 3 Folge 2" the word is a caption.
        boolean lowerLevel =
            numberFirst ? at > 1 && words.get(at - 2).role == TokenRole.CAPTION : afterNumber;
        long number = place < words.size() ? words.get(place).whole() : -1;
        boolean goesOn = place + 1 < words.size() && words.get(place + 1).gap.equals("-");
        if (number >= 1 && number <= LAST_RUN && !goesOn && !lowerLevel) {
          words.get(place).role = TokenRole.PARTICLE;
          word.role = TokenRole.PARTICLE;
          if (number > 1) {
            run.add(new Level(LevelKind.RUN, Long.toString(number)));
          }
          return;
        }
      }
    }
  }

  /** Marks what does not place a volume: "(April 2011)", ", 2 May 2011", and "(PHS)" in front. */
  private static boolean[] asides(NumberTokens tokens) {
    boolean[] aside = new boolean[tokens.size()];
    for (int at = 0; at < aside.length; at++) {
      NumberToken token = tokens.get(at);
      if (token.role == TokenRole.MONTH) {
        aside[at] = true;
        NumberToken day = tokens.get(at - 1);
        boolean dayFirst = day.isDigits() && day.whole() <= 31 && token.gap.equals(" ");
        if ((dayFirst && (at == 1 || day.follows(',') || day.follows('(')))
            || (at == 1 && day.isYear())) {
          aside[at - 1] = true;
        }
        while (tokens.get(at + 1).isDigits() || tokens.get(at + 1).role == TokenRole.OF) {
          aside[++at] = true;
        }
      } else if (token.inParentheses) {
        boolean remark = token.isYear() || (token.role == TokenRole.CODE && !token.isLetter());
        aside[at] = remark || (at > 0 && aside[at - 1] && tokens.get(at - 1).inParentheses);
      }
    }
    return aside;
  }
}
