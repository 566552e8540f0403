package org.gridpact.api.coordination;

/**
 * A possible agreement, with one value for each {@link LinkQuantity}.
 *
 * @param flow in kW or kvar, along the link
 * @param price per kWh or kvarh, paid by the end that receives
 */
public record Terms(double[] flow, double[] price) {}
