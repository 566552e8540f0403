package org.gridpact.cli;

import java.time.Duration;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.coordination.Participant;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gridpact agent}. */
@Command(
    description = "Plan one site with a coordinator on another machine, and write what plan does.",
    footer = "%nGRIDPACT_MQTT_URL, _USER, _PASSWORD and _CA_FILE say how to reach the broker.")
final class AgentCommand extends PlanCommand {
  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      description = "How long to wait for a coordinator before planning alone (default: 300).")
  int waitSeconds = 300;

  @Override
  Plan plan(Case problem, Providers providers, Progress progress) {
    if (waitSeconds <= 0) {
      throw new InputException(
          new Fault(
              new Place("--wait", 0, ""),
              waitSeconds + " is no time to wait.",
              "Give 1 or more seconds."));
    }
    return services()
        .get(Participant.class)
        .takePart(problem, Duration.ofSeconds(waitSeconds), providers, progress);
  }
}
