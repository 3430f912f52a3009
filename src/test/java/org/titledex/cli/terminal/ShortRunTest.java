package org.titledex.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShortRunTest {
  @TempDir Path folder;

  @Test
  void goesByTheSizeOfWhatIsRead() throws IOException {
    String small = file("small.mrc", 30);
    String large = file("large.mrc", 100);
    assertThat(ShortRun.isShort(List.of("index", "--index", large, small))).isTrue();
    assertThat(ShortRun.isShort(List.of("index", large))).isFalse();
    assertThat(ShortRun.isShort(List.of("index", folder.toString()))).isFalse();
    assertThat(ShortRun.isShort(List.of("index", file("unpacked.rdf", 400)))).isTrue();
    assertThat(ShortRun.isShort(List.of("index", small, "-"))).isFalse();
    assertThat(ShortRun.isShort(List.of("index", file("tiny.mrc", 1)))).isFalse();
  }

  private String file(String name, long megabytes) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength(megabytes << 20);
    }
    return folder.resolve(name).toString();
  }
}
