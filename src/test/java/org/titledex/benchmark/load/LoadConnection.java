package org.titledex.benchmark.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;

/** HTTP to a loopback port. It shares the cores with the server, so it does as little as it can. */
public final class LoadConnection implements Closeable {
  private final Socket socket;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int end;

  LoadConnection(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(60_000);
    in = socket.getInputStream();
  }

  /** The body of one reply, on a connection of its own. */
  public static byte[] fetch(int port, String path) throws IOException {
    try (LoadConnection connection = new LoadConnection(port)) {
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      connection.get(path, body);
      return body.toByteArray();
    }
  }

  /** Fails unless the whole reply comes, with status 200. */
  void get(String path, OutputStream body) throws IOException {
    socket
        .getOutputStream()
        .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
    String status = line();
    if (!status.contains(" 200")) {
      throw new IOException(path + ": " + status);
    }
    int length = -1;
    for (String header = line(); !header.isEmpty(); header = line()) {
      if (header.regionMatches(true, 0, "content-length:", 0, 15)) {
        length = Integer.parseInt(header.substring(15).strip());
      }
    }
    if (length >= 0) {
      copy(length, body);
      return;
    }
    for (int chunk = -1; chunk != 0; line()) {
      chunk = Integer.parseInt(line(), 16);
      copy(chunk, body);
    }
  }

  private void copy(int length, OutputStream body) throws IOException {
    for (int left = length; left > 0; ) {
      fill();
      int some = Math.min(left, end - at);
      body.write(buffer, at, some);
      at += some;
      left -= some;
    }
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (fill(); buffer[at] != '\n'; fill()) {
      line.append((char) buffer[at++]);
    }
    at++;
    return line.toString().strip();
  }

  private void fill() throws IOException {
    if (at == end) {
      at = 0;
      end = in.read(buffer);
      if (end < 0) {
        throw new IOException("the connection closed");
      }
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
