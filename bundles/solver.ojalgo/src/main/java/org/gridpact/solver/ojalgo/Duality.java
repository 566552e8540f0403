package org.gridpact.solver.ojalgo;

import java.util.Arrays;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.support.program.Feasibility;

/** Turns a claimed optimum into a checked answer, with the bound that its duals prove. */
final class Duality {
  /** A dual below this share of the terms that make it up is rounding. */
  private static final double ROUNDING = 1e-7;

  private Duality() {}

  /** Any duals give a true lower bound, by weak duality; only optimal ones give a tight one. */
  static Solution proven(Program program, Simplex.Claim claim) {
    if (claim.values().length == 0) {
      return Solution.none(Solution.Outcome.FAILED);
    }
    double[] values = Feasibility.clipped(program, claim.values());
    if (!Feasibility.holds(program, values)) {
      return Solution.none(Solution.Outcome.FAILED);
    }
    Program.Rows rows = program.rows();
    Program.Columns columns = program.columns();
    double[] duals = claim.duals().clone();
    double[] reduced = columns.cost().clone();
    double[] size = Arrays.stream(reduced).map(Math::abs).toArray();
    double bound = program.offset();
    for (int i = 0; i < duals.length; i++) {
      double limit = duals[i] > 0 ? rows.lower()[i] : rows.upper()[i];
      if (duals[i] == 0 || Double.isInfinite(limit)) {
        duals[i] = 0;
        continue;
      }
      bound += duals[i] * limit;
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        reduced[rows.column()[k]] -= duals[i] * rows.value()[k];
        size[rows.column()[k]] += Math.abs(duals[i] * rows.value()[k]);
      }
    }
    for (int j = 0; j < reduced.length; j++) {
      double limit = reduced[j] > 0 ? columns.lower()[j] : columns.upper()[j];
      boolean rounding = Math.abs(reduced[j]) <= ROUNDING * (1 + size[j]);
      bound += reduced[j] * (rounding && Double.isInfinite(limit) ? values[j] : limit);
    }
    double objective = program.objectiveAt(values);
    bound = Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : Math.min(bound, objective);
    boolean tight = Solution.gap(objective, bound) <= ROUNDING;
    Solution.Outcome outcome = tight ? Solution.Outcome.OPTIMAL : Solution.Outcome.FEASIBLE;
    return new Solution(outcome, values, objective, bound, duals, reduced, 0);
  }
}
