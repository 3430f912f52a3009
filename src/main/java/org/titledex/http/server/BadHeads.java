package org.titledex.http.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.titledex.model.BadRequestException;
import org.xnio.StreamConnection;
import org.xnio.conduits.AbstractStreamSinkConduit;
import org.xnio.conduits.AbstractStreamSourceConduit;
import org.xnio.conduits.StreamSinkConduit;
import org.xnio.conduits.StreamSourceConduit;

/**
 * Undertow answers a request that it cannot parse with a fixed, empty 400, and has no hook for it.
 * Yet {@code q=100%} is an everyday slip. So each connection keeps the start of its latest request,
 * and puts a problem document in place of that reply.
 */
final class BadHeads {
  private static final int KEPT_BYTES = 2048;
  private static final ByteBuffer BARE_REPLY =
      ISO_8859_1.encode(
          "HTTP/1.1 400 Bad Request\r\nContent-Length: 0\r\nConnection: close\r\n\r\n");

  private final byte[] start = new byte[KEPT_BYTES];
  private int kept;
  private long received;

  private BadHeads() {}

  static StreamConnection explained(StreamConnection connection) {
    BadHeads heads = new BadHeads();
    connection
        .getSourceChannel()
        .setConduit(heads.new Requests(connection.getSourceChannel().getConduit()));
    connection
        .getSinkChannel()
        .setConduit(heads.new Replies(connection.getSinkChannel().getConduit()));
    return connection;
  }

  private Problem problem() {
    String head = new String(start, 0, kept, ISO_8859_1);
    String[] line = head.lines().findFirst().orElse("").split(" ", 3);
    String query = line.length > 1 && line[1].contains("?") ? line[1].split("\\?", 2)[1] : "";
    if (received >= Listener.MAX_HEAD_BYTES) {
      return line.length == 2 && !query.isEmpty()
          ? Parameters.tooLong(query)
          : new Problem(431, "the request's line and headers may be at most 64 KiB");
    }
    try {
      Parameters.of(line.length == 3 ? query : "");
    } catch (BadRequestException e) {
      return Problem.of(e);
    }
    return new Problem(400, "the request is not well-formed HTTP; percent-encode its address");
  }

  private final class Requests extends AbstractStreamSourceConduit<StreamSourceConduit> {
    Requests(StreamSourceConduit next) {
      super(next);
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
      int count = next.read(into);
      if (count > 0) {
        int keep = Math.min(count, KEPT_BYTES - kept);
        into.get(into.position() - count, start, kept, keep);
        kept += keep;
        received += count;
      }
      return count;
    }
  }

  private final class Replies extends AbstractStreamSinkConduit<StreamSinkConduit> {
    Replies(StreamSinkConduit next) {
      super(next);
    }

    @Override
    public int write(ByteBuffer reply) throws IOException {
      if (!reply.equals(BARE_REPLY)) {
        forgetRequest();
        return next.write(reply);
      }
      // One try is enough: the reply is small, and the connection is about to close.
      next.write(problem().reply().asLastMessage());
      reply.position(reply.limit());
      return BARE_REPLY.remaining();
    }

    @Override
    public long write(ByteBuffer[] reply, int offset, int length) throws IOException {
      forgetRequest();
      return next.write(reply, offset, length);
    }

    private void forgetRequest() {
      kept = 0;
      received = 0;
    }
  }
}
