package org.gridpact.solver.conic.presolve;

/** How far a limit may be missed. Presolve and the final check agree on it. */
public final class Tolerance {
  private Tolerance() {}

  /**
   * The miss allowed to a row.
   *
   * @param factors the sum of its factors' magnitudes
   * @param terms the sum of its terms' magnitudes
   */
  public static double ofRow(double factors, double terms) {
    return 5e-7 * (factors == 0 ? 1 : Math.min(1, factors + terms)) + 1e-10 * terms;
  }

  /** The value, or an infinity if it is so large that it can only stand for one. */
  public static double limit(double value) {
    return Math.abs(value) >= 1e20 ? value * Double.POSITIVE_INFINITY : value;
  }
}
