package org.gridpact.api.coordination;

/**
 * A site's answer to a {@link Request}. A site may disclose less than it was asked for.
 *
 * @param power in kW or kvar into the site
 * @param sensitivity the symmetric matrix −∂power/∂price, penalty included. Row i ends with the
 *     diagonal, and holds either that alone or all i + 1 entries up to it. Empty if undisclosed.
 */
public record Offer(double[] power, double[][] sensitivity) {}
