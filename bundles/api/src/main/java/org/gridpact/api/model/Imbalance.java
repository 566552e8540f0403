package org.gridpact.api.model;

/** What a site pays per kWh, in each period, for a real-time shortage or surplus. */
public record Imbalance(double[] shortagePrice, double[] surplusPrice) {}
