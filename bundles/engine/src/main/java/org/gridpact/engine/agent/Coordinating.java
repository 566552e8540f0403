package org.gridpact.engine.agent;

import java.util.List;
import java.util.Map;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.CoordinationLog;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.program.Solution;
import org.gridpact.engine.Run;
import org.gridpact.engine.explain.Diagnosis;
import org.gridpact.engine.explain.LimitValues;
import org.gridpact.engine.model.Model;
import org.gridpact.engine.solving.Optimizer;

/** Brings the sites to one schedule. */
public final class Coordinating {
  private Coordinating() {}

  public static Agreement coordinate(Run run) {
    List<Site> sites = run.problem().sites();
    Model model = Model.build(run, sites, Model.Links.CLOSED);
    try (Optimizer optimizer = run.optimizer()) {
      Solution solution = optimizer.solve(model.program(), optimizer.goal());
      if (!solution.hasValues()) {
        throw Diagnosis.explain(run, sites, Model.Links.CLOSED, solution.outcome());
      }
      Map<String, SitePlan> plans = model.readSites(solution);
      return new Agreement(
          plans,
          model.readLinks(solution),
          Map.of(),
          plans.values().stream().mapToDouble(SitePlan::cost).sum(),
          solution.bound(),
          new CoordinationLog(0, 0, Map.of()),
          LimitValues.explain(run, model, solution));
    }
  }
}
