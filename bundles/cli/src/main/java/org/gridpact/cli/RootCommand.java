package org.gridpact.cli;

import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** {@code gridpact} itself: picks the command, and turns what it throws into an exit code. */
@Command(
    name = "gridpact",
    usageHelpWidth = 100,
    description = "Plans generators, batteries, flexible loads and trades of networked microgrids.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExit codes: 0 done, 1 a fault of Gridpact's, 2 bad input, 3 no feasible plan,",
      "4 no plan within the time limit. 'gridpact COMMAND --help' explains a command."
    })
final class RootCommand implements Callable<Integer> {
  private final Services services;
  private final Terminal terminal;
  private final CommandLine line;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  boolean version;

  RootCommand(Services services, Terminal terminal) {
    this.services = services;
    this.terminal = terminal;
    this.line = new CommandLine(this);
  }

  Services services() {
    return services;
  }

  Terminal terminal() {
    return terminal;
  }

  int execute(String... arguments) {
    Map<String, Class<? extends BaseCommand>> commands = Commands.byName();
    boolean named = arguments.length > 0 && commands.containsKey(arguments[0]);
    // picocli inspects a command by reflection, which is slow: give it only the one that runs.
    commands.forEach(
        (name, type) -> {
          if (!named || name.equals(arguments[0])) {
            line.addSubcommand(name, type);
          }
        });
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, ignored) -> badUsage(e))
        .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, terminal));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError | AssertionError e) {
      return Failures.report(e, terminal);
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  @Override
  public Integer call() {
    if (version) {
      terminal.print("gridpact " + services.context().getBundle().getVersion());
      return Failures.NONE;
    }
    line.usage(terminal.err());
    return Failures.BAD_INPUT;
  }

  private int badUsage(ParameterException e) {
    terminal.message("gridpact: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, terminal.err());
    terminal.message("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Failures.BAD_INPUT;
  }
}
