package org.gridpact.solver.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.gridpact.api.Control;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solver;
import org.gridpact.api.program.SolverSession;
import org.gridpact.testkit.SolverContract;
import org.gridpact.testkit.programs.Draft;
import org.gridpact.testkit.programs.KnownProgram;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Optimisation;

class OjAlgoSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new OjAlgoSolver();
  }

  @Override
  protected double shareLeftToCuts() {
    return 0.4;
  }

  @Test
  void leavesNoThreadBehind() {
    SolverSession session = solver().open(Settings.of(Map.of()), Control.NONE);
    session.solve(KnownProgram.marketSplit(7).program(), new Goal(0, Duration.ofMillis(200)));
    session.solve(
        KnownProgram.convex(1, 600, false, false).program(), new Goal(0, Duration.ofSeconds(30)));
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().toLowerCase(Locale.ROOT).contains("ojalgo"));
  }

  @Test
  void aFalseClaimIsNotBelieved() {
    Draft draft = new Draft();
    draft.row(120, 120, 1, draft.column(0, 100, 0.1), 1, draft.column(0, 100, 0.3));
    assertThat(claim(draft, 0, 0, 0.3).outcome()).isEqualTo(Solution.Outcome.FAILED);

    Solution dear = claim(draft, 20, 100, 0.1);
    assertThat(dear.outcome()).isEqualTo(Solution.Outcome.FEASIBLE);
    assertThat(dear.bound()).isEqualTo(12);

    assertThat(claim(draft, 100, 20, 0.3).outcome()).isEqualTo(Solution.Outcome.OPTIMAL);
  }

  private static Solution claim(Draft draft, double first, double second, double price) {
    return Duality.proven(
        draft.program(),
        new Simplex.Claim(
            Optimisation.State.OPTIMAL, new double[] {first, second}, new double[] {price}));
  }
}
