package org.gridpact.cli;

import java.util.List;
import java.util.Map;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.report.Study;
import picocli.CommandLine.Command;

/** {@code gridpact claims}. */
@Command(description = "Test published claims about the sets and hedges on a made-up microgrid.")
final class ClaimsCommand extends StudyCommand {
  @Override
  List<Study.Subject> subjects(Providers providers) {
    return List.of();
  }

  @Override
  Map<String, Object> settings() {
    return Map.of();
  }
}
