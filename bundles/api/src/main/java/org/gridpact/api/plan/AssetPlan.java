package org.gridpact.api.plan;

import java.util.Map;

/**
 * One asset's part of a plan.
 *
 * @param series {@code powerKw}, and whatever else its model puts out, such as {@code energyKwh}
 * @param costs by category, such as {@code fuel} or {@code wear}; income is negative
 */
public record AssetPlan(
    String type, Role role, Map<String, double[]> series, Map<String, Double> costs) {
  /** The series with this name. It must be there. */
  public double[] get(String name) {
    double[] values = series.get(name);
    if (values == null) {
      throw new IllegalArgumentException("The plan of this " + type + " has no " + name + ".");
    }
    return values;
  }

  public double[] powerKw() {
    return get("powerKw");
  }

  public double cost() {
    return costs.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
