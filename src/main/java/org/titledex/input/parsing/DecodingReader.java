package org.titledex.input.parsing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The one place where bytes become text. A byte-order mark decides the encoding, then a
 * declaration, else it is UTF-8 until a byte shows otherwise. Every guess is a warning. Faults are
 * {@link UnreadableException}s, thrown once the text before them has been read. Leaves the stream
 * open.
 */
public final class DecodingReader extends Reader {
  private static final int QUOTED = 30;
  private static final int SLICE = 256;

  private final InputStream in;
  private final BiConsumer<String, String> warn;
  private final ByteBuffer bytes = ByteBuffer.allocate(DocumentFormat.HEAD);
  private final CharBuffer pair = CharBuffer.allocate(2).flip();
  private CharsetDecoder decoder;
  private boolean provedUtf8;
  private boolean ended;

  /** Reads {@code head}, which was already taken from the stream, and then the rest. */
  public DecodingReader(
      byte[] head, InputStream rest, @Nullable String mediaType, BiConsumer<String, String> warn) {
    this.in = rest;
    this.warn = warn;
    bytes.put(head).flip();
    Optional<Charset> evident = Encodings.evident(head);
    Charset charset = evident.or(() -> Encodings.declared(head, mediaType)).orElse(UTF_8);
    if (evident.isPresent()) {
      ByteBuffer mark = charset.encode("\uFEFF");
      while (bytes.remaining() >= mark.limit() && bytes.slice().limit(mark.limit()).equals(mark)) {
        bytes.position(bytes.position() + mark.limit());
      }
    } else if (!charset.equals(UTF_8) && Encodings.isMostlyUtf8(bytes)) {
      warn.accept("wrong encoding declared", "read as UTF-8, which it plainly is");
      charset = UTF_8;
    }
    decoder = charset.newDecoder();
  }

  @Override
  public int read(char[] into, int offset, int length) {
    if (length == 0) {
      return 0;
    }
    int count;
    if (length == 1 || pair.hasRemaining()) {
      // One character may be half of a surrogate pair, which a decoder will not split.
      if (!pair.hasRemaining()) {
        decode(pair.clear());
        pair.flip();
      }
      count = Math.min(1, pair.remaining());
      pair.get(into, offset, count);
    } else {
      CharBuffer out = CharBuffer.wrap(into, offset, length);
      decode(out);
      count = out.position() - offset;
    }
    return count == 0 ? -1 : count;
  }

  /** Decodes at least one character, unless the bytes have ended. */
  private void decode(CharBuffer out) {
    int start = out.position();
    while (true) {
      int from = bytes.position();
      CoderResult result = decodeInSlices(out);
      int count = out.position() - start;
      if (count > 0) {
        provedUtf8 |= bytes.position() - from > count;
        return;
      } else if (result.isError()) {
        recover(out);
        if (out.position() > start) {
          return;
        }
      } else if (ended) {
        return;
      } else {
        fill();
      }
    }
  }

  /** The JDK's fast path for ASCII gives up on a whole call for one other character. */
  private CoderResult decodeInSlices(CharBuffer out) {
    int limit = bytes.limit();
    while (limit - bytes.position() > SLICE) {
      CoderResult result = decoder.decode(bytes.limit(bytes.position() + SLICE), out, false);
      bytes.limit(limit);
      if (!result.isUnderflow()) {
        return result;
      }
    }
    return decoder.decode(bytes, out, ended);
  }

  private void recover(CharBuffer out) {
    Charset charset = decoder.charset();
    if (!charset.equals(UTF_8)) {
      throw new UnreadableException(
          "the bytes are not valid " + charset + "; save the file as UTF-8");
    }
    if (!provedUtf8) {
      fill();
      provedUtf8 = Encodings.isMostlyUtf8(bytes);
    }
    if (provedUtf8) {
      // A value pasted into a UTF-8 file from elsewhere, or a character cut in half.
      warn.accept(
          "stray byte in UTF-8", "read as " + Encodings.WESTERN + " " + quote(Encodings.WESTERN));
      out.put(new String(new byte[] {bytes.get()}, Encodings.WESTERN));
    } else {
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
  }

  /** The text round the present byte, by which to find it and judge the guess. */
  private String quote(Charset charset) {
    int at = bytes.position();
    int from = Math.max(0, at - QUOTED);
    return "near \""
        + new String(bytes.array(), from, at - from, UTF_8)
        + new String(bytes.array(), at, Math.min(QUOTED, bytes.remaining()), charset)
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

  @Override
  public void close() {}
}
