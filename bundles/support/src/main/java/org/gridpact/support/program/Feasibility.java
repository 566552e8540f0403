package org.gridpact.support.program;

import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;

/** Checks values against a program's bounds, rows, cones and integers. No NaN passes. */
public final class Feasibility {
  /** What a row may be off by: this much, and {@link #RELATIVE} of its largest term. */
  private static final double ABSOLUTE = 2e-5;

  private static final double RELATIVE = 1e-6;
  private static final double INTEGRALITY = 1e-5;

  private Feasibility() {}

  /** A copy that lies within the bounds. */
  public static double[] clipped(Program program, double[] values) {
    double[] lower = program.columns().lower();
    double[] upper = program.columns().upper();
    double[] clipped = new double[lower.length];
    for (int j = 0; j < clipped.length; j++) {
      // Adding zero turns −0.0 into 0.0.
      clipped[j] = Math.max(lower[j], Math.min(upper[j], values[j])) + 0.0;
    }
    return clipped;
  }

  public static boolean holds(Program program, double[] values) {
    return values.length == program.columns().count()
        && columnsHold(program.columns(), values)
        && rowsHold(program.rows(), values)
        && conesHold(program.cones(), values);
  }

  /** The answer to a program that has nothing to decide. */
  public static Solution withoutColumns(Program program) {
    double[] none = {};
    if (!holds(program, none)) {
      return Solution.none(Solution.Outcome.INFEASIBLE);
    }
    double[] duals = new double[program.rows().count()];
    double cost = program.offset();
    return new Solution(Solution.Outcome.OPTIMAL, none, cost, cost, duals, none, 0);
  }

  private static boolean columnsHold(Program.Columns columns, double[] values) {
    for (int j = 0; j < values.length; j++) {
      double x = values[j];
      if (!Double.isFinite(x)
          || !within(x, columns.lower()[j], columns.upper()[j], Math.abs(x))
          || (columns.integer()[j] && Math.abs(x - Math.rint(x)) > INTEGRALITY)) {
        return false;
      }
    }
    return true;
  }

  private static boolean rowsHold(Program.Rows rows, double[] values) {
    int[] start = rows.start();
    int[] column = rows.column();
    double[] value = rows.value();
    for (int i = 0; i < rows.count(); i++) {
      double sum = 0;
      double largest = 0;
      for (int k = start[i]; k < start[i + 1]; k++) {
        double term = value[k] * values[column[k]];
        sum += term;
        largest = Math.max(largest, Math.abs(term));
      }
      if (!within(sum, rows.lower()[i], rows.upper()[i], largest)) {
        return false;
      }
    }
    return true;
  }

  private static boolean conesHold(Program.Cones cones, double[] values) {
    for (int k = 0; k < cones.count(); k++) {
      double a = values[cones.column()[cones.start()[k]]];
      double b = values[cones.column()[cones.start()[k] + 1]];
      double norm = Math.sqrt(4 * squaredLegs(cones, k, values) + (a - b) * (a - b));
      if (!within((a + b - norm) / 2, 0, Double.POSITIVE_INFINITY, norm)) {
        return false;
      }
    }
    return true;
  }

  /** The right side of a cone, {@code x[c]² + …}. */
  public static double squaredLegs(Program.Cones cones, int cone, double[] values) {
    double sum = 0;
    for (int k = cones.start()[cone] + 2; k < cones.start()[cone + 1]; k++) {
      sum += values[cones.column()[k]] * values[cones.column()[k]];
    }
    return sum;
  }

  private static boolean within(double value, double lower, double upper, double size) {
    double tolerance = ABSOLUTE + RELATIVE * size;
    return value >= lower - tolerance && value <= upper + tolerance;
  }
}
