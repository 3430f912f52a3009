package org.titledex.text.numbers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;
import org.titledex.text.folding.Letters;
import org.titledex.text.words.Forms;

/** The number words of one language, and how they add up. */
public final class NumberWords {
  /** A number, and the last of the words that say it. */
  record SpelledNumber(long value, boolean ordinal, int last) {}

  /** A word of the list; one that only joins others, as "and" does, has the value -1. */
  private record Atom(int value, boolean ordinal) {}

  private static final Atom AND = new Atom(-1, false);
  private static final int MOST_WORDS = 12;
  private static final int LONGEST_WORD = 60;
  private static final int MOST_DIGITS = 9;
  private static final int OPENING = 3;

  final String language;
  final Set<String> articles = new HashSet<>();
  private final Map<String, Atom> atoms = new HashMap<>();

  /** How the words of the list begin: rules out most other words at a glance. */
  private final Set<String> openings = new HashSet<>();

  NumberWords(String language, List<Row> rows, Letters letters) {
    this.language = language;
    for (Row row : rows) {
      for (String cell : row.from(2)) {
        switch (row.cell(1)) {
          case "and" -> atoms.putIfAbsent(letters.fold(cell), AND);
          case "article" -> articles.add(letters.fold(cell));
          case "cardinal", "ordinal" -> read(cell, row, letters);
          default -> throw row.fault("unknown kind " + row.cell(1));
        }
      }
    }
  }

  private void read(String cell, Row row, Letters letters) {
    int equals = cell.indexOf('=');
    if (equals < 1 || equals > MOST_DIGITS || NumberForms.span(cell, "0123456789") != equals) {
      throw row.fault("expected VALUE=word, not " + cell);
    }
    Atom atom =
        new Atom(Integer.parseInt(cell.substring(0, equals)), row.cell(1).equals("ordinal"));
    String[] parts = cell.substring(equals + 1).split("/", -1);
    for (int i = parts.length == 1 ? 0 : 1; i < parts.length; i++) {
      String word = letters.fold(i == 0 ? parts[0] : parts[0].concat(parts[i]));
      atoms.put(word, atom);
      openings.add(word.substring(0, Math.min(OPENING, word.length())));
    }
  }

  /** Whether a number may start with this folded word. */
  public boolean begins(String word) {
    Atom atom = atoms.get(word);
    if (atom != null) {
      return atom.value() >= 0;
    }
    return word.length() > OPENING + 2
        && openings.contains(word.substring(0, OPENING))
        && new Sum().addWord(word);
  }

  /** The longest number that starts at this word. */
  @Nullable SpelledNumber read(Forms forms, int first) {
    if (!begins(forms.folded(first))) {
      return null;
    }
    Sum sum = new Sum();
    SpelledNumber reading = null;
    for (int i = first; i < first + MOST_WORDS && sum.addWord(forms.folded(i)); i++) {
      if (!sum.joining) {
        reading = new SpelledNumber(sum.thousands + sum.rest, sum.ordinal, i);
      }
      if (!forms.runsOn(i)) {
        break;
      }
    }
    return reading;
  }

  /** Parts a word such as "einundzwanzig" into words of the list; null if that cannot be done. */
  private @Nullable List<Atom> split(String word) {
    int[] ends = new int[word.length() + 1];
    ends[word.length()] = word.length();
    for (int start = word.length() - 1; start >= 0; start--) {
      for (int end = word.length(); end > start + 1 && ends[start] == 0; end--) {
        if (ends[end] != 0 && atoms.containsKey(word.substring(start, end))) {
          ends[start] = end;
        }
      }
    }
    if (ends[0] == 0) {
      return null;
    }
    List<Atom> parts = new ArrayList<>();
    for (int start = 0; start < word.length(); start = ends[start]) {
      parts.add(atoms.get(word.substring(start, ends[start])));
    }
    return parts;
  }

  /** A number as far as it has been read. */
  private final class Sum {
    long thousands;
    long rest;
    long scale = Long.MAX_VALUE;
    boolean started;
    boolean joining;
    boolean ordinal;

    boolean addWord(String word) {
      Atom whole = atoms.get(word);
      if (whole != null) {
        return add(whole);
      }
      List<Atom> parts = word.length() > LONGEST_WORD ? null : split(word);
      if (parts == null) {
        return false;
      }
      for (Atom part : parts) {
        if (!add(part)) {
          return false;
        }
      }
      return !joining;
    }

    private boolean add(Atom atom) {
      if (atom.value() < 0) {
        boolean fits = started && !joining;
        joining = true;
        return fits;
      }
      // "The first hundred years" has two numbers, "vigésimo primero" one.
      if (started && (atom.value() == 0 || thousands + rest == 0 || (ordinal && !atom.ordinal()))) {
        return false;
      }
      boolean fits = add(atom.value(), atom.ordinal());
      started = true;
      joining = false;
      ordinal = atom.ordinal();
      return fits;
    }

    private boolean add(int value, boolean isOrdinal) {
      long tens = rest % 100;
      if (value >= 1000 && value < scale) {
        thousands += Math.max(rest, 1) * value;
        rest = 0;
        scale = value;
      } else if (value == 100 && rest > 0 && rest < 100 && !joining) {
        rest *= 100;
      } else if (value < 1000 && (rest == 0 || (tens == 0 && value < 100))) {
        rest += value;
      } else if (tens >= 10 && tens % 10 == 0 && value < 10) {
        rest += value;
      } else if (tens < 10 && joining && value >= 20 && value < 100) {
        rest += value; // einundzwanzig
      } else if (language.equals("fr") && tens == 4 && value == 20) {
        rest += 76; // quatre-vingts
      } else if (language.equals("fr") && (tens == 60 || tens == 80) && value < 20) {
        rest += value; // soixante-douze
      } else if (thousands == 0
          && rest > 10
          && rest <= 20
          && value >= 10
          && value < 100
          && !joining
          && !isOrdinal) {
        rest = rest * 100 + value; // nineteen eighty-four
      } else {
        return false;
      }
      return true;
    }
  }
}
