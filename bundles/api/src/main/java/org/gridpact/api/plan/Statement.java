package org.gridpact.api.plan;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One site's account. Its costs are null where the site keeps them to itself.
 *
 * @param payment to the other sites; positive pays
 * @param saving how much better off the site is than alone, after the payment
 * @param linkPayments the payment split by link, in cents that add up to it
 */
public record Statement(
    @Nullable Double standaloneCost,
    double payment,
    @Nullable Double finalCost,
    double saving,
    Map<String, Double> linkPayments) {}
