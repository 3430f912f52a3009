package org.titledex.text.numbers;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;
import org.titledex.text.folding.Letters;

/** The number words of one language. Immutable. */
public final class NumberLanguage {
  /** A word of the list; one that only joins others, as "and" does, has the value -1. */
  record Atom(int value, boolean ordinal) {}

  /** The ways of adding words up that not every language has; the data file describes them. */
  enum Grammar {
    SCORES,
    TENS_LAST,
    PLACES
  }

  private static final Atom AND = new Atom(-1, false);
  private static final int LONGEST_WORD = 60;
  private static final int LONGEST_ENDING = 3;
  private static final int MOST_DIGITS = 9;
  private static final int OPENING = 3;

  final String code;
  final Set<String> articles = new HashSet<>();
  final Set<Grammar> grammar = EnumSet.noneOf(Grammar.class);
  private final Map<String, Atom> atoms = new HashMap<>();
  private final Map<String, Atom> stems = new HashMap<>();

  /** How the words of the list begin: rules out most other words at a glance. */
  private final Set<String> openings = new HashSet<>();

  NumberLanguage(String code, List<Row> rows, Letters letters) {
    this.code = code;
    for (Row row : rows) {
      for (String cell : row.from(2)) {
        switch (row.cell(1)) {
          case "and" -> atoms.putIfAbsent(letters.fold(cell), AND);
          case "article" -> articles.add(letters.fold(cell));
          case "grammar" -> grammar.add(grammarNamed(cell, row));
          case "cardinal", "ordinal" -> read(cell, row, letters);
          default -> throw row.fault("unknown kind " + row.cell(1));
        }
      }
    }
  }

  /** Whether a number may start with this folded word. */
  public boolean begins(String word) {
    Atom atom = atom(word);
    if (atom != null) {
      return atom.value() >= 0;
    }
    return word.length() > OPENING + 2
        && openings.contains(word.substring(0, OPENING))
        && new NumberSum(this, true).addWord(word);
  }

  /** The words of the list that a word is made of, three for "einundzwanzig"; else none. */
  List<Atom> split(String word) {
    Atom whole = atom(word);
    if (whole != null || word.length() > LONGEST_WORD) {
      return whole == null ? List.of() : List.of(whole);
    }
    int[] ends = new int[word.length() + 1];
    ends[word.length()] = word.length();
    for (int start = word.length() - 1; start >= 0; start--) {
      for (int end = word.length(); end > start + 1 && ends[start] == 0; end--) {
        if (ends[end] != 0 && atoms.containsKey(word.substring(start, end))) {
          ends[start] = end;
        }
      }
    }
    List<Atom> parts = new ArrayList<>();
    for (int start = 0; ends[0] != 0 && start < word.length(); start = ends[start]) {
      parts.add(atoms.get(word.substring(start, ends[start])));
    }
    return parts;
  }

  private @Nullable Atom atom(String word) {
    Atom atom = atoms.get(word);
    int longest = stems.isEmpty() ? 0 : Math.min(LONGEST_ENDING, word.length() - 1);
    for (int ending = 1; atom == null && ending <= longest; ending++) {
      atom = stems.get(word.substring(0, word.length() - ending));
    }
    return atom;
  }

  private void read(String cell, Row row, Letters letters) {
    int equals = cell.indexOf('=');
    if (equals < 1 || equals > MOST_DIGITS || NumberForms.span(cell, "0123456789") != equals) {
      throw row.fault("expected VALUE=word, not " + cell);
    }
    Atom atom =
        new Atom(Integer.parseInt(cell.substring(0, equals)), row.cell(1).equals("ordinal"));
    String[] parts = cell.substring(equals + 1).replace("*", "").split("/", -1);
    for (int i = parts.length == 1 ? 0 : 1; i < parts.length; i++) {
      String word = letters.fold(i == 0 ? parts[0] : parts[0].concat(parts[i]));
      atoms.put(word, atom);
      openings.add(word.substring(0, Math.min(OPENING, word.length())));
      if (cell.endsWith("*")) {
        stems.put(word, atom);
      }
    }
  }

  private static Grammar grammarNamed(String name, Row row) {
    return switch (name) {
      case "scores" -> Grammar.SCORES;
      case "tens-last" -> Grammar.TENS_LAST;
      case "places" -> Grammar.PLACES;
      default -> throw row.fault("expected scores, tens-last or places, not " + name);
    };
  }
}
