package org.titledex.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The man page of a command, with the words of its {@code --help}. Picocli's own generator stops at
 * AsciiDoc, and the build would need Ruby to go on from there.
 */
final class ManPage {
  private static final String ENDING =
      """
      .SH EXIT STATUS
      .TP
      .B 0
      Done, perhaps with warnings or no hits.
      .TP
      .B 1
      An input or the index could not be used.
      .TP
      .B 2
      Wrong usage.
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java to run, 17 or later; else the one on the path.
      .TP
      .B JAVA_OPTS
      Options for Java, such as \\-Xmx1g.
      .TP
      .B TITLEDEX_DEBUG
      If 1, a fault is shown with its stack trace.
      .SH SEE ALSO
      The manual starts at README.md, in /usr/share/titledex or at the top of the archive.
      """;

  private final CommandSpec command;
  private final String version;
  private final List<String> lines = new ArrayList<>();

  ManPage(CommandSpec command, String version) {
    this.command = command;
    this.version = version;
  }

  /** Such as {@code titledex-search}. */
  String name() {
    return command.qualifiedName("-");
  }

  String roff() {
    lines.clear();
    String title = name().toUpperCase(Locale.ROOT);
    lines.add(".TH " + title + " 1 \"\" \"Titledex " + version + "\" \"Titledex Manual\"");
    // Neither hyphenate nor justify: a broken option cannot be copied.
    lines.addAll(List.of(".nh", ".ad l"));
    lines.addAll(List.of(".SH NAME", name() + " \\- " + text(command.usageMessage().header())));
    synopsis();
    description();
    commands();
    options();
    examples();
    if (command.parent() == null) {
      lines.add(ENDING.strip());
    } else {
      lines.addAll(List.of(".SH SEE ALSO", ".BR titledex (1)"));
    }
    return String.join("\n", lines) + "\n";
  }

  private void synopsis() {
    String synopsis = command.commandLine().getHelp().synopsis(0).strip();
    lines.addAll(List.of(".SH SYNOPSIS", ".B " + command.qualifiedName()));
    lines.add(
        text(synopsis.replaceAll("\033\\[[\\d;]*m", "").replace(command.qualifiedName(), "")));
  }

  private void description() {
    String description = text(command.usageMessage().description());
    if (!description.isEmpty()) {
      lines.addAll(List.of(".SH DESCRIPTION", description));
    }
  }

  private void commands() {
    if (!command.subcommands().isEmpty()) {
      lines.add(".SH COMMANDS");
    }
    for (CommandLine each : command.subcommands().values()) {
      CommandSpec spec = each.getCommandSpec();
      item(bold(spec.qualifiedName("-")) + "(1)", spec.usageMessage().header());
    }
  }

  private void options() {
    lines.add(".SH OPTIONS");
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      item(italic(parameter.paramLabel()), parameter.description());
    }
    for (OptionSpec option : command.options()) {
      String names = Stream.of(option.names()).map(ManPage::bold).collect(Collectors.joining(", "));
      boolean takesValue = option.arity().max() > 0;
      item(takesValue ? names + " " + italic(option.paramLabel()) : names, option.description());
    }
  }

  /** The indented lines of a footer are its examples. */
  private void examples() {
    List<String> examples =
        Stream.of(command.usageMessage().footer())
            .filter(line -> line.startsWith("  "))
            .map(ManPage::text)
            .toList();
    if (!examples.isEmpty()) {
      lines.addAll(List.of(".SH EXAMPLES", ".nf", String.join("\n", examples), ".fi"));
    }
  }

  private void item(String term, String... meaning) {
    lines.addAll(List.of(".TP", term, text(meaning)));
  }

  private static String bold(String words) {
    return "\\fB" + text(words) + "\\fR";
  }

  private static String italic(String words) {
    return "\\fI" + text(words) + "\\fR";
  }

  /** One line of roff from help text, which is a format string. */
  private static String text(String... help) {
    String line = String.join(" ", help).replace("%n", " ").replace("%%", "%").strip();
    String escaped =
        line.replace("\\", "\\e")
            .replace("-", "\\-")
            .replace("'", "\\(aq")
            .chars()
            .mapToObj(c -> c < 128 ? Character.toString(c) : "\\[u%04X]".formatted(c))
            .collect(Collectors.joining());
    return escaped.startsWith(".") ? "\\&" + escaped : escaped;
  }
}
