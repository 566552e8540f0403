package org.gridpact.api.program;

/**
 * What a solver found. Arrays are empty where there is nothing to give.
 *
 * @param objective the cost at {@code values}, offset included; +∞ without values
 * @param bound a proven lower bound on the optimum; −∞ if there is none
 * @param rowDuals how much the optimum rises per unit that a row's binding limit rises
 * @param columnDuals the same for a column's binding bound
 */
public record Solution(
    Outcome outcome,
    double[] values,
    double objective,
    double bound,
    double[] rowDuals,
    double[] columnDuals,
    int iterations) {
  /** How a solve ended. */
  public enum Outcome {
    /** The values keep every limit, and are within the gap of the bound. */
    OPTIMAL,
    /** The values keep every limit; the gap was not reached. */
    FEASIBLE,
    INFEASIBLE,
    UNBOUNDED,
    /** Time ran out before any values were found. */
    TIME_LIMIT,
    CANCELLED,
    /** The solver gave up, or its answer did not stand a check. */
    FAILED
  }

  /** An ending without values. */
  public static Solution none(Outcome outcome) {
    double[] empty = {};
    return new Solution(
        outcome, empty, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, empty, empty, 0);
  }

  public boolean hasValues() {
    return outcome == Outcome.OPTIMAL || outcome == Outcome.FEASIBLE;
  }

  /**
   * The proven gap between a cost and its bound, relative to the cost or to one unit of money,
   * whichever is larger.
   */
  public static double gap(double objective, double bound) {
    return Math.max(0, objective - bound) / Math.max(1, Math.abs(objective));
  }
}
