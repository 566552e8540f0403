package org.gridpact.api.runtime;

import java.time.Instant;
import java.util.List;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.Role;

/**
 * What one site's equipment should do now.
 *
 * @param run the run that made the plan; it changes exactly when the plan does
 * @param period the period of the plan that holds {@code time}
 * @param validUntil when equipment that has heard nothing newer should go back to its own control
 * @param netErrorKw measured minus forecast, renewables minus loads; the set-points answer it
 */
public record Orders(
    String site,
    long run,
    Plan plan,
    int period,
    Instant time,
    Instant validUntil,
    double netErrorKw,
    List<SetPoint> setPoints) {
  /**
   * One asset's power in kW, positive into the site. For a renewable it is a cap, given only while
   * the plan curtails it. Demand that the plan takes as given has none, unless it is to be cut.
   *
   * @param plannedKw before the real-time rule
   */
  public record SetPoint(String asset, Role role, double powerKw, double plannedKw) {}
}
