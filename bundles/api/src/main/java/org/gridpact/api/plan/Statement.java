package org.gridpact.api.plan;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One site's account. Its costs are null where the site keeps them to itself.
 *
 * @param payment to the other sites; positive pays
 * @param linkPayments the payment split by link, in cents that add up to it
 */
public record Statement(
    @Nullable Double standaloneCost,
    double payment,
    @Nullable Double finalCost,
    Map<String, Double> linkPayments) {}
