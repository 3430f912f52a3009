package org.titledex.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.titledex.cli.ResidentCommand;

/** The manual names only what there is, and leaves no page or option out. */
class ReferenceTest {
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])(--[a-z][a-z-]*)");
  private static final Pattern COMMAND_IN_HELP = Pattern.compile("(?m)^  ([a-z]+)  +[A-Z]");
  private static final Pattern COMMAND_LINE =
      Pattern.compile("titledex ([a-z]+) ((?:[^\n`|]*\\\\\n)*[^\n`|]*)");
  private static final Pattern PROJECT_FILE =
      Pattern.compile("`((?:analyzers|index-config|web|scripts|testdata|packaging)/[\\w./-]*)`");

  @Test
  void everyLinkAndAnchorLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      for (String link : page.links()) {
        Path target = page.target(link);
        String anchor = link.replaceFirst("[^#]*#?", "");
        if (!Files.exists(target)
            || (!anchor.isEmpty() && !ManualPage.of(target).anchors().contains(anchor))) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    ManualPage readme = ManualPage.of(Path.of("README.md"));
    Set<Path> linked = new HashSet<>(List.of(readme.file()));
    readme.links().forEach(link -> linked.add(readme.target(link)));
    assertThat(ManualPage.all()).extracting(ManualPage::file).isNotEmpty().isSubsetOf(linked);
  }

  @Test
  void everyFileThatIsNamedIsThere() throws IOException {
    for (ManualPage page : ManualPage.all()) {
      assertThat(found(PROJECT_FILE, page.prose()))
          .as("%s", page)
          .allMatch(name -> Files.exists(Path.of(name)));
    }
  }

  @Test
  void everyCommandAndOptionIsInTheReference() {
    String commands = ManualPage.of(Path.of("docs/commands.md")).text();
    Set<String> told = found(OPTION, commands + ManualPage.of(Path.of("docs/harvest.md")).text());
    optionsByCommand()
        .forEach(
            (command, options) -> {
              assertThat(commands).contains("| `" + command);
              assertThat(options).as(command).isSubsetOf(told);
            });
  }

  @Test
  void everyExampleUsesOptionsThatItsCommandHas() throws IOException {
    Map<String, Set<String>> options = optionsByCommand();
    for (ManualPage page : ManualPage.all()) {
      for (Matcher line = COMMAND_LINE.matcher(page.text()); line.find(); ) {
        if (options.containsKey(line.group(1))) {
          assertThat(found(OPTION, line.group(2)))
              .as("%s: %s", page, line.group())
              .isSubsetOf(options.get(line.group(1)));
        }
      }
    }
  }

  private static Map<String, Set<String>> optionsByCommand() {
    Set<String> commands = found(COMMAND_IN_HELP, ResidentCommand.help());
    assertThat(commands).contains("index", "backup");
    return commands.stream()
        .collect(
            Collectors.toMap(
                Function.identity(), command -> found(OPTION, ResidentCommand.help(command))));
  }

  private static Set<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(it -> it.group(1)).collect(Collectors.toSet());
  }
}
