package org.gridpact.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gridpact.api.io.DataReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridpact import}. */
@Command(description = "Turn a MATPOWER case file into a case.")
final class ImportCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", description = "A MATPOWER file (.m) of a radial network.")
  Path file;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "CASE",
      description = "The case file to write. Default: standard output.")
  @Nullable Path out;

  @Mixin NewCaseFile target;

  @Override
  protected void run() throws IOException {
    if (out != null) {
      target.check(out);
      Outputs.check(List.of(out), List.of(file));
    }
    String json;
    try (Progress progress = progress()) {
      json = services().get(DataReader.class).importMatpower(file, progress);
    }
    if (out == null) {
      terminal().print(json.stripTrailing());
      return;
    }
    new Outputs().add(out, writer -> writer.write(json)).write();
    if (!quiet()) {
      terminal().print("Wrote " + out + ". Plan it with: gridpact plan " + out);
    }
  }
}
