package org.gridpact.api.plan;

import java.util.Map;

/**
 * A real-time rule. In period t the power is {@code setPointKw[t] + responsePerKw[t] × net
 * error[t]}, plus the memory terms, held within {@code minKw[t]} and {@code maxKw[t]}. The limits
 * are part of the rule: where assets take turns, the set-point may lie beyond them.
 *
 * @param memory per uncertain asset, {@code [t][s]} is the response in period t per kW of that
 *     asset's error in period s ≤ t; empty for a rule on the net error alone
 */
public record Rule(
    double[] setPointKw,
    double[] responsePerKw,
    double[] minKw,
    double[] maxKw,
    Map<String, double[][]> memory) {}
