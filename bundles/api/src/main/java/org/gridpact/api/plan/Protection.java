package org.gridpact.api.plan;

import java.util.Map;

/**
 * What the hedge gives a site.
 *
 * @param marginKw the extra demand planned at the root
 * @param rules how each asset moves in real time, by its id
 * @param siteRules rules that belong to no asset, such as {@code shortage} and {@code surplus}
 * @param series anything else per period, such as the net error that is covered
 */
public record Protection(
    double[] marginKw,
    double recourseCost,
    Map<String, Rule> rules,
    Map<String, Rule> siteRules,
    Map<String, double[]> series) {
  /** The series that holds the lowest net error that the plan is protected against. */
  public static final String NET_ERROR_LOW = "netErrorLowKw";

  /** The series that holds the highest. */
  public static final String NET_ERROR_HIGH = "netErrorHighKw";

  public static Protection none(int periods) {
    return new Protection(new double[periods], 0, Map.of(), Map.of(), Map.of());
  }
}
