package org.gridpact.solver.ojalgo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridpact.api.program.Program;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/** One of ojAlgo's simplex solvers on a program's rows. What it says is a claim, not yet a fact. */
final class Simplex {
  /** The state in which ojAlgo ended, with its values and row duals if it has an optimum. */
  record Claim(Optimisation.State state, double[] values, double[] duals) {}

  /** A side of a row as ojAlgo has it: {@code factor × row ≤ limit}, or equal to it. */
  private record Side(int row, double factor, double limit) {}

  private final Program.Rows rows;
  private final List<Side> sides = new ArrayList<>();
  private final double[] lower;
  private final double[] upper;
  private final double costScale;
  private final LinearSolver solver;

  Simplex(Program program, boolean sparse) {
    rows = program.rows();
    lower = program.columns().lower().clone();
    upper = program.columns().upper().clone();
    double[] cost = program.columns().cost();
    // ojAlgo's tolerances are absolute, so costs and rows are scaled towards 1.
    double meanLog =
        Arrays.stream(cost).filter(c -> c != 0).map(c -> Math.log(Math.abs(c))).average().orElse(0);
    costScale = Math.exp(-meanLog);
    LinearSolver.Builder builder = LinearSolver.newBuilder();
    builder.objective(Arrays.stream(cost).map(c -> c * costScale).toArray());
    builder.lower(lower).upper(upper);
    List<Side> equalities = new ArrayList<>();
    for (int i = 0; i < rows.count(); i++) {
      sort(i, equalities);
    }
    // The last inequality is 0 ≤ 1, since ojAlgo cannot do without rows.
    double[] limits = Arrays.copyOf(limits(sides), sides.size() + 1);
    limits[sides.size()] = 1;
    fill(builder.inequalities(limits), sides);
    sides.add(new Side(-1, 0, 1));
    if (!equalities.isEmpty()) {
      fill(builder.equalities(limits(equalities)), equalities);
      sides.addAll(equalities);
    }
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = sparse;
    options.linear().dual();
    // It has no guard against cycling.
    options.iterations_abort = 1000 + 5 * (sides.size() + cost.length);
    solver = builder.build(options);
  }

  private void sort(int row, List<Side> equalities) {
    double largest = 0;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      largest = Math.max(largest, Math.abs(rows.value()[k]));
    }
    double scale = largest == 0 ? 1 : 1 / Math.sqrt(largest);
    double least = rows.lower()[row];
    double most = rows.upper()[row];
    if (least == most) {
      equalities.add(new Side(row, scale, scale * most));
      return;
    }
    if (most < Double.POSITIVE_INFINITY) {
      sides.add(new Side(row, scale, scale * most));
    }
    if (least > Double.NEGATIVE_INFINITY) {
      sides.add(new Side(row, -scale, -scale * least));
    }
  }

  private static double[] limits(List<Side> sides) {
    return sides.stream().mapToDouble(Side::limit).toArray();
  }

  private void fill(Mutate2D matrix, List<Side> filled) {
    for (int at = 0; at < filled.size(); at++) {
      Side side = filled.get(at);
      for (int k = rows.start()[side.row()]; k < rows.start()[side.row() + 1]; k++) {
        matrix.set(at, rows.column()[k], side.factor() * rows.value()[k]);
      }
    }
  }

  /** Solves within the given columns' bounds, from the last basis. */
  Claim solve(Program.Columns columns) {
    double[] none = {};
    try {
      for (int j = 0; j < lower.length; j++) {
        if (lower[j] != columns.lower()[j] || upper[j] != columns.upper()[j]) {
          lower[j] = columns.lower()[j];
          upper[j] = columns.upper()[j];
          solver.updateRange(j, lower[j], upper[j]);
        }
      }
      Optimisation.Result result = solver.solve();
      if (!result.getState().isFeasible() || result.getState() == Optimisation.State.UNBOUNDED) {
        return new Claim(result.getState(), none, none);
      }
      double[] values = new double[lower.length];
      Arrays.setAll(values, result::doubleValue);
      double[] duals = new double[rows.count()];
      for (int at = 0; at < sides.size(); at++) {
        Side side = sides.get(at);
        if (side.row() >= 0) {
          duals[side.row()] -= side.factor() * solver.getDualMultiplier(at) / costScale;
        }
      }
      return new Claim(result.getState(), values, duals);
    } catch (RuntimeException singularOrWorse) {
      return new Claim(Optimisation.State.FAILED, none, none);
    }
  }
}
