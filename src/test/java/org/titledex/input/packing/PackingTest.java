package org.titledex.input.packing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.titledex.input.ReadResult;

/** Packed files that were cut, appended to or damaged. */
class PackingTest {
  private static final String A = "ex:a title \"A\"";
  private static final String B = "ex:b title \"B\"";

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "ZIP", "TAR"})
  void appendedFilesAreAllRead(Packing packing) throws IOException {
    for (String between : packing == Packing.TAR ? List.of("") : List.of("", "\r\n", "\0\0\0")) {
      byte[] gap = between.getBytes(UTF_8);
      byte[] both = joined(packed(packing, "a", "A"), gap, packed(packing, "b", "B"), gap);
      assertThat(ReadResult.of("in", both).statements()).containsExactly(A, B);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "ZIP", "TAR"})
  void otherDataAfterThePackedIsAnError(Packing packing) throws IOException {
    byte[] both = joined(packed(packing, "a", "A"), ReadResult.titled("b", "B").getBytes(UTF_8));
    assertThat(ReadResult.of("in", both).outcome.errors()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "ZIP", "TAR"})
  void aCutAnywhereLosesNothingInSilence(Packing packing) throws IOException {
    byte[] first = packed(packing, "a", "A");
    byte[] both = joined(first, packed(packing, "b", "B"));
    int step = packing == Packing.TAR ? 64 : 1;
    for (int length = first.length + step; length < both.length; length += step) {
      ReadResult reading = ReadResult.of("cut", Arrays.copyOf(both, length));
      if (reading.outcome.errors().isEmpty()) {
        assertThat(reading.statements()).as("at %d", length).containsExactly(A, B);
      } else {
        assertThat(reading.outcome.errors())
            .singleElement()
            .asString()
            .containsAnyOf("truncated", "damaged");
      }
    }
  }

  @Test
  void aZipWithADamagedHeaderInItsMidstIsAnError() throws IOException {
    byte[] line = ReadResult.titled("a", "A").getBytes(UTF_8);
    byte[] zip = ReadResult.zip(Map.of("1.nt", line, "2.nt", line));
    zip[new String(zip, ISO_8859_1).lastIndexOf("PK\3\4")] = 0;
    assertThat(ReadResult.of("in", zip).outcome.errors())
        .containsExactly("in: the zip is damaged: not all of its files can be found");
  }

  private static byte[] packed(Packing packing, String subject, String title) throws IOException {
    byte[] line = ReadResult.titled(subject, title).getBytes(UTF_8);
    return switch (packing) {
      case GZIP -> ReadResult.gzip(line);
      case BZIP2 -> ReadResult.bzip2(line);
      case ZIP -> ReadResult.zip(Map.of(subject + ".nt", line));
      default -> tar(subject + ".nt", line);
    };
  }

  private static byte[] tar(String name, byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(packed)) {
      TarArchiveEntry entry = new TarArchiveEntry(name);
      entry.setSize(content.length);
      out.putArchiveEntry(entry);
      out.write(content);
      out.closeArchiveEntry();
    }
    return packed.toByteArray();
  }

  private static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
