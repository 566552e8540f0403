package org.gridpact.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What all commands share. A command reports failure by throwing: {@code InputException} and {@code
 * NoPlanException} become their message and exit code. Ctrl-C interrupts its thread.
 */
@Command(usageHelpWidth = 100, sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
public abstract class BaseCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = {"-q", "--quiet"},
      order = 1000,
      description = "Show no progress and no summary, only warnings and errors.")
  boolean quiet;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1001,
      description = "Show this help.")
  boolean help;

  /** Does the command's work. */
  protected abstract void run() throws Exception;

  @Override
  public final Integer call() throws Exception {
    run();
    return Failures.NONE;
  }

  /** The container's services. */
  protected final Services services() {
    return root().services();
  }

  /** Standard output and standard error. */
  protected final Terminal terminal() {
    return root().terminal();
  }

  /** Whether the user asked for no summary. */
  protected final boolean quiet() {
    return quiet;
  }

  /** Starts showing progress and warnings; close it before printing results. */
  protected final Progress progress() {
    return new Progress(terminal(), quiet);
  }

  private RootCommand root() {
    return (RootCommand) spec.root().userObject();
  }
}
