package org.gridpact.engine.agent;

import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.engine.Run;

/** Brings the sites to one schedule, and settles it. */
public final class Coordinating {
  private Coordinating() {}

  public static Agreement coordinate(Run run) {
    Choice choice = run.problem().strategy().get(Strategy.Part.COORDINATOR);
    Coordinator coordinator = run.provider(Coordinator.class, choice);
    if (run.problem().links().isEmpty() && run.problem().sites().stream().noneMatch(Site::remote)) {
      return JointPlan.solve(run);
    }
    try (Talks talks = new Talks(run, coordinator, choice.settings())) {
      return talks.conduct();
    }
  }
}
