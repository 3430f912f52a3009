package org.titledex.numbering;

import java.util.ArrayList;
import java.util.List;
import org.titledex.numbering.Level.LevelKind;
import org.titledex.numbering.LevelReader.Joint;
import org.titledex.numbering.LevelReader.Step;

/** The numbers that a range or a list holds: "no. 9-11, 14" holds 9, 10, 11 and 14. */
final class RangeMembers {
  private static final int WIDEST_BARE_RANGE = 10;

  /** Wider than this, "95-164" is a report number, unless something shows it to be a range. */
  private static final int WIDEST_DOUBTFUL_RANGE = 25;

  private static final int WIDEST_RANGE = 200;
  private static final int MOST_MEMBERS = 400;
  private static final int DEEPEST = 8;

  /** The levels of each number held, besides the first. */
  final List<List<Level>> sure = new ArrayList<>();

  /** Those that may be levels instead: the 8 of "7/8", the 241 of "239-41". */
  final List<List<Level>> doubtful = new ArrayList<>();

  private final List<Step> path = new ArrayList<>();
  private boolean inList;

  RangeMembers(List<Step> steps) {
    for (int at = 0; at < steps.size() && sure.size() + doubtful.size() < MOST_MEMBERS; at++) {
      Step step = steps.get(at);
      boolean last = at + 1 == steps.size();
      boolean codeGoesOn = !last && steps.get(at + 1).token().isAttached();
      int depth = depthOf(step);
      if (depth < 0 || !holds(path.get(depth), step, depth, codeGoesOn)) {
        if (path.size() == DEEPEST) {
          return;
        }
        path.add(step);
        if (inList) {
          sure.add(under(path.size() - 1, step.level()));
        }
      } else {
        String caption = path.get(depth).caption();
        path.subList(depth, path.size()).clear();
        path.add(new Step(step.level(), step.token(), caption, step.link()));
      }
    }
  }

  /** The depth of the level that a step might be another number of, or -1. */
  private int depthOf(Step step) {
    if (step.link() == Joint.NONE || step.link() == Joint.OF) {
      return -1;
    }
    int depth = path.size() - 1;
    while (depth >= 0
        && !step.caption().isEmpty()
        && !path.get(depth).caption().equals(step.caption())) {
      depth--;
    }
    return depth;
  }

  /** Adds what the step holds, if it goes on from an earlier one as a list or a range does. */
  private boolean holds(Step earlier, Step step, int depth, boolean codeGoesOn) {
    long from = countOf(earlier.level());
    long to = countOf(step.level());
    if (from < 0 || to < 0 || earlier.level().kind() != step.level().kind()) {
      return false;
    }
    boolean recaptioned = !step.caption().isEmpty();
    boolean alike =
        earlier.token().roman == step.token().roman
            && earlier.token().ordinal == step.token().ordinal
            && (!step.token().isYear() || to - from <= WIDEST_BARE_RANGE);
    if (!alike && !recaptioned) {
      return false;
    }
    return switch (step.link()) {
      case AND -> list(sure, depth, step);
      case COMMA ->
          (to > from || inList || (recaptioned && depth < path.size() - 1))
              && list(sure, depth, step);
      case TIGHT_COMMA -> to > from && list(inList ? sure : doubtful, depth, step);
      case SLASH -> to == from + 1 && !codeGoesOn && list(doubtful, depth, step);
      case TO -> range(sure, depth, step, from, to, WIDEST_RANGE);
      case HYPHEN -> !codeGoesOn && !endsCode(earlier, depth) && hyphened(depth, step, from, to);
      default -> false;
    };
  }

  /** The 18 of "GAO-18-19" starts no range, but the 1 of "1100/1-2" does. */
  private static boolean endsCode(Step step, int depth) {
    return depth > 0 && step.token().isAttached() && step.link() != Joint.SLASH;
  }

  private boolean hyphened(int depth, Step step, long from, long to) {
    NumberToken first = path.get(depth).token();
    String digits = step.token().text;
    if (digits.startsWith("0") || first.text.startsWith("0")) {
      boolean padded = from > 0 && digits.length() == first.text.length();
      return padded && range(doubtful, depth, step, from, to, WIDEST_BARE_RANGE);
    }
    boolean evident =
        from == 1 || inList || first.afterPlural || first.roman || !step.caption().isEmpty();
    List<List<Level>> members = evident ? sure : doubtful;
    if (to < from && digits.length() == 2 && from > 100) {
      return range(members, depth, step, from, from - from % 100 + to, WIDEST_BARE_RANGE);
    }
    return range(sure, depth, step, from, to, evident ? WIDEST_RANGE : WIDEST_BARE_RANGE)
        || range(doubtful, depth, step, from, to, WIDEST_DOUBTFUL_RANGE);
  }

  private boolean list(List<List<Level>> members, int depth, Step step) {
    members.add(under(depth, step.level()));
    inList = true;
    return true;
  }

  private boolean range(
      List<List<Level>> members, int depth, Step step, long from, long to, int widest) {
    if (to <= from || to - from > widest) {
      return false;
    }
    boolean letters = step.level().kind() == LevelKind.CODE;
    for (long count = from + 1; count <= to; count++) {
      members.add(
          under(
              depth,
              letters ? new Level(LevelKind.CODE, String.valueOf((char) count)) : Level.of(count)));
    }
    return true;
  }

  private List<Level> under(int depth, Level level) {
    List<Level> levels = new ArrayList<>(depth + 1);
    path.subList(0, depth).forEach(step -> levels.add(step.level()));
    levels.add(level);
    return levels;
  }

  /** A number's value or a single letter's code, else -1. */
  private static long countOf(Level level) {
    return level.kind() == LevelKind.CODE && level.value().length() == 1
        ? level.value().charAt(0)
        : level.whole();
  }
}
