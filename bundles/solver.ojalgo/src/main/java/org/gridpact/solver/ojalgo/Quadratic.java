package org.gridpact.solver.ojalgo;

import java.util.Arrays;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.support.program.Feasibility;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/**
 * ojAlgo's active-set method for squares. It is fast, but calls some answers optimal that are not
 * even feasible. So each is checked, and proven by the linear program of its gradient; whatever
 * fails is left to the engine's cuts.
 */
final class Quadratic {
  /** Its matrices are dense, so larger programs are not tried. */
  private static final int LARGEST = 3000;

  private static final double PROVEN = 1e-7;

  static {
    // Otherwise large matrices start a pool of threads that never ends. This copy is private.
    OjAlgoUtils.pushUpConcurrencyThresholds(Integer.MAX_VALUE);
  }

  private Quadratic() {}

  static Solution solve(Program program) {
    Solution failed = Solution.none(Outcome.FAILED);
    Program.Columns columns = program.columns();
    if (columns.count() + program.rows().count() > LARGEST) {
      return failed;
    }
    double[] values;
    try {
      Optimisation.Result result = model(program).minimise();
      double[] claimed = new double[columns.count()];
      Arrays.setAll(claimed, result::doubleValue);
      values = Feasibility.clipped(program, claimed);
    } catch (RuntimeException singularOrWorse) {
      return failed;
    }
    if (!Feasibility.holds(program, values)) {
      return failed;
    }
    double[] gradient = new double[values.length];
    Arrays.setAll(gradient, j -> columns.cost()[j] + 2 * columns.square()[j] * values[j]);
    Program tangent = program.withCosts(gradient, new double[values.length]);
    Solution proof = new Relaxation(tangent).solve(columns.lower(), columns.upper());
    double objective = program.objectiveAt(values);
    double bound = Math.min(objective, objective + proof.bound() - tangent.objectiveAt(values));
    return proof.hasValues() && Solution.gap(objective, bound) <= PROVEN
        ? new Solution(
            Outcome.OPTIMAL, values, objective, bound, proof.rowDuals(), proof.columnDuals(), 0)
        : failed;
  }

  private static ExpressionsBasedModel model(Program program) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Program.Columns columns = program.columns();
    Program.Rows rows = program.rows();
    // It has no guard against cycling.
    model.options.iterations_abort = 1000 + 2 * (columns.count() + rows.count());
    Expression objective = model.newExpression("cost").weight(1);
    for (int j = 0; j < columns.count(); j++) {
      limit(model.newVariable("x" + j), columns.lower()[j], columns.upper()[j]);
      objective.set(j, columns.cost()[j]);
      if (columns.square()[j] != 0) {
        objective.set(j, j, columns.square()[j]);
      }
    }
    for (int i = 0; i < rows.count(); i++) {
      Expression row = model.newExpression("row" + i);
      limit(row, rows.lower()[i], rows.upper()[i]);
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        row.set(rows.column()[k], rows.value()[k]);
      }
    }
    return model;
  }

  private static void limit(ModelEntity<?> entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(upper);
    }
  }
}
