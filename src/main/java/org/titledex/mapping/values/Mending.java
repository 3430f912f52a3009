package org.titledex.mapping.values;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.titledex.standards.Iso2022Jp;

/**
 * Undoes what exports do to text. Each step leaves alone what may be meant as it stands.
 *
 * <pre>
 * Les Ã©cluses                   Les écluses    but not JOSÉ’S, whose bytes are also good UTF-8
 * La p&amp;eacute;niche              La péniche     but not AT&amp;T;
 * NO&lt;sub&gt;2&lt;/sub&gt; uptake          NO2 uptake     but not The &lt;b&gt; element, which nothing closes
 * </pre>
 */
public final class Mending {
  private static final int MOST_ROUNDS = 3;

  /** The characters that Windows-1252 gives the bytes 0x80 to 0x9F; itself where it gives none. */
  private static final String WINDOWS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private static final String TRAIL = "[\\x80-\\xBF" + WINDOWS + "]";
  private static final Pattern UTF8_AS_LATIN =
      Pattern.compile(
          "[\\xC2-\\xDF]" + TRAIL + "|[\\xE0-\\xEF]" + TRAIL + "{2}|[\\xF0-\\xF4]" + TRAIL + "{3}");

  /** Sequences that no sound text holds, so that they are mended even beside sound letters. */
  private static final Pattern UNMISTAKABLE =
      Pattern.compile("Ã[\\xA1-\\xBA\\xBC-\\xBF]|Â[\\xA0-\\xBA]|â€.");

  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|[A-Za-z][A-Za-z0-9]{1,9});");
  private static final Pattern TAG =
      Pattern.compile("(?<!<)<(/?)([A-Za-z][\\w:.-]{0,30})(\\s[^<>]{0,1000}?)?(/?)>");
  private static final Set<String> BREAKS =
      Set.of(
          "br",
          "p",
          "div",
          "li",
          "lb",
          "ul",
          "ol",
          "item",
          "list",
          "head",
          "tr",
          "td",
          "dt",
          "dd",
          "h1",
          "h2",
          "h3",
          "h4",
          "blockquote");

  /** Which characters below UTF-8's lead bytes may open something to mend. */
  private static final boolean[] OPENS = new boolean[0xC2];

  static {
    OPENS['&'] = OPENS['<'] = OPENS[Iso2022Jp.ESCAPE] = true;
  }

  private Mending() {}

  /** The text as it was meant. */
  public static String mend(String text) {
    return mayBeUntidy(text) ? withoutMarkup(unescaped(decoded(text))) : text;
  }

  /** What {@link #mend} finds wrong, in words to follow the quoted text; null if nothing. */
  public static @Nullable String faultOf(String text) {
    if (!mayBeUntidy(text)) {
      return null;
    }
    if (!decoded(text).equals(text)) {
      return text.indexOf(Iso2022Jp.ESCAPE) < 0 ? "was encoded twice" : "is in ISO-2022-JP";
    }
    if (!unescaped(text).equals(text)) {
      return "holds character references";
    }
    return withoutMarkup(text).equals(text) ? null : "holds markup";
  }

  private static boolean mayBeUntidy(String text) {
    for (int i = 0; i + 1 < text.length(); i++) {
      char c = text.charAt(i);
      if (c < OPENS.length ? OPENS[c] : c <= 0xF4 && byteOf(text.charAt(i + 1)) >>> 6 == 2) {
        return true;
      }
    }
    return false;
  }

  private static String decoded(String raw) {
    String text =
        Iso2022Jp.of(raw)
            .map(charset -> new String(raw.getBytes(StandardCharsets.US_ASCII), charset))
            .orElse(raw);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      String once = decodedOnce(text);
      if (once.equals(text)) {
        break;
      }
      text = once;
    }
    return text;
  }

  private static String decodedOnce(String text) {
    // An à loses its second byte, a no-break space, to whatever tidies spaces.
    String restored = UNMISTAKABLE.matcher(text).find() ? text.replace("Ã ", "Ã\u00A0") : text;
    boolean whole = UTF8_AS_LATIN.matcher(restored).replaceAll("").chars().allMatch(c -> c < 0x80);
    return UTF8_AS_LATIN
        .matcher(restored)
        .replaceAll(
            run -> {
              byte[] bytes = new byte[run.group().length()];
              for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) byteOf(run.group().charAt(i));
              }
              String letter = new String(bytes, StandardCharsets.UTF_8);
              boolean sure =
                  UNMISTAKABLE.matcher(run.group()).matches()
                      || (whole && isLikely(letter.codePointAt(0), restored, run));
              return Matcher.quoteReplacement(sure ? letter : run.group());
            });
  }

  /** A capital and a curly quote decode to a phonetic letter, or one foreign to its word. */
  private static boolean isLikely(int letter, String text, MatchResult run) {
    if (letter == 0xFFFD || !Character.isDefined(letter)) {
      return false;
    }
    if (letter >= 0x180 && letter < 0x2B0) {
      return "ƠơƯưȘșȚțǍǎǏǐǑǒǓǔǖǘǚǜƏə".indexOf(letter) >= 0;
    }
    boolean inLatinWord =
        run.start() > 0
            && text.charAt(run.start() - 1) < 0x80
            && Character.isLetter(text.charAt(run.start() - 1));
    return letter < 0x370 || letter >= 0x800 || !inLatinWord;
  }

  private static int byteOf(char c) {
    return c <= 0xFF ? c : WINDOWS.indexOf(c) < 0 ? 0 : 0x80 + WINDOWS.indexOf(c);
  }

  private static String unescaped(String raw) {
    String text = raw;
    for (int round = 0; round < MOST_ROUNDS && text.indexOf('&') >= 0; round++) {
      text =
          REFERENCE
              .matcher(text)
              .replaceAll(reference -> Matcher.quoteReplacement(characterOf(reference)));
    }
    return text;
  }

  private static String characterOf(MatchResult reference) {
    if (reference.group(1) == null && reference.group(2) == null) {
      return reference.group().equals("&apos;")
          ? "'"
          : StringEscapeUtils.unescapeHtml4(reference.group());
    }
    int code =
        reference.group(1) != null
            ? Integer.parseInt(reference.group(1))
            : Integer.parseInt(reference.group(2), 16);
    // As browsers do, but for MARC's marks round the words that do not file.
    if (code >= 0x80 && code < 0xA0 && code != 0x98 && code != 0x9C) {
      return String.valueOf(WINDOWS.charAt(code - 0x80));
    }
    boolean sound =
        Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE;
    return sound ? Character.toString(code) : reference.group();
  }

  private static String withoutMarkup(String text) {
    if (text.indexOf('<') < 0) {
      return text;
    }
    Set<String> closed = new HashSet<>(Set.of("br"));
    TAG.matcher(text)
        .results()
        .filter(tag -> !tag.group(1).isEmpty() || !tag.group(4).isEmpty())
        .forEach(tag -> closed.add(nameOf(tag)));
    return TAG.matcher(text)
        .replaceAll(
            tag ->
                !closed.contains(nameOf(tag))
                    ? Matcher.quoteReplacement(tag.group())
                    : BREAKS.contains(nameOf(tag)) ? " " : "");
  }

  private static String nameOf(MatchResult tag) {
    return tag.group(2).substring(tag.group(2).indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }
}
