package org.titledex.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.titledex.harvest.oai.OaiReply;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.model.Input;
import org.titledex.model.UnavailableException;

/**
 * The replies of a harvest that has not been indexed yet. They are its whole state: the last one
 * holds the token to go on with, and each gets its name only once it is known to be whole.
 *
 * <pre>
 * lock        held by the one harvest of this source that may run
 * question    what was asked; replies to another question are thrown away
 * 1.xml.gz, 2.xml.gz ...
 * </pre>
 */
final class ReplyFolder implements Closeable {
  /** Closing any channel to a file would free this process's lock on it, so only one is opened. */
  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel lock;
  private final BitSet withRecords = new BitSet();
  private int size;

  private ReplyFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  static ReplyFolder lock(Path place, String source) throws IOException {
    Path folder = Files.createDirectories(place).toRealPath();
    if (IN_USE.add(folder)) {
      FileChannel file = null;
      try {
        file =
            FileChannel.open(
                folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (file.tryLock() != null) {
          return new ReplyFolder(folder, file);
        }
        file.close();
      } catch (IOException e) {
        IN_USE.remove(folder);
        IOUtils.closeWhileHandlingException(file);
        throw e;
      }
      IN_USE.remove(folder);
    }
    throw new UnavailableException(
        "another harvest of " + source + " is running; try again when it has finished");
  }

  /** Keeps what an earlier run fetched if it asked the same, and otherwise starts afresh. */
  void open(String question) throws IOException {
    Path file = folder.resolve("question");
    if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), question.getBytes(UTF_8))) {
      clear();
      Files.writeString(file, question);
    }
  }

  /** The next of the replies that an earlier run left, or null when there is no more. */
  @Nullable OaiReply nextLeftOver() throws IOException {
    OaiReply reply;
    try {
      reply = OaiReply.read(file(size + 1));
    } catch (IOException | UnreadableException absentOrCutByAPowerFailure) {
      reply = null;
    }
    if (reply == null) {
      keepOnly(size);
    } else {
      withRecords.set(++size, reply.records() > 0);
    }
    return reply;
  }

  /** Where to download a reply. */
  Path incoming() {
    return folder.resolve("incoming");
  }

  /** Makes the incoming reply the last one. */
  void accept(OaiReply reply) throws IOException {
    Files.move(incoming(), file(++size), StandardCopyOption.ATOMIC_MOVE);
    withRecords.set(size, reply.records() > 0);
  }

  /** Deletes the replies after the first few, from the end, so that a kill leaves no gap. */
  void keepOnly(int count) throws IOException {
    int last = count;
    while (Files.exists(file(last + 1))) {
      last++;
    }
    for (; last > count; last--) {
      Files.delete(file(last));
    }
    size = count;
  }

  void clear() throws IOException {
    Files.deleteIfExists(folder.resolve("question"));
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(path -> !path.endsWith("lock")).toList()) {
        Files.delete(file);
      }
    }
    size = 0;
  }

  int size() {
    return size;
  }

  /**
   * The replies that list something, in their order, under names that mean something in a warning.
   */
  List<Input> inputs(String repository) {
    return IntStream.rangeClosed(1, size)
        .filter(withRecords::get)
        .mapToObj(i -> Input.of(repository + ", reply " + i, new UnopenedFile(file(i))))
        .toList();
  }

  private Path file(int number) {
    return folder.resolve(number + ".xml.gz");
  }

  @Override
  public void close() throws IOException {
    try {
      lock.close();
    } finally {
      IN_USE.remove(folder);
    }
  }

  /** Holds its file open only during a read, since a harvest may have a great many. */
  private static final class UnopenedFile extends InputStream {
    private final Path file;
    private long position;

    UnopenedFile(Path file) {
      this.file = file;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try (FileChannel channel = FileChannel.open(file)) {
        int read = channel.read(ByteBuffer.wrap(into, offset, length), position);
        position += Math.max(0, read);
        return read;
      }
    }
  }
}
