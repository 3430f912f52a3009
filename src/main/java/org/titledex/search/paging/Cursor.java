package org.titledex.search.paging;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.titledex.model.BadRequestException;

/**
 * A place in a list, as a few numbers and keys. Its text carries a checksum over the list that it
 * belongs to, so one that was altered, or sent with another query, or made under other filing
 * rules, is refused. It grants nothing, so it needs no secret.
 */
public record Cursor(List<Long> numbers, List<BytesRef> keys) {
  private static final int CHECKSUM_BYTES = Integer.BYTES;

  /** The cursor as URL-safe text, good for the list that {@code scope} names. */
  public String encode(String scope) {
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    numbers.forEach(out::writeLong);
    for (BytesRef key : keys) {
      out.writeInt(key.length);
      out.writeBytes(key.bytes, key.offset, key.length);
    }
    byte[] body = out.toArrayCopy();
    out.writeInt(checksum(body, body.length, scope));
    return Base64.getUrlEncoder().withoutPadding().encodeToString(out.toArrayCopy());
  }

  /** Reads a cursor of so many numbers and keys, or throws {@link BadRequestException}. */
  public static Cursor decode(String text, String scope, int numberCount, int keyCount) {
    try {
      byte[] bytes = Base64.getUrlDecoder().decode(text);
      int end = bytes.length - CHECKSUM_BYTES;
      ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      if (end < 0 || in.getInt(end) != checksum(bytes, end, scope)) {
        throw refusal();
      }
      in.limit(end);
      List<Long> numbers = new ArrayList<>();
      List<BytesRef> keys = new ArrayList<>();
      while (numbers.size() < numberCount) {
        numbers.add(in.getLong());
      }
      while (keys.size() < keyCount) {
        int length = in.getInt();
        if (length < 0 || length > in.remaining()) {
          throw refusal();
        }
        byte[] key = new byte[length];
        in.get(key);
        keys.add(new BytesRef(key));
      }
      if (in.hasRemaining()) {
        throw refusal();
      }
      return new Cursor(numbers, keys);
    } catch (IllegalArgumentException | java.nio.BufferUnderflowException e) {
      throw refusal();
    }
  }

  /** The error for a cursor that is not one of this list's. */
  public static BadRequestException refusal() {
    return new BadRequestException(
        "cursor", "not a cursor of this list, or out of date; start again without it");
  }

  private static int checksum(byte[] bytes, int length, String scope) {
    return StringHelper.murmurhash3_x86_32(bytes, 0, length, scope.hashCode());
  }
}
