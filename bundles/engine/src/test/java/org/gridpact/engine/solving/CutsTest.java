package org.gridpact.engine.solving;

import org.gridpact.api.program.Solver;
import org.gridpact.testkit.SolverContract;

/** With cuts, a linear solver keeps the contract for squares and cones too. */
class CutsTest extends SolverContract {
  @Override
  protected Solver solver() {
    return Installed.auto("highs");
  }
}
