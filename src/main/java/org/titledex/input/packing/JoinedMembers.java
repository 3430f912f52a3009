package org.titledex.input.packing;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * The content of every member of a gzip or bzip2 file. A nightly job may append members with {@code
 * cat}, and leave a line break or padding between them, where the libraries would stop.
 */
final class JoinedMembers extends InputStream {
  /** Opens one member, and reads no further than its end. */
  interface MemberOpener {
    InputStream open(InputStream packed) throws IOException;
  }

  private static final int BUFFER = 1 << 16;

  private final InputStream packed;
  private final MemberOpener opener;
  private final int firstByte;
  private InputStream member;
  private boolean ended;

  JoinedMembers(InputStream in, MemberOpener opener) throws IOException {
    this.packed = new BufferedInputStream(in, BUFFER);
    this.opener = opener;
    this.firstByte = peekPastPadding();
    this.member = opener.open(CloseShieldInputStream.wrap(packed));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!ended) {
      int count = member.read(into, offset, length);
      if (count >= 0) {
        return count;
      }
      int next = peekPastPadding();
      ended = next < 0;
      if (next == firstByte) {
        member.close();
        member = opener.open(CloseShieldInputStream.wrap(packed));
      } else if (!ended) {
        throw PackingException.followedByOtherData();
      }
    }
    return -1;
  }

  private int peekPastPadding() throws IOException {
    int next;
    do {
      packed.mark(1);
      next = packed.read();
    } while (Packing.isPadding(next));
    packed.reset();
    return next;
  }

  @Override
  public void close() throws IOException {
    member.close();
  }
}
