package org.titledex.input.marc.charsets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.Encodings;
import org.titledex.standards.Iso2022Jp;

/**
 * The encoding of one binary record, told from its bytes, since leaders are often wrong. Bytes that
 * are UTF-8 are taken for it. The rest are MARC-8, unless that makes nonsense of them; then the
 * code page is guessed. Each {@code char} of a record holds one byte.
 *
 * @param charset null for MARC-8 and ISO 5426, and so for plain ASCII
 * @param plain whether it is ASCII with no escape, and so needs no decoding
 */
public record RecordEncoding(@Nullable Charset charset, boolean unimarc, boolean plain) {
  /** Records that lie together in a file, and so are likely to share an encoding. */
  public static final class NearbyRecords {
    private final List<String> records;
    private final Predicate<String> isUnimarc;
    private @Nullable List<String> doubtful;
    private EncodingVotes votes = EncodingVotes.NONE;
    private @Nullable Charset guess;

    public NearbyRecords(List<String> records, Predicate<String> isUnimarc) {
      this.records = records;
      this.isUnimarc = isUnimarc;
    }

    /** The encoding of one of them. Thread-safe. */
    public RecordEncoding encodingOf(String bytes) {
      boolean unimarc = isUnimarc.test(bytes);
      boolean escapes = bytes.indexOf(Marc8.ESCAPE) >= 0;
      if (isAscii(bytes)) {
        return new RecordEncoding(
            escapes ? Iso2022Jp.of(bytes).orElse(null) : null, unimarc, !escapes);
      } else if (isUtf8(bytes)) {
        return new RecordEncoding(UTF_8, unimarc, false);
      }
      return new RecordEncoding(
          escapes ? null : codePage(EncodingVotes.of(bytes, unimarc)), unimarc, false);
    }

    private synchronized @Nullable Charset codePage(EncodingVotes own) {
      if (doubtful == null) {
        doubtful = new ArrayList<>();
        for (String record : records) {
          if (!isAscii(record) && record.indexOf(Marc8.ESCAPE) < 0 && !isUtf8(record)) {
            doubtful.add(record);
            votes = votes.plus(EncodingVotes.of(record, isUnimarc.test(record)));
          }
        }
      }
      if (!own.areAgainst(votes)) {
        return null;
      } else if (guess == null) {
        guess = Encodings.guess(ISO_8859_1.encode(String.join("", doubtful)));
      }
      return guess;
    }
  }

  /** Whether the code page is no more than a guess. */
  public boolean isGuessed() {
    return charset != null && !charset.equals(UTF_8);
  }

  /** A decoder for the subfields of one field, in order. */
  public UnaryOperator<String> forField() {
    if (plain) {
      return UnaryOperator.identity();
    }
    Marc8 marc8 = new Marc8(unimarc);
    return bytes -> {
      boolean ascii = isAscii(bytes);
      // A conversion to UTF-8 often leaves the fields in other scripts as they were.
      if (charset == null || (ascii && !(isGuessed() && bytes.indexOf(Marc8.ESCAPE) >= 0))) {
        return ascii && marc8.isAtRest() && bytes.indexOf(Marc8.ESCAPE) < 0
            ? bytes
            : marc8.decode(bytes);
      }
      byte[] raw = bytes.getBytes(ISO_8859_1);
      return isGuessed() ? new String(raw, charset) : onceOnly(utf8(raw));
    };
  }

  /** Undoes each further encoding as UTF-8, which makes {@code Ã©} of {@code é}. */
  private static String onceOnly(String text) {
    if (!mayBeEncodedTwice(text)) {
      return text;
    }
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = text.charAt(i);
      bytes[i] = c <= 0xFF ? (byte) c : String.valueOf(c).getBytes(Encodings.WESTERN)[0];
      if (c > 0xFF && bytes[i] == '?') {
        return text;
      }
    }
    String again = new String(bytes, UTF_8);
    return again.indexOf('\uFFFD') < 0 ? onceOnly(again) : text;
  }

  /** Whether the first character beyond ASCII is followed by another, as the bytes of UTF-8 are. */
  private static boolean mayBeEncodedTwice(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) < 0x80) {
      at++;
    }
    return at + 1 < text.length() && text.charAt(at) <= 0xF4 && text.charAt(at + 1) >= 0x80;
  }

  /** A stray byte was most likely pasted in from a Windows program. */
  private static String utf8(byte[] raw) {
    String text = new String(raw, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(raw);
    CharBuffer out = CharBuffer.allocate(raw.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Encodings.WESTERN));
    }
    return out.flip().toString();
  }

  private static boolean isUtf8(String bytes) {
    byte[] raw = bytes.getBytes(ISO_8859_1);
    return new String(raw, UTF_8).indexOf('\uFFFD') < 0
        || Encodings.isMostlyUtf8(ByteBuffer.wrap(raw));
  }

  private static boolean isAscii(String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      if (bytes.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
