package org.gridpact.support.uncertainty;

import java.util.Arrays;
import java.util.function.Supplier;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.SolverSession;

/** Finds the point of one block of a set that lies furthest in a direction. Not thread-safe. */
@FunctionalInterface
interface Maximiser {
  /** Writes the block's columns of {@code point}, and leaves {@code direction} as it was. */
  void maximise(double[] direction, double[] point);

  /** Needs no solver where the block's structure allows. */
  static Maximiser of(Block block, double[] lower, double[] upper, Supplier<SolverSession> solver) {
    boolean finite = true;
    for (int j : block.columns()) {
      finite &= Double.isFinite(upper[j] - lower[j]);
    }
    Maximiser peeled = finite ? RowPeeler.of(block, lower, upper) : null;
    return peeled != null ? peeled : bySolver(block, lower, upper, solver);
  }

  private static Maximiser bySolver(
      Block block, double[] lower, double[] upper, Supplier<SolverSession> solver) {
    int[] columns = block.columns();
    SideProgram side = new SideProgram();
    for (int j : columns) {
      side.variable(lower[j], upper[j], 0);
    }
    for (Block.Row row : block.rows()) {
      int[] local =
          Arrays.stream(row.terms().index()).map(j -> Arrays.binarySearch(columns, j)).toArray();
      side.require(new Block.Row(new Terms(local, row.terms().value()), row.lower(), row.upper()));
    }
    Program program = side.build();
    return (direction, point) -> {
      double[] cost = Arrays.stream(columns).mapToDouble(j -> -direction[j]).toArray();
      // A solver's tolerances are absolute, and only the direction matters.
      double scale = Arrays.stream(cost).map(Math::abs).max().orElse(0);
      Arrays.setAll(cost, k -> scale > 0 ? cost[k] / scale : 0);
      double[] values =
          SideProgram.solve(
              program.withCosts(cost, program.columns().square()),
              solver.get(),
              "an extreme of the uncertainty set, which must be bounded and not empty");
      for (int k = 0; k < columns.length; k++) {
        point[columns[k]] = values[k];
      }
    };
  }
}
