package org.titledex.text.scripts;

import com.ibm.icu.lang.UScript;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;
import org.titledex.text.folding.Letters;

/**
 * What a reader meant who typed with the wrong keyboard layout switched on: "ufdfym" is "гавань".
 * The layouts are those of {@code analyzers/keyboards.txt}. Immutable.
 */
public final class Keyboards {
  /** A key that gives nothing by itself, such as the Greek accent. */
  private static final String DEAD = "∅";

  /** What the keys of the Latin layout give in each other, and back. */
  private final List<Map<String, String>> fromLatin = new ArrayList<>();

  private final List<Map<String, String>> toLatin = new ArrayList<>();

  public Keyboards(Rules rules) {
    Map<String, List<String>> layouts = new LinkedHashMap<>();
    List<Row> rows = rules.rows("analyzers/keyboards.txt");
    for (Row row : rows) {
      layouts.computeIfAbsent(row.cell(0), unused -> new ArrayList<>()).addAll(row.from(1));
    }
    List<String> latin = layouts.getOrDefault("latin", List.of());
    for (Row row : rows) {
      List<String> keys = layouts.remove(row.cell(0));
      if (keys != null && keys.size() != latin.size()) {
        throw row.fault("expected " + latin.size() + " keys, as \"latin\" has, not " + keys.size());
      }
      if (keys != null && !keys.equals(latin)) {
        add(latin, keys);
      }
    }
  }

  /**
   * The text as it would have come out on each other layout. Text with Latin letters is read as
   * meant for each of the others, and text with another layout's letters as meant for the Latin.
   * Whether any of them is a better query is for the catalog to say.
   */
  public List<String> otherReadings(String typed) {
    Set<String> readings = new LinkedHashSet<>();
    for (List<Map<String, String>> direction : List.of(fromLatin, toLatin)) {
      for (Map<String, String> keys : direction) {
        String reading = retyped(typed, keys);
        if (reading != null) {
          readings.add(reading);
        }
      }
    }
    return List.copyOf(readings);
  }

  private void add(List<String> latin, List<String> keys) {
    Map<String, String> there = new HashMap<>();
    Map<String, String> back = new HashMap<>();
    for (int key = 0; key < keys.size(); key++) {
      there.put(latin.get(key), keys.get(key).replace(DEAD, ""));
      back.putIfAbsent(keys.get(key), latin.get(key));
    }
    fromLatin.add(there);
    toLatin.add(back);
  }

  /** Null unless the text has letters, and the layout has them all. */
  private static @Nullable String retyped(String typed, Map<String, String> keys) {
    StringBuilder retyped = new StringBuilder();
    boolean hasLetter = false;
    for (int at = 0; at < typed.length(); at++) {
      char c = typed.charAt(at);
      // One Arabic key gives two letters.
      String meant = at + 1 < typed.length() ? keys.get(typed.substring(at, at + 2)) : null;
      at += meant == null ? 0 : 1;
      meant = meant == null ? keyFor(c, keys) : meant;
      if (meant == null && Character.isLetter(c)) {
        return null;
      }
      hasLetter |= Character.isLetter(c);
      retyped.append(meant == null ? String.valueOf(c) : meant);
    }
    return hasLetter ? retyped.toString() : null;
  }

  private static @Nullable String keyFor(char c, Map<String, String> keys) {
    String lower = String.valueOf(Character.toLowerCase(c));
    String meant = keys.getOrDefault(String.valueOf(c), keys.get(lower));
    // Greek vowels take their accent from a key of its own.
    return meant != null || UScript.getScript(c) != UScript.GREEK
        ? meant
        : keys.get(Letters.UNICODE.fold(lower));
  }
}
