package org.titledex.text.spelling;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;
import org.titledex.text.folding.Letters;

/**
 * Rewrites a word by rules such as {@code [aeio]u[aeio]=v}; see {@code analyzers/spellings.txt}.
 */
public final class Respelling {
  private static final char EDGE = '_';

  private record Replacement(String before, String from, String after, String to) {
    boolean fits(String word, int at) {
      return word.startsWith(from, at)
          && allows(before, word, at - 1)
          && allows(after, word, at + from.length());
    }

    private static boolean allows(String context, String word, int at) {
      return context.isEmpty()
          || context.indexOf(at < 0 || at == word.length() ? EDGE : word.charAt(at)) >= 0;
    }
  }

  /** The letters that rules start with, and at the same place the rules of each, longest first. */
  private final String initials;

  private final List<List<Replacement>> rules = new ArrayList<>();

  /** A bit for the first two letters of each rule, which spares most places a look at the rules. */
  private final long[] openings = new long[Long.SIZE];

  /** Faults are reported against {@code row}. */
  public Respelling(List<String> written, Row row) {
    StringBuilder seen = new StringBuilder();
    for (String text : written) {
      Replacement rule = parse(text, row);
      String initial = rule.from().substring(0, 1);
      if (seen.indexOf(initial) < 0) {
        seen.append(initial);
        rules.add(new ArrayList<>());
      }
      List<Replacement> rivals = rules.get(seen.indexOf(initial));
      int place = 0;
      while (place < rivals.size() && rivals.get(place).from().length() >= rule.from().length()) {
        place++;
      }
      rivals.add(place, rule);
      openings[initial.charAt(0) % Long.SIZE] |=
          rule.from().length() == 1 ? -1L : 1L << rule.from().charAt(1);
    }
    initials = seen.toString();
  }

  /** The word without the accents that no rule starts with. */
  public String simplify(String exact, Letters letters) {
    StringBuilder simple = new StringBuilder(exact.length());
    for (int at = 0; at < exact.length(); ) {
      int c = exact.codePointAt(at);
      if (initials.indexOf(c) >= 0) {
        simple.appendCodePoint(c);
      } else {
        simple.append(letters.of(c).folded());
      }
      at += Character.charCount(c);
    }
    return simple.toString();
  }

  public String apply(String word) {
    StringBuilder respelt = null;
    int copied = 0;
    for (int at = 0; at < word.length(); ) {
      Replacement rule = ruleAt(word, at);
      if (rule == null) {
        at++;
      } else {
        respelt = respelt == null ? new StringBuilder() : respelt;
        respelt.append(word, copied, at).append(rule.to());
        at += rule.from().length();
        copied = at;
      }
    }
    return respelt == null ? word : respelt.append(word, copied, word.length()).toString();
  }

  private @Nullable Replacement ruleAt(String word, int at) {
    char second = at + 1 < word.length() ? word.charAt(at + 1) : EDGE;
    if ((openings[word.charAt(at) % Long.SIZE] >>> second & 1) == 0) {
      return null;
    }
    int initial = initials.indexOf(word.charAt(at));
    if (initial >= 0) {
      for (Replacement rule : rules.get(initial)) {
        if (rule.fits(word, at)) {
          return rule;
        }
      }
    }
    return null;
  }

  private static Replacement parse(String text, Row row) {
    int equals = text.indexOf('=');
    String left = text.substring(0, Math.max(equals, 0));
    int start = left.startsWith("[") ? left.indexOf(']') + 1 : 0;
    int end = left.endsWith("]") ? left.lastIndexOf('[') : left.length();
    String from = start < end ? left.substring(start, end) : "";
    if (from.isEmpty() || from.contains("[") || from.contains("]")) {
      throw row.fault("expected a rule such as a=b or [x]a[y]=b, not " + text);
    }
    String before = start == 0 ? "" : left.substring(1, start - 1);
    String after = end == left.length() ? "" : left.substring(end + 1, left.length() - 1);
    return new Replacement(before, from, after, text.substring(equals + 1));
  }
}
