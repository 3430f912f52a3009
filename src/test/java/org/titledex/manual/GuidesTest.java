package org.titledex.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.titledex.harvest.MockRepository;
import org.titledex.manual.ManualPage.CodeBlock;
import org.titledex.manual.TrialMachine.ShellResult;

/**
 * Follows the guides as one user would: on one machine, in the README's order. CONTRIBUTING.md says
 * how their blocks are written.
 */
@EnabledOnOs(OS.LINUX)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GuidesTest {
  private static final Pattern STEP =
      Pattern.compile("(?m)^\\$ ((?:.*\\\\\n)*.*)\n((?:(?!\\$ ).*\n)*)");
  private static final Pattern FILE_NAME = Pattern.compile("\\A# (\\S+)\n");
  private static final Pattern CRON_JOB =
      Pattern.compile("(?m)^[\\d*]\\S*(?: +\\S+){5} +/usr/bin/(.*)");
  private static final Pattern SCRIPT = Pattern.compile("src=\"([^\"]+)\"");

  private final List<String> faults = new ArrayList<>();
  private MockRepository repository;
  private TrialMachine machine;

  @BeforeAll
  void install(@TempDir Path folder) throws Exception {
    repository = new MockRepository(13);
    repository.offer("marc21", "http://www.loc.gov/MARC21/slim");
    machine = new TrialMachine(folder, repository.url());
    assumeTrue(machine.run("command -v curl").status() == 0, "the guides need curl");
  }

  @AfterAll
  void stop() throws IOException {
    repository.close();
    machine.close();
  }

  static Stream<ManualPage> guides() throws IOException {
    ManualPage readme = ManualPage.of(Path.of("README.md"));
    List<Path> listed =
        readme.links().stream()
            .map(readme::target)
            .filter(file -> file.startsWith("docs/guides"))
            .distinct()
            .toList();
    try (Stream<Path> files = Files.list(Path.of("docs/guides"))) {
      assertThat(listed).containsExactlyInAnyOrderElementsOf(files.toList());
    }
    return listed.stream().map(ManualPage::of);
  }

  @ParameterizedTest
  @MethodSource("guides")
  @Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void doesWhatItShows(ManualPage guide) throws Exception {
    faults.clear();
    assertThat(guide.prose()).as("a block that would be missed").doesNotContain("```", "\n    ");
    assertThat(guide.blocks()).anyMatch(block -> block.language().equals("console"));
    for (CodeBlock block : guide.blocks()) {
      follow(block);
    }
    assertThat(faults).as("%s", guide).isEmpty();
  }

  private void follow(CodeBlock block) throws Exception {
    if (block.remark().startsWith("Not run: ")) {
      return;
    }
    if (block.remark().startsWith("First: ")) {
      succeed(block.remark().substring("First: ".length()));
    }
    Matcher file = FILE_NAME.matcher(block.text());
    if (block.language().equals("console") && block.text().startsWith("$ ")) {
      for (Matcher step = STEP.matcher(block.text()); step.find(); ) {
        type(step.group(1), step.group(2));
      }
    } else if (file.find()) {
      machine.save(file.group(1), block.text());
      if (file.group(1).startsWith("/etc/cron.d/")) {
        for (String job : found(CRON_JOB, block)) {
          succeed(job);
        }
      }
    } else if (block.language().equals("html")) {
      for (String address : found(SCRIPT, block)) {
        succeed("curl -fsS " + address);
      }
    } else {
      faults.add("Neither commands, nor a file, nor marked as not run:\n" + block.text());
    }
  }

  private static List<String> found(Pattern pattern, CodeBlock block) {
    List<String> found = pattern.matcher(block.text()).results().map(it -> it.group(1)).toList();
    assertThat(found).as(block.text()).isNotEmpty();
    return found;
  }

  /** A command is meant to fail if the guide shows Titledex complaining. */
  private void type(String command, String shown) throws Exception {
    ShellResult result = machine.run(command);
    boolean refused = shown.lines().anyMatch(line -> line.startsWith("titledex: "));
    if (refused == (result.status() == 0) || !timeless(result.printed()).matches(pattern(shown))) {
      faults.add(report(command, result));
    }
  }

  private void succeed(String command) throws Exception {
    ShellResult result = machine.run(command);
    if (result.status() != 0) {
      faults.add(report(command, result));
    }
  }

  private static String report(String command, ShellResult result) {
    return "\n$ " + command + "\n" + result.printed() + "(status " + result.status() + ")";
  }

  /** A line of three dots stands for any lines. */
  private static String pattern(String shown) {
    return timeless(shown)
        .lines()
        .map(line -> line.strip().equals("...") ? "(?:.*\n)*" : Pattern.quote(line) + "\n")
        .collect(Collectors.joining());
  }

  private static String timeless(String printed) {
    return printed
        .lines()
        .map(line -> line.stripTrailing().replaceAll(" in \\d+\\.\\d s", " in some seconds") + "\n")
        .collect(Collectors.joining());
  }
}
