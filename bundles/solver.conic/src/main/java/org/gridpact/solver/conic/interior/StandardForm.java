package org.gridpact.solver.conic.interior;

/**
 * Minimise {@code Σ cost·x + ½ Σ curvature·x²} where {@code A·x = rhs} and the slacks {@code
 * factor·x[column] + constant} lie in their cones.
 *
 * <p>The first {@code sides} slacks are the finite bounds, and are non-negative. The others form
 * rotated cones {@code 2·a·b ≥ Σ c²}. Columns from {@code coupled} on are lone: in no cone and in
 * one row at most, so they never enter the factorised matrix.
 */
final class StandardForm {
  final int columns;
  final int coupled;
  final int rows;

  /** A, column by column. */
  final int[] start;

  final int[] row;
  final double[] value;
  final double[] rhs;
  final double[] cost;
  final double[] curvature;
  final double[] lower;
  final double[] upper;
  int sides;
  int slacks;
  int cones;
  int[] coneStart = {0};
  int[] slackColumn = {};
  double[] slackFactor = {};
  double[] slackConstant = {};

  /** The cost of all that is not in the form. */
  double offset;

  /** The form's cost that stands for one unit of money. */
  double money = 1;

  StandardForm(int coupled, int rows, int[] start) {
    this.columns = start.length - 1;
    this.coupled = coupled;
    this.rows = rows;
    this.start = start;
    row = new int[start[columns]];
    value = new double[start[columns]];
    rhs = new double[rows];
    cost = new double[columns];
    curvature = new double[columns];
    lower = new double[columns];
    upper = new double[columns];
  }

  /** The number of complementary pairs. */
  int degree() {
    return sides + cones;
  }

  /** Subtracts A·x from {@code primal} and Aᵀ·y from {@code dual}, in one pass over A. */
  void subtractProducts(double[] x, double[] y, double[] primal, double[] dual) {
    for (int j = 0, p = 0; j < columns; j++) {
      double sum = 0;
      double own = x[j];
      for (int end = start[j + 1]; p < end; p++) {
        sum += value[p] * y[row[p]];
        primal[row[p]] -= value[p] * own;
      }
      dual[j] -= sum;
    }
  }
}
