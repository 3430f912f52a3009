package org.titledex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.harvest.MockRepository;

class HarvestCommandTest {
  @TempDir Path temp;

  @Test
  void saysWhatItFetchedAndDidAndFailsWhenItIsRefused() throws IOException {
    Path index = temp.resolve("index");
    try (MockRepository repository = new MockRepository(7)) {
      CommandRun first =
          new CommandRun().onScreen().execute("harvest", "--index", index, repository.url());
      assertThat(first.status).isZero();
      assertThat(first.out()).contains("Fetched 7 records and 0 deletions in oai_dc", "7 added");
      assertThat(first.err()).contains("Harvesting");

      repository.delete(2);
      assertThat(CommandRun.of("harvest", "--index", index, repository.url()).out())
          .contains("1 deletion in oai_dc since 2003-04-05T", "1 removed", "Book 2");

      repository.forget(3);
      CommandRun refused = CommandRun.of("harvest", "--index", index, "--full", repository.url());
      assertThat(refused.status).isOne();
      assertThat(refused.err()).contains("--max-loss");
      assertThat(
              CommandRun.of(
                      "harvest",
                      "--index",
                      index,
                      "--full",
                      "--max-loss",
                      20,
                      "--json",
                      repository.url())
                  .json()
                  .path("removed")
                  .asInt())
          .isOne();

      Path password = Files.writeString(temp.resolve("password"), "secret\n");
      assertThat(
              CommandRun.of(
                      "harvest", "--index", index, "--credentials", password, repository.url())
                  .err())
          .contains("user:password")
          .doesNotContain("secret");
    }
    assertThat(CommandRun.of("harvest", "--index", index, "library.example").status).isEqualTo(2);
  }

  @Test
  void replaceEndsANoticeThatARebuildCannot() throws IOException {
    Path index = temp.resolve("index");
    Path config = temp.resolve("config");
    Files.writeString(
        Files.createDirectories(config.resolve("index-config/vocabulary")).resolve("ours.txt"),
        "prefix my: http://example.org/terms/\nvariantTitle my:nickname\n");
    try (MockRepository repository = new MockRepository(7)) {
      CommandRun.of("harvest", "--index", index, repository.url());
      assertThat(CommandRun.of("status", "--index", index, "--config", config).err())
          .contains("harvest --replace");

      CommandRun afresh =
          CommandRun.of(
              "harvest", "--index", index, "--config", config, "--replace", repository.url());
      assertThat(afresh.out()).contains("Fetched 7 records");
      assertThat(CommandRun.of("status", "--index", index, "--config", config).err()).isEmpty();
      assertThat(CommandRun.of("harvest", "--index", index, repository.url()).out())
          .contains(" since ");
    }
  }
}
