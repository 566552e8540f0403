package org.gridpact.solver.conic;

import org.gridpact.api.program.Solver;
import org.gridpact.testkit.SolverContract;

class ConicSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new ConicSolver();
  }
}
