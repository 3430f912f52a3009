package org.titledex.input.marc.charsets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the names that MarcEdit's text form has for characters, as in {@code caf{acute}e}. */
public final class Mnemonics {
  private static final Pattern NAME_OR_UNICODE =
      Pattern.compile("\\{([A-Za-z0-9+]{2,12})}|[^\\x00-\\x7F]");
  private static final Pattern CODE = Pattern.compile("(?:U\\+)?([0-9A-F]{2}|[0-9A-F]{4,6})");
  private static final Map<String, String> BYTES = load();

  private Mnemonics() {}

  /** The text of a subfield, by way of the MARC-8 that it stands for. */
  public static String decode(String text, Marc8 field) {
    if (text.indexOf('{') < 0 && text.indexOf(Marc8.ESCAPE) < 0) {
      return text;
    }
    return field.decode(
        NAME_OR_UNICODE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(bytes(found))));
  }

  private static String bytes(MatchResult found) {
    String name = found.group(1);
    if (name == null) {
      return String.format(Locale.ROOT, "&#x%04X;", found.group().codePointAt(0));
    } else if (BYTES.containsKey(name)) {
      return BYTES.get(name);
    }
    Matcher code = CODE.matcher(name);
    String mark = BYTES.getOrDefault(name.substring(1), "");
    if (mark.length() == 1 && mark.charAt(0) >= 0xE0) {
      return mark + name.charAt(0);
    }
    // A number in braces is more often a part of the title than the code of a character.
    return code.matches() && !name.matches("\\d+") ? coded(code.group(1)) : found.group();
  }

  private static String coded(String hexadecimal) {
    return hexadecimal.length() == 2
        ? Character.toString(Integer.parseInt(hexadecimal, 16))
        : "&#x" + hexadecimal + ";";
  }

  private static Map<String, String> load() {
    Map<String, String> bytes = new HashMap<>();
    try (InputStream in = requireNonNull(Mnemonics.class.getResourceAsStream("mnemonics.txt"))) {
      String[] words =
          new String(in.readAllBytes(), UTF_8).replaceAll("#.*", "").strip().split("\\s+", -1);
      for (int i = 0; i < words.length; i += 2) {
        bytes.put(words[i], coded(words[i + 1]));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes;
  }
}
