package org.gridpact.api.coordination;

/**
 * Asks a site for the link powers x that minimise its own cost plus, per hour, {@code Σ price·x +
 * penalty/2·(x − target)²}.
 *
 * @param penalty in price per kW; above 0
 * @param smoothing money; above 0 the site stops on its central path at this barrier value, which
 *     rounds the corners of its cost
 */
public record Request(
    double[] price, double[] target, double[] penalty, double smoothing, Curvature curvature) {
  /** How much of its sensitivity to prices a site is asked to disclose. */
  public enum Curvature {
    NONE,
    DIAGONAL,
    FULL
  }
}
