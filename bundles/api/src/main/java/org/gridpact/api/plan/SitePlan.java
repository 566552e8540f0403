package org.gridpact.api.plan;

import java.util.Map;

/**
 * One site's part of a plan.
 *
 * @param cost its assets' costs, its half of its links' fees and its recourse cost
 * @param series such as {@code lossKw} and {@code marginalPrice}
 * @param tables series per bus or line, such as {@code voltagePu} and {@code busPrice}
 */
public record SitePlan(
    double cost,
    Map<String, AssetPlan> assets,
    Protection protection,
    Map<String, double[]> series,
    Map<String, Map<String, double[]>> tables) {}
