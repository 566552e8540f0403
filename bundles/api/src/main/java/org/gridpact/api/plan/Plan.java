package org.gridpact.api.plan;

import java.util.List;
import java.util.Map;
import org.gridpact.api.Horizon;
import org.gridpact.api.model.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * A schedule that passed validation.
 *
 * @param gap the proven distance from the best possible cost, as a share of the objective
 * @param recourseCost the part of the objective that the hedge adds for real time
 * @param solvers the solvers that took part
 * @param settlement by site; empty if there is none
 */
public record Plan(
    String name,
    String currency,
    Horizon horizon,
    Status status,
    @Nullable Double gap,
    double objective,
    double recourseCost,
    Strategy strategy,
    List<String> solvers,
    List<String> warnings,
    Map<String, SitePlan> sites,
    Map<String, LinkPlan> links,
    Map<String, Statement> settlement,
    CoordinationLog coordination,
    List<Insight> insights) {
  /** How good a plan is known to be. */
  public enum Status {
    /** Proven to be within the gap that was asked for. */
    OPTIMAL,
    /** Keeps every limit, but a cheaper plan may exist. */
    FEASIBLE
  }
}
