package org.titledex.input.parsing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Knows the two-byte encodings by a few characters. ICU needs more than ten, and gives more weight
 * to the Latin words round them. Each standard keeps its signs and its everyday characters in rows
 * of their own, where the bytes of another encoding seldom fall.
 *
 * <pre>
 * BA EC C2 A5 C3 CE   GB18030: three everyday characters   Shift_JIS: none
 * 69 74 92 73         Shift_JIS: an everyday one, but alone in a Latin word, so this is "it’s"
 * </pre>
 */
enum EastAsianEncoding {
  // Where nothing tells two apart, the earlier is taken.
  SIMPLIFIED_CHINESE("[\\xA1-\\xA3\\xB0-\\xD7][\\xA1-\\xFE]|\\xA8[\\xA1-\\xBA]", "GB18030"),
  TRADITIONAL_CHINESE("[\\xA1\\xA4-\\xC6].", "Big5", "x-windows-950"),
  WINDOWS_JAPANESE("[\\x81-\\x83\\x87-\\x98].", "Shift_JIS", "windows-31j"),
  UNIX_JAPANESE("[\\xA1\\xA3-\\xA5\\xB0-\\xCF].", "EUC-JP"),
  KOREAN("[\\xA1-\\xA3\\xB0-\\xC8][\\xA1-\\xFE]", "EUC-KR", "x-windows-949");

  /** A Western accent and the letter after it can pass for one character; 0x83 starts katakana. */
  private static final Pattern UNLIKE_AN_ACCENT = Pattern.compile("[\\x80-\\xFF]{2}|\\x83");

  private static final double USUAL_SHARE = 0.75;
  private static final int ENOUGH_FOR_ICU = 12;

  private record CharsetFit(EastAsianEncoding encoding, Charset charset, int usual) {}

  private final Pattern usual;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives one that is.
  private final List<String> names;

  /** The names are ICU's for the standard, and then that of Windows' wider form. */
  EastAsianEncoding(String usual, String... names) {
    this.usual = Pattern.compile(usual, Pattern.DOTALL);
    this.names = List.of(names);
  }

  /** The one in which a sample, with a byte in each {@code char}, reads as ordinary text. */
  static Optional<Charset> of(String sample) {
    if (!UNLIKE_AN_ACCENT.matcher(sample).find()) {
      return Optional.empty();
    }
    List<CharsetFit> fits = new ArrayList<>();
    for (EastAsianEncoding encoding : values()) {
      encoding.names.stream()
          .filter(Charset::isSupported)
          .flatMap(name -> encoding.fit(Charset.forName(name), sample).stream())
          .findFirst()
          .ifPresent(fits::add);
    }
    // ICU knows the hundred commonest characters of each language, which tells Korean from Chinese.
    Map<String, Integer> confidence = new HashMap<>();
    if (fits.size() > 1) {
      String enough = sample.repeat(1 + ENOUGH_FOR_ICU / fits.get(0).usual());
      for (CharsetMatch match :
          new CharsetDetector().setText(enough.getBytes(ISO_8859_1)).detectAll()) {
        confidence.put(match.getName(), match.getConfidence());
      }
    }
    return fits.stream()
        .max(
            Comparator.<CharsetFit>comparingInt(
                    fit -> confidence.getOrDefault(fit.encoding().names.get(0), 0))
                .thenComparingInt(CharsetFit::usual)
                .thenComparing(CharsetFit::encoding, Comparator.reverseOrder()))
        .map(CharsetFit::charset);
  }

  private Optional<CharsetFit> fit(Charset charset, String sample) {
    String text = " " + Encodings.decoded(sample, charset).orElse("") + " ";
    int all = 0;
    int found = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        all++;
        String bytes = new String(text.substring(i, i + 1).getBytes(charset), ISO_8859_1);
        found += usual.matcher(bytes).matches() && !isAloneInALatinWord(text, i) ? 1 : 0;
      }
    }
    return found > 0 && found >= USUAL_SHARE * all
        ? Optional.of(new CharsetFit(this, charset, found))
        : Optional.empty();
  }

  private static boolean isAloneInALatinWord(String text, int at) {
    char before = text.charAt(at - 1);
    char after = text.charAt(at + 1);
    return Character.getType(text.charAt(at)) == Character.OTHER_LETTER
        && Math.max(before, after) <= 0x7F
        && (Character.isLetter(before) || Character.isLetter(after));
  }
}
