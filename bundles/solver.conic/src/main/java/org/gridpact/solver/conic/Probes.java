package org.gridpact.solver.conic;

import java.util.Arrays;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.solver.conic.presolve.Tolerance;
import org.gridpact.support.program.Feasibility;

/** Programs that always have an optimum, and whose optimum tells why another one has none. */
final class Probes {
  private Probes() {}

  /**
   * The least total by which rows must be missed and cones' factors raised. Each row's miss counts
   * in units of its largest factor, where that is below 1.
   */
  static Program leastViolation(Program program) {
    Program.Rows rows = program.rows();
    Program.Cones cones = program.cones();
    int given = program.columns().count();
    int rowCount = rows.count() + 2 * cones.count();
    int count = given + 2 * rowCount;
    double[] lower = Arrays.copyOf(program.columns().lower(), count);
    double[] upper = Arrays.copyOf(program.columns().upper(), count);
    double[] cost = new double[count];
    Arrays.fill(upper, given, count, Double.POSITIVE_INFINITY);
    Arrays.fill(cost, given, count, 1);
    int[] start = new int[rowCount + 1];
    int[] column = new int[rows.start()[rows.count()] + 2 * rowCount + 2 * cones.count()];
    double[] value = new double[column.length];
    int[] members = cones.column().clone();
    int at = 0;
    for (int i = 0; i < rowCount; i++) {
      int over = given + 2 * i;
      double unit = 0;
      if (i < rows.count()) {
        for (int p = rows.start()[i]; p < rows.start()[i + 1]; p++) {
          column[at] = rows.column()[p];
          value[at++] = rows.value()[p];
          unit = Math.max(unit, Math.abs(rows.value()[p]));
        }
      } else {
        // The second new column stands in the cone: the factor plus the first new column.
        int extra = i - rows.count();
        int entry = cones.start()[extra / 2] + extra % 2;
        column[at] = members[entry];
        value[at++] = 1;
        members[entry] = over + 1;
        cost[over + 1] = 0;
      }
      unit = unit == 0 ? 1 : Math.min(1, unit);
      column[at] = over;
      value[at++] = unit;
      column[at] = over + 1;
      value[at++] = -unit;
      start[i + 1] = at;
    }
    return new Program(
        linear(lower, upper, cost),
        new Program.Rows(
            start,
            column,
            value,
            Arrays.copyOf(rows.lower(), rowCount),
            Arrays.copyOf(rows.upper(), rowCount)),
        new Program.Cones(cones.start(), members, cones.slackKw()),
        new int[0],
        0);
  }

  /** The steepest direction, within a unit box, along which no limit is ever met. */
  static Program steepestRay(Program program) {
    Program.Columns columns = program.columns();
    double[] lower = recession(columns.lower(), -1);
    double[] upper = recession(columns.upper(), 1);
    double steepest = 0;
    for (int j = 0; j < lower.length; j++) {
      if (columns.square()[j] > 0) {
        lower[j] = 0;
        upper[j] = 0;
      } else if (lower[j] < upper[j]) {
        steepest = Math.max(steepest, Math.abs(columns.cost()[j]));
      }
    }
    double[] cost = new double[lower.length];
    for (int j = 0; j < cost.length && steepest > 0; j++) {
      cost[j] = columns.cost()[j] / steepest;
    }
    Program.Rows rows = program.rows();
    return new Program(
        linear(lower, upper, cost),
        new Program.Rows(
            rows.start(),
            rows.column(),
            rows.value(),
            recession(rows.lower(), Double.NEGATIVE_INFINITY),
            recession(rows.upper(), Double.POSITIVE_INFINITY)),
        program.cones(),
        new int[0],
        0);
  }

  /** Whether the answer to {@link #steepestRay} falls by more than its {@code miss} can explain. */
  static boolean descends(Program rays, Solution ray, double miss) {
    double[] step = ray.values();
    double terms = 0;
    for (int j = 0; j < step.length; j++) {
      terms += Math.abs(rays.columns().cost()[j] * step[j]);
    }
    double bought = miss;
    Program.Cones cones = rays.cones();
    for (int k = 0; k < cones.count(); k++) {
      int first = cones.start()[k];
      if (Math.min(step[cones.column()[first]], step[cones.column()[first + 1]]) <= 100 * miss) {
        // A factor that is ε only by the miss lets the legs be √ε.
        bought = Math.max(bought, Math.sqrt(Feasibility.squaredLegs(cones, k, step)));
      }
    }
    return -ray.objective() > Math.max(1e-6 * Math.max(terms, 1e-2), 10 * bought)
        && ray.bound() > 2 * ray.objective();
  }

  private static double[] recession(double[] limits, double ifNone) {
    return Arrays.stream(limits)
        .map(limit -> Double.isFinite(Tolerance.limit(limit)) ? 0 : ifNone)
        .toArray();
  }

  private static Program.Columns linear(double[] lower, double[] upper, double[] cost) {
    double[] zeros = new double[cost.length];
    return new Program.Columns(lower, upper, cost, zeros, new boolean[cost.length], zeros);
  }
}
