package org.titledex.cli;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.titledex.cli.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The commands' help in the forms that the packages install. */
public final class CommandHelp {
  private final CommandLine titledex = Main.commandLine(Terminal.system());

  /** The roff of each page, by a name such as {@code titledex-search}. */
  public Map<String, String> manPages(String version) {
    return Stream.concat(Stream.of(titledex), titledex.getSubcommands().values().stream())
        .map(command -> new ManPage(command.getCommandSpec(), version))
        .collect(Collectors.toMap(ManPage::name, ManPage::roff));
  }

  /** A script for Bash and Zsh. They read it and never run it, so it has no "#!" line. */
  public String completion() {
    return AutoComplete.bash("titledex", titledex).replaceFirst("^#!.*\n", "");
  }
}
