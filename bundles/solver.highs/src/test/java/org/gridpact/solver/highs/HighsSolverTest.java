package org.gridpact.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import org.gridpact.api.Control;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solver;
import org.gridpact.api.program.SolverSession;
import org.gridpact.testkit.SolverContract;
import org.gridpact.testkit.programs.KnownProgram;
import org.junit.jupiter.api.Test;

class HighsSolverTest extends SolverContract {
  private static final Goal GOAL = new Goal(1e-4, Duration.ofSeconds(60));

  @Override
  protected Solver solver() {
    return new HighsSolver();
  }

  @Test
  void startsFromTheLastBasis() {
    Program program = KnownProgram.convex(3, 600, false, false).program();
    try (SolverSession session = solver().open(Settings.of(Map.of()), Control.NONE)) {
      Solution cold = session.solve(program, GOAL);
      double[] doubled = Arrays.stream(program.columns().cost()).map(c -> 2 * c).toArray();
      Solution warm = session.solve(program.withCosts(doubled, program.columns().square()), GOAL);
      assertThat(warm.objective()).isCloseTo(2 * cold.objective() - program.offset(), within(1e-5));
      assertThat(warm.iterations()).isLessThan(cold.iterations() / 5);
    }
  }
}
