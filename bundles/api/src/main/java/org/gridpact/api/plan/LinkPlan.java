package org.gridpact.api.plan;

import org.jspecify.annotations.Nullable;

/**
 * What a link carries, positive from {@code from} to {@code to}.
 *
 * @param payment what {@code to} pays {@code from} in each period; null without a settlement
 */
public record LinkPlan(
    String from, String to, double[] flowKw, double[] flowKvar, double @Nullable [] payment) {}
