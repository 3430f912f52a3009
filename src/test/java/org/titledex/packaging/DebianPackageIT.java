package org.titledex.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Debian package, unpacked with its control files into one folder. It needs no dpkg. */
@DisabledOnOs(OS.WINDOWS)
class DebianPackageIT {
  @TempDir static Path root;

  @BeforeAll
  static void unpack() throws Exception {
    Path deb = Built.TARGET.resolve("titledex_" + Built.VERSION + "_all.deb");
    try (ArArchiveInputStream parts = new ArArchiveInputStream(Files.newInputStream(deb))) {
      for (ArchiveEntry part = parts.getNextEntry(); part != null; part = parts.getNextEntry()) {
        Files.copy(parts, root.resolve(part.getName()));
      }
    }
    OutsideRun.in(root, "tar", "xzf", "control.tar.gz").answer();
    OutsideRun.in(root, "tar", "xzf", "data.tar.gz").answer();
  }

  private static Path installedAt(String file, String pattern) throws IOException {
    MatchResult named =
        Pattern.compile("(?m)^" + pattern)
            .matcher(Files.readString(root.resolve(file)))
            .results()
            .findFirst()
            .orElseThrow();
    return root.resolve(named.group(1));
  }

  @Test
  void installsWhatItsUnitNames() throws Exception {
    String unit = "lib/systemd/system/titledex.service";
    Path command = installedAt(unit, "ExecStart=/(\\S+)");
    assertThat(OutsideRun.in(root, command, "--version").answer())
        .isEqualTo("titledex " + Built.VERSION + "\n");
    assertThat(installedAt(unit, "EnvironmentFile=/(\\S+)")).isNotEmptyFile();
    Path config = installedAt("etc/default/titledex", "TITLEDEX_OPTIONS=.*--config /([\\w/]+)");
    assertThat(config.resolve("index-config")).isEmptyDirectory();
    assertThat(root.resolve("usr/share/man/man1/titledex-serve.1.gz")).isNotEmptyFile();
  }

  @Test
  void keepsAnAdministratorsSettingsThroughAnUpgrade() throws IOException {
    assertThat(root.resolve("control")).content().contains("Version: " + Built.VERSION + "\n");
    assertThat(Files.readAllLines(root.resolve("conffiles")))
        .containsExactlyInAnyOrder(
            "/etc/default/titledex",
            "/etc/logrotate.d/titledex",
            "/etc/nginx/snippets/titledex.conf");
  }
}
