package org.gridpact.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gridpact.api.io.CaseReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gridpact schema}. */
@Command(description = "Print the JSON Schema of a case, with the installed services' settings.")
final class SchemaCommand extends BaseCommand {
  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write it to a file instead.")
  @Nullable Path out;

  @Override
  protected void run() throws IOException {
    String schema = services().get(CaseReader.class).schema(services().providers());
    if (out == null) {
      terminal().print(schema.stripTrailing());
    } else {
      new Outputs().add(out, writer -> writer.write(schema)).write();
    }
  }
}
