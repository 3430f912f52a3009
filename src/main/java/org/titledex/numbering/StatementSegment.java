package org.titledex.numbering;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A stretch of a series statement and the mark in front of it: ';', '=', or a space for none. */
record StatementSegment(char mark, String text) {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  /** Marks within a pair of parentheses belong to a qualifier, and part nothing. */
  static List<StatementSegment> split(String statement) {
    String text = SPACES.matcher(statement).replaceAll(" ");
    List<StatementSegment> segments = new ArrayList<>();
    int lastClose = text.lastIndexOf(')');
    int depth = 0;
    int start = 0;
    char mark = ' ';
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ';';
      depth = at >= lastClose ? 0 : Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
      boolean semicolon = c == ';' || c == '؛' || c == '；';
      if (depth == 0 && (semicolon || (c == '=' && at > 0 && text.charAt(at - 1) == ' '))) {
        String segment = text.substring(start, at).strip();
        if (!segment.isEmpty()) {
          segments.add(new StatementSegment(mark, segment));
        }
        mark = semicolon ? ';' : '=';
        start = at + 1;
      }
    }
    return segments;
  }
}
