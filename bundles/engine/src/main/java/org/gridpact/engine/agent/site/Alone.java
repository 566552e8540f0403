package org.gridpact.engine.agent.site;

import java.util.List;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.program.Solution;
import org.gridpact.engine.Run;
import org.gridpact.engine.explain.Diagnosis;
import org.gridpact.engine.model.Model;
import org.gridpact.engine.solving.Optimizer;
import org.jspecify.annotations.Nullable;

/**
 * A site's optimum with all its links closed.
 *
 * @param plan null if it has none
 */
public record Alone(@Nullable SitePlan plan, Solution.Outcome outcome) {
  public static Alone solve(Run run, Site site) {
    Model model = Model.build(run, List.of(site), Model.Links.CLOSED);
    try (Optimizer optimizer = run.sideOptimizer()) {
      Solution solution = optimizer.solve(model.program(), optimizer.goal());
      run.control().throwIfCancelled();
      return new Alone(
          solution.hasValues() ? model.readSites(solution).get(site.id()) : null,
          solution.outcome());
    }
  }

  /** Why there is no plan, in the user's terms. It takes further solves. */
  public NoPlanException explain(Run run, Site site) {
    return Diagnosis.explain(run, List.of(site), Model.Links.CLOSED, outcome);
  }

  /**
   * Per period, what is exported or spilled, less what is imported or shed; empty without a plan.
   */
  double[] surplusKw(int periods) {
    if (plan == null) {
      return new double[0];
    }
    double[] surplus = new double[periods];
    double[] none = new double[periods];
    for (AssetPlan asset : plan.assets().values()) {
      for (int t = 0; t < periods; t++) {
        surplus[t] +=
            asset.series().getOrDefault("curtailedKw", none)[t]
                - asset.series().getOrDefault("shedKw", none)[t]
                - (asset.role() == Role.GRID ? asset.powerKw()[t] : 0);
      }
    }
    return surplus;
  }
}
