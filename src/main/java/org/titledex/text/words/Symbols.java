package org.titledex.text.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.folding.Letters;

/** The symbols that stand for words, from {@code analyzers/symbols.txt}. */
public final class Symbols {
  /** A symbol that is part of a word, and one way to say it: "++" and "plus", "plus". */
  public record Sign(String symbol, List<String> words) {}

  private record SymbolWord(List<String> languages, String word) {}

  private final Map<String, List<SymbolWord>> readings = new HashMap<>();
  private final List<Sign> signs = new ArrayList<>();
  private final Letters letters;

  Symbols(Rules rules, Letters letters) {
    this.letters = letters;
    for (Row row : rules.rows("analyzers/symbols.txt")) {
      String symbol = row.cell(1);
      for (String cell : row.from(2)) {
        String[] sides = cell.split("=", -1);
        if (row.cell(0).equals("sign")) {
          signs.add(new Sign(symbol, List.of(cell.split("_", -1))));
        } else if (row.cell(0).equals("word") && sides.length == 2) {
          readings.putIfAbsent(symbol, new ArrayList<>());
          readings.get(symbol).add(new SymbolWord(List.of(sides[0].split(",", -1)), sides[1]));
        } else {
          throw row.fault("expected \"word SYMBOL LANGUAGES=word\" or \"sign SYMBOL reading\"");
        }
      }
    }
  }

  boolean isWord(String symbol) {
    return readings.containsKey(symbol);
  }

  public List<Sign> signs() {
    return signs;
  }

  /** The folded words for a symbol in these languages, or in all if there are none. */
  public Set<String> wordsFor(String symbol, List<String> languages) {
    Set<String> words = new LinkedHashSet<>();
    for (SymbolWord reading : readings.getOrDefault(symbol, List.of())) {
      if (languages.isEmpty()
          || reading.languages().contains("*")
          || !Collections.disjoint(reading.languages(), languages)) {
        words.add(letters.fold(reading.word()));
      }
    }
    return words;
  }
}
