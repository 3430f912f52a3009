package org.titledex.http.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.titledex.http.server.Problem;
import org.xnio.channels.StreamSourceChannel;

/** A request's body as it arrives, within a size and a time. Its faults are {@link Problem}s. */
final class UploadStream extends InputStream {
  private final StreamSourceChannel channel;
  private final long maxBytes;
  private final long deadline;
  private long received;

  UploadStream(StreamSourceChannel channel, long maxBytes, Duration time) {
    this.channel = channel;
    this.maxBytes = maxBytes;
    deadline = System.nanoTime() + time.toNanos();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    if (length == 0) {
      return 0;
    }
    try {
      ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
      for (long left = deadline - System.nanoTime();
          left > 0;
          left = deadline - System.nanoTime()) {
        int count = channel.read(buffer);
        received += Math.max(0, count);
        if (received > maxBytes) {
          throw Problem.tooLarge(maxBytes);
        }
        if (count != 0) {
          return count;
        }
        channel.awaitReadable(left, TimeUnit.NANOSECONDS);
      }
      throw Problem.in("body", 408, "took too long to arrive");
    } catch (IOException e) {
      throw Problem.in("body", 400, "was cut short");
    }
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
