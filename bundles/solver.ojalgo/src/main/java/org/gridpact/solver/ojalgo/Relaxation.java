package org.gridpact.solver.ojalgo;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;

/**
 * Solves a linear program under changing bounds. An optimum needs duals that prove it, and so does
 * infeasibility; a claim without proof is tried again from scratch, then by the other method.
 */
final class Relaxation {
  /** Up to this many cells, a dense tableau is several times faster than the sparse method. */
  private static final long DENSE_CELLS = 8_000_000;

  /** The least total violation of rows that shows a program to be infeasible. */
  private static final double VIOLATION = 1e-6;

  private final Program program;
  private final boolean elastic;
  private @Nullable Simplex warm;
  private @Nullable Relaxation violations;

  Relaxation(Program program) {
    this(program.relaxed(), false);
  }

  private Relaxation(Program program, boolean elastic) {
    this.program = program;
    this.elastic = elastic;
  }

  static boolean stopped() {
    return Thread.currentThread().isInterrupted();
  }

  Solution solve(double[] lower, double[] upper) {
    if (IntStream.range(0, lower.length).anyMatch(j -> lower[j] > upper[j])) {
      return Solution.none(Outcome.INFEASIBLE);
    }
    Program bounded = program.withBounds(lower, upper);
    long height = program.rows().count();
    boolean fits = height * (height + lower.length) <= DENSE_CELLS;
    int attempts = fits ? 3 : 2;
    Solution best = Solution.none(Outcome.FAILED);
    for (int attempt = warm == null ? 1 : 0; attempt < attempts && !stopped(); attempt++) {
      Simplex simplex =
          attempt == 0 && warm != null ? warm : new Simplex(bounded, attempt == 2 || !fits);
      warm = simplex;
      Simplex.Claim claim = simplex.solve(bounded.columns());
      Solution answer = Duality.proven(bounded, claim);
      if (answer.outcome() == Outcome.OPTIMAL) {
        return answer;
      }
      if (answer.hasValues()) {
        best = !best.hasValues() || answer.bound() > best.bound() ? answer : best;
      } else if (!elastic
          && claim.state() == Optimisation.State.INFEASIBLE
          && infeasible(lower, upper)) {
        return Solution.none(Outcome.INFEASIBLE);
      } else if (!elastic && claim.state() == Optimisation.State.UNBOUNDED && unbounded(bounded)) {
        return Solution.none(Outcome.UNBOUNDED);
      }
    }
    return best;
  }

  private boolean infeasible(double[] lower, double[] upper) {
    if (violations == null) {
      violations = new Relaxation(leastViolation(program), true);
    }
    double[] wideLower = violations.program.columns().lower().clone();
    double[] wideUpper = violations.program.columns().upper().clone();
    System.arraycopy(lower, 0, wideLower, 0, lower.length);
    System.arraycopy(upper, 0, wideUpper, 0, upper.length);
    return violations.solve(wideLower, wideUpper).bound() > VIOLATION;
  }

  /**
   * Whether some direction lowers the cost and meets no limit, from a point that keeps them all.
   */
  private static boolean unbounded(Program program) {
    Program.Rows rows = program.rows();
    Program.Columns columns = program.columns();
    Program.Rows open =
        new Program.Rows(
            rows.start(),
            rows.column(),
            rows.value(),
            ray(rows.lower(), Double.POSITIVE_INFINITY),
            ray(rows.upper(), Double.POSITIVE_INFINITY));
    Program rays = new Program(columns, open, program.cones(), new int[0], 0);
    double[] zero = new double[columns.count()];
    return new Relaxation(rays, true)
                .solve(ray(columns.lower(), 1), ray(columns.upper(), 1))
                .objective()
            < -VIOLATION
        && new Relaxation(program.withCosts(zero, zero), true)
            .solve(columns.lower(), columns.upper())
            .hasValues();
  }

  private static double[] ray(double[] limits, double reach) {
    return Arrays.stream(limits)
        .map(l -> Double.isFinite(l) ? 0 : Math.copySign(reach, l))
        .toArray();
  }

  /** The program that minimises how far the rows are off, with two more columns a row. */
  private static Program leastViolation(Program program) {
    Program.Rows rows = program.rows();
    int n = program.columns().count();
    int m = rows.count();
    int[] start = new int[m + 1];
    int[] column = new int[rows.start()[m] + 2 * m];
    double[] value = new double[column.length];
    for (int i = 0; i < m; i++) {
      int length = rows.start()[i + 1] - rows.start()[i];
      System.arraycopy(rows.column(), rows.start()[i], column, start[i], length);
      System.arraycopy(rows.value(), rows.start()[i], value, start[i], length);
      start[i + 1] = start[i] + length + 2;
      for (int side = 0; side < 2; side++) {
        column[start[i] + length + side] = n + 2 * i + side;
        value[start[i] + length + side] = 1 - 2 * side;
      }
    }
    int wide = n + 2 * m;
    double[] cost = new double[wide];
    double[] upper = new double[wide];
    double[] zero = new double[wide];
    Arrays.fill(cost, n, wide, 1);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    return new Program(
        new Program.Columns(zero, upper, cost, zero, new boolean[wide], zero),
        new Program.Rows(start, column, value, rows.lower(), rows.upper()),
        Program.Cones.NONE,
        new int[0],
        0);
  }
}
