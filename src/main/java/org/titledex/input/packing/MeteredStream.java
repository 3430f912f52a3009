package org.titledex.input.packing;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells how many bytes pass, and leaves the stream under it open. */
public class MeteredStream extends InputStream {
  private final InputStream in;
  private final LongConsumer meter;

  public MeteredStream(InputStream in, LongConsumer meter) {
    this.in = in;
    this.meter = meter;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    if (count > 0) {
      meter.accept(count);
    }
    return count;
  }
}
