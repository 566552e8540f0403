package org.gridpact.cli;

import java.nio.file.Path;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A case file as the first argument, with the flags that change its strategy. */
public final class CaseOptions {
  @Parameters(index = "0", paramLabel = "CASE", description = "The case file.")
  Path file;

  @Mixin StrategyOptions strategy;

  /** The case file's path. */
  public Path file() {
    return file;
  }

  /** Opens the case file, to read it once or many times. */
  public CaseFile open(Services services) {
    return services.get(CaseReader.class).open(file);
  }

  /** How the flags ask for the case to be read. */
  public ReadOptions readOptions() {
    return ReadOptions.DEFAULT.withStrategy(strategy.json());
  }

  /** Reads the case with the strategy that the flags give it. */
  public Case read(Services services, Providers providers) {
    return open(services).read(providers, readOptions());
  }
}
