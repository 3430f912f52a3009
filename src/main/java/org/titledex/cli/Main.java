package org.titledex.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.logging.LogManager;
import org.titledex.Titledex;
import org.titledex.cli.terminal.ExitStatus;
import org.titledex.cli.terminal.ShortRun;
import org.titledex.cli.terminal.Terminal;
import org.titledex.http.Server;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code titledex} command. */
@Command(
    name = "titledex",
    header = "Title search, browse and series lookup for libraries, archives and museums.%n",
    commandListHeading = "%nCommands:%n",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "To begin:",
      "  titledex serve export.mrc                try it, with nothing kept",
      "  titledex index --index idx export.mrc    build an index",
      "  titledex search --index idx moby dick    ask it",
      "",
      "'titledex COMMAND --help' describes a command.",
      "Exit status: 0 done, 1 an input or the index could not be used, 2 wrong usage."
    })
public final class Main {

  private static final List<String> COMMANDS =
      List.of(
          "index", "serve", "search", "suggest", "browse", "series", "record", "status", "check",
          "harvest", "delete", "rebuild", "backup");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    // Libraries' logs are not for users; what matters reaches them as a line of our own.
    System.setProperty("org.jboss.logging.provider", "slf4j");
    if (args.length > 0 && args[0].equals("serve")) {
      Server.prepare();
    }
    if (args.length > 0 && (args[0].equals("index") || args[0].equals("check"))) {
      ShortRun.spareCompiler(List.of(args));
    }
    LogManager.getLogManager().reset();
    Terminal terminal = Terminal.system();
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> ExitStatus.report(fault, terminal));
    System.exit(run(terminal, Arguments.inUtf8(args)));
  }

  static int run(Terminal terminal, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length > 1 && COMMANDS.contains(args[1])
          ? run(terminal, args[1], "--help")
          : run(terminal, "--help");
    }
    int status;
    try {
      status = commandLine(terminal, args).execute(args);
    } catch (RuntimeException | Error e) {
      status = ExitStatus.report(e, terminal);
    }
    if (terminal.out().checkError() && status == ExitStatus.DONE) {
      terminal.complain("cannot write to standard output");
      return ExitStatus.FAILED;
    }
    return status;
  }

  static CommandLine commandLine(Terminal terminal, String... args) {
    CommandLine line = new CommandLine(new Main());
    // picocli reads a command's options by reflection, which is slow: read only those in use.
    boolean known = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : known ? List.of(args[0]) : COMMANDS) {
      line.addSubcommand(name, command(name, terminal));
    }
    if (!known) {
      line.getCommandSpec().version("titledex " + Titledex.version());
    }
    for (CommandLine command : line.getSubcommands().values()) {
      command
          .getCommandSpec()
          .usageMessage()
          .abbreviateSynopsis(true)
          .sortOptions(false)
          .longOptionsMaxWidth(24)
          .synopsisHeading("%nUsage: ")
          .descriptionHeading("%n")
          .parameterListHeading("%n")
          .optionListHeading("%nOptions:%n");
    }
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .registerConverter(Path.class, Arguments::path)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((fault, unused) -> wrongUsage(fault, terminal, args))
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> ExitStatus.report(fault, terminal));
  }

  private static Callable<Integer> command(String name, Terminal terminal) {
    return switch (name) {
      case "index" -> new IndexCommand(terminal);
      case "serve" -> new ServeCommand(terminal);
      case "search" -> new SearchCommand(terminal);
      case "suggest" -> new SuggestCommand(terminal);
      case "browse" -> new BrowseCommand(terminal);
      case "series" -> new SeriesCommand(terminal);
      case "record" -> new RecordCommand(terminal);
      case "status" -> new StatusCommand(terminal);
      case "check" -> new CheckCommand(terminal);
      case "harvest" -> new HarvestCommand(terminal);
      case "delete" -> new DeleteCommand(terminal);
      case "rebuild" -> new RebuildCommand(terminal);
      case "backup" -> new BackupCommand(terminal);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int wrongUsage(ParameterException fault, Terminal terminal, String[] args) {
    if (args.length == 0) {
      fault.getCommandLine().usage(terminal.err());
      return ExitStatus.WRONG_USAGE;
    }
    String advice = "see '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    String problem = fault.getMessage();
    if (fault instanceof UnmatchedArgumentException unknown) {
      if (!COMMANDS.contains(args[0])) {
        problem = "'" + args[0] + "' is not a command";
        advice = "use one of " + String.join(", ", COMMANDS);
      } else if (!unknown.getSuggestions().isEmpty()) {
        advice = "did you mean " + String.join(" or ", unknown.getSuggestions()) + "?";
      }
    }
    terminal.complain(problem + "; " + advice);
    return ExitStatus.WRONG_USAGE;
  }
}
