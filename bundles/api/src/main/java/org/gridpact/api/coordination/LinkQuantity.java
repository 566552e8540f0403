package org.gridpact.api.coordination;

/**
 * The active or reactive power on one link in one period, positive from {@code from} to {@code to}.
 *
 * @param limit in kW or kvar, either way; above 0
 * @param feePrice per kWh carried, of which each end bears half
 */
public record LinkQuantity(
    String link,
    String from,
    String to,
    int period,
    boolean reactive,
    double limit,
    double feePrice) {}
