package org.gridpact.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gridpact.api.io.DataReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridpact inspect}. */
@Command(description = "Show how a data file is understood: its format, times, units and gaps.")
final class InspectCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", description = "A CSV or xlsx file.")
  Path file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A key of a series, as in --set zone=Europe/Berlin or --set decimal=,")
  Map<String, String> options = new LinkedHashMap<>();

  @Override
  protected void run() {
    terminal().print(services().get(DataReader.class).inspect(file, options));
  }
}
