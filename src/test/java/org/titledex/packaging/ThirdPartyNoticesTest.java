package org.titledex.packaging;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThirdPartyNoticesTest {
  @Test
  void aLibraryWithNoLicenceFailsTheBuild(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("stranger-1.0.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/NOTICE"));
    }
    assertThatThrownBy(() -> ThirdPartyNotices.of(List.of(jar), Path.of("")))
        .hasMessageContainingAll("stranger-1.0 carries no licence", "stranger.txt");
  }
}
