package org.gridpact.engine.solving;

import org.gridpact.api.program.Solver;
import org.gridpact.testkit.SolverContract;

class AutoSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return Installed.auto(Installed.ALL.types(Solver.class).toArray(String[]::new));
  }
}
