package org.titledex.input.parsing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteArrays;
import org.titledex.standards.Iso2022Jp;

/**
 * The one place where the encoding of a text is settled; what comes out is valid UTF-8. A
 * byte-order mark decides the encoding, then a declaration, then the escapes of ISO-2022-JP, else
 * it is UTF-8 until a byte shows otherwise. Every guess is a warning. Faults are {@link
 * UnreadableException}s, thrown once the text before them has been read. Leaves the stream open.
 */
public final class Utf8Stream extends InputStream {
  private static final int QUOTED = 30;
  private static final int LONGEST_CHARACTER = 4;
  private static final int RECODED_AT_ONCE = 8192;

  private final InputStream in;
  private final BiConsumer<String, String> warn;
  private final ByteBuffer bytes = ByteBuffer.allocate(DocumentFormat.HEAD);

  /** What is to be handed over next. */
  private ByteBuffer ready = ByteBuffer.allocate(0);

  /** Null while the bytes are taken for UTF-8. */
  private @Nullable CharsetDecoder decoder;

  private boolean provedUtf8;
  private boolean ended;

  /** Reads {@code head}, which was already taken from the stream, and then the rest. */
  public Utf8Stream(
      byte[] head, InputStream rest, @Nullable String mediaType, BiConsumer<String, String> warn) {
    this.in = rest;
    this.warn = warn;
    bytes.put(head).flip();
    Optional<Charset> evident = Encodings.evident(head);
    Charset charset =
        evident
            .or(() -> Encodings.declared(head, mediaType))
            .or(() -> Iso2022Jp.of(new String(head, ISO_8859_1)))
            .orElse(UTF_8);
    if (evident.isPresent()) {
      ByteBuffer mark = charset.encode("\uFEFF");
      while (bytes.remaining() >= mark.limit() && bytes.slice().limit(mark.limit()).equals(mark)) {
        bytes.position(bytes.position() + mark.limit());
      }
    } else if (!charset.equals(UTF_8) && Encodings.isMostlyUtf8(bytes)) {
      warn.accept("wrong encoding declared", "read as UTF-8, which it plainly is");
      charset = UTF_8;
    }
    decoder = charset.equals(UTF_8) ? null : charset.newDecoder();
  }

  /** The same text as characters. */
  public Reader reader() {
    return new InputStreamReader(this, UTF_8);
  }

  @Override
  public int read() {
    return advance() ? ready.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (length > 0 && !advance()) {
      return -1;
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, offset, count);
    return count;
  }

  /** Makes something ready, unless the bytes have ended. */
  private boolean advance() {
    while (!ready.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return false;
      } else if (decoder != null) {
        recode(decoder);
      } else {
        pass();
      }
    }
    return true;
  }

  private void pass() {
    int from = bytes.position();
    boolean undecided = !provedUtf8;
    int to = endOfValid(bytes.array(), from, bytes.limit());
    // About one Chinese or Korean character in five is valid UTF-8 by chance.
    if (undecided
        && provedUtf8
        && to < bytes.limit()
        && !Encodings.isMostlyUtf8(bytes)
        && Encodings.isEastAsian(bytes)) {
      guess();
    } else if (to > from) {
      ready = ByteBuffer.wrap(bytes.array(), from, to - from);
      bytes.position(to);
    } else if (!ended && bytes.remaining() < LONGEST_CHARACTER) {
      fill();
    } else {
      recover();
    }
  }

  private int endOfValid(byte[] text, int from, int to) {
    int at = from;
    while (at < to) {
      if (at <= to - Long.BYTES && (ByteArrays.wordAt(text, at) & ByteArrays.HIGH_BITS) == 0) {
        at += Long.BYTES;
      } else if (text[at] >= 0) {
        at++;
      } else {
        int length = validLength(text, at, to);
        if (length == 0) {
          break;
        }
        provedUtf8 = true;
        at += length;
      }
    }
    return at;
  }

  /** How many bytes a character beyond ASCII takes, or 0 if it is cut or wrong. */
  private static int validLength(byte[] text, int at, int to) {
    int lead = text[at] & 0xFF;
    int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || at + length > to) {
      return 0;
    }
    int c = lead & (0xFF >> length);
    for (int i = 1; i < length; i++) {
      if ((text[at + i] & 0xC0) != 0x80) {
        return 0;
      }
      c = c << 6 | (text[at + i] & 0x3F);
    }
    boolean valid =
        length == 2
            || (length == 3
                ? c >= 0x800 && !Character.isSurrogate((char) c)
                : Character.isSupplementaryCodePoint(c));
    return valid ? length : 0;
  }

  private void recode(CharsetDecoder from) {
    CharBuffer text = CharBuffer.allocate(RECODED_AT_ONCE);
    CoderResult result = from.decode(bytes, text, ended);
    if (text.position() > 0) {
      ready = ByteBuffer.wrap(text.flip().toString().getBytes(UTF_8));
    } else if (result.isError()) {
      throw new UnreadableException(
          "the bytes are not valid " + from.charset() + "; save the file as UTF-8");
    } else {
      fill();
    }
  }

  private void recover() {
    if (!provedUtf8) {
      fill();
      provedUtf8 = Encodings.isMostlyUtf8(bytes);
    }
    if (provedUtf8) {
      // A value pasted into a UTF-8 file from elsewhere, or a character cut in half.
      warn.accept(
          "stray byte in UTF-8", "read as " + Encodings.WESTERN + " " + quote(Encodings.WESTERN));
      ready = UTF_8.encode(new String(new byte[] {bytes.get()}, Encodings.WESTERN));
    } else {
      guess();
    }
  }

  private void guess() {
    Charset guess = Encodings.guess(bytes);
    warn.accept(
        "encoding guessed",
        "not UTF-8, so read as "
            + guess
            + " "
            + quote(guess)
            + "; if that is wrong, save the file as UTF-8");
    decoder = guess.newDecoder();
  }

  /** The text round the next byte beyond ASCII, by which to find it and judge the guess. */
  private String quote(Charset charset) {
    int at = bytes.position();
    while (bytes.get(at) >= 0) {
      at++;
    }
    int from = Math.max(0, at - QUOTED);
    return "near \""
        + new String(bytes.array(), from, at - from, UTF_8)
        + new String(bytes.array(), at, Math.min(QUOTED, bytes.limit() - at), charset)
        + '"';
  }

  /** Reads more bytes, keeping a few old ones to quote. */
  private void fill() {
    int kept = Math.min(QUOTED, bytes.position());
    bytes.position(bytes.position() - kept).compact();
    try {
      if (!ended && bytes.hasRemaining()) {
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count));
      }
    } catch (IOException e) {
      throw UnreadableException.of(e);
    } finally {
      bytes.flip().position(kept);
    }
  }
}
