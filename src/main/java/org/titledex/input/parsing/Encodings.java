package org.titledex.input.parsing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What bytes say about their own encoding. */
public final class Encodings {
  public static final Charset WESTERN = Charset.forName("windows-1252");

  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\s*+<\\?xml[^>]{0,80}?encoding\\s*=\\s*[\"']([^\"']{1,40})");
  private static final Pattern CHARSET_PARAMETER =
      Pattern.compile("(?i);\\s*+charset=\"?([^\";\\s]+)");

  private static final String VALUE_END = "[<>\"\n\\x1E\\x1F]";
  private static final Pattern VALUE = Pattern.compile("[^" + VALUE_END + "]++" + VALUE_END + "?");

  private Encodings() {}

  /** The encoding shown by a byte-order mark, or by the zero bytes of wide ASCII characters. */
  static Optional<Charset> evident(byte[] head) {
    if (head.length < 2) {
      return Optional.empty();
    }
    int start = ByteBuffer.wrap(Arrays.copyOf(head, 4)).getInt();
    if (start >>> 8 == 0xEFBBBF) {
      return Optional.of(UTF_8);
    } else if (head.length >= 4 && (start == 0xFFFE0000 || (start & 0x00FFFFFF) == 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (start == 0xFEFF || start >>> 8 == 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (start >>> 16 == 0xFFFE || head[1] == 0) {
      return Optional.of(UTF_16LE);
    } else if (start >>> 16 == 0xFEFF || head[0] == 0) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  /** The encoding named by a media type or an XML declaration, for bytes with none evident. */
  static Optional<Charset> declared(byte[] head, @Nullable String mediaType) {
    Matcher parameter = CHARSET_PARAMETER.matcher(mediaType == null ? "" : mediaType);
    Matcher declaration =
        XML_DECLARATION.matcher(new String(head, 0, Math.min(head.length, 1024), ISO_8859_1));
    String name =
        parameter.find()
            ? parameter.group(1)
            : declaration.lookingAt() ? declaration.group(1) : null;
    // MARC-8 cannot be written in XML, so tools that declare it write UTF-8.
    if (name == null || name.matches("(?i)MARC-?8")) {
      return Optional.empty();
    }
    Charset charset;
    try {
      charset = Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UnreadableException("unknown encoding \"" + name + "\"; save the file as UTF-8", 1);
    }
    // Real UTF-16 would have been evident, and UTF-8 reads all of ASCII.
    if (charset.name().contains("UTF-") || charset.equals(US_ASCII)) {
      return Optional.empty();
    }
    // As in browsers: files labelled Latin-1 are full of Windows quotes and dashes.
    return Optional.of(charset.equals(ISO_8859_1) ? WESTERN : charset);
  }

  /** Whether the bytes hold more characters beyond ASCII that are right in UTF-8 than wrong. */
  public static boolean isMostlyUtf8(ByteBuffer bytes) {
    long balance = 0;
    CharBuffer text = UTF_8.decode(bytes.duplicate());
    while (text.hasRemaining()) {
      char c = text.get();
      balance += c == '\uFFFD' ? -1 : c > 0x7F ? 1 : 0;
    }
    return balance > 0;
  }

  /** The likeliest legacy encoding, judged by the values that hold bytes beyond ASCII. */
  public static Charset guess(ByteBuffer bytes) {
    String sample = sampleOf(bytes);
    return EastAsianEncoding.of(sample).orElseGet(() -> detected(sample));
  }

  /** Whether the bytes read as Chinese, Japanese or Korean text in a legacy encoding. */
  static boolean isEastAsian(ByteBuffer bytes) {
    return EastAsianEncoding.of(sampleOf(bytes)).isPresent();
  }

  /** The text of a sample, unless it is not valid. It may end in the middle of a character. */
  static Optional<String> decoded(String sample, Charset charset) {
    CharBuffer text = CharBuffer.allocate(2 * sample.length());
    return charset.newDecoder().decode(ISO_8859_1.encode(sample), text, false).isError()
        ? Optional.empty()
        : Optional.of(text.flip().toString());
  }

  /** The values that hold bytes beyond ASCII, with a byte in each {@code char}. */
  private static String sampleOf(ByteBuffer bytes) {
    return VALUE
        .matcher(ISO_8859_1.decode(bytes.duplicate()))
        .results()
        .map(MatchResult::group)
        .filter(value -> value.chars().anyMatch(c -> c > 0x7F))
        .collect(Collectors.joining())
        .replaceAll(VALUE_END, " ");
  }

  private static Charset detected(String sample) {
    int high = 0;
    int runs = 0;
    for (int i = 0; i < sample.length(); i++) {
      if (sample.charAt(i) > 0x7F) {
        high++;
        runs += i == 0 || sample.charAt(i - 1) <= 0x7F ? 1 : 0;
      }
    }
    // Accents come in ones and twos, and a few tell ICU too little to beat the commonest code page.
    int confidenceNeeded = high < 3 * runs ? (high < 20 ? 101 : 30) : 0;
    for (CharsetMatch match :
        new CharsetDetector().setText(sample.getBytes(ISO_8859_1)).detectAll()) {
      // Java has no ISO-8859-8-I, ICU's name for Hebrew in the order of reading.
      String name = match.getName().startsWith("ISO-8859-8") ? "windows-1255" : match.getName();
      if (match.getConfidence() >= confidenceNeeded
          && !name.startsWith("UTF")
          && !name.startsWith("IBM")
          && Charset.isSupported(name)) {
        Charset charset = name.equals("ISO-8859-1") ? WESTERN : Charset.forName(name);
        if (decoded(sample, charset).isPresent()) {
          return charset;
        }
      }
    }
    return WESTERN;
  }
}
