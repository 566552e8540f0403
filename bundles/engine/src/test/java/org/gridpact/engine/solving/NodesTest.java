package org.gridpact.engine.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Map;
import java.util.Random;
import org.gridpact.api.Control;
import org.gridpact.api.Settings;
import org.gridpact.api.model.Choice;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.support.program.Deadline;
import org.gridpact.support.program.Feasibility;
import org.gridpact.testkit.programs.KnownProgram;
import org.junit.jupiter.api.Test;

class NodesTest {
  @Test
  void aPricedBranchHasATrueBoundAndEitherItsOptimumOrACutoffReached() {
    Solvers solvers =
        Solvers.of(new Choice("conic", Settings.of(Map.of())), Installed.ALL, Control.NONE);
    int cutOff = 0;
    int solved = 0;
    for (int seed = 0; seed < 120; seed++) {
      Program program = KnownProgram.knapsack(seed, 10).program();
      Random random = new Random(seed);
      double[] lower = program.columns().lower().clone();
      double[] upper = program.columns().upper().clone();
      lower[random.nextInt(5)] = 1;
      upper[5 + random.nextInt(5)] = 0;
      Program branch = program.relaxed().withBounds(lower, upper);
      double optimum = Installed.ALL.solve("highs", branch).objective();

      Budget budget =
          new Budget(
              seed % 2 == 0 ? 1e-3 : 2e-2, new Deadline(Duration.ofMinutes(1), Control.NONE));
      try (Convex convex = new Convex(solvers)) {
        Solution root = convex.solve(program.relaxed(), budget);
        Nodes nodes = new Nodes(program, convex, budget);
        nodes.usePrices(root);
        double cutoff = root.objective() + 1;
        Solution answer = nodes.solve(lower, upper, cutoff);
        assertThat(answer.bound()).isLessThan(optimum + 1e-6);
        if (answer.hasValues()) {
          solved++;
          assertThat(Feasibility.holds(branch, answer.values())).isTrue();
          assertThat(answer.objective()).isCloseTo(optimum, within(1e-4));
        } else {
          cutOff++;
          assertThat(answer.bound()).isGreaterThanOrEqualTo(cutoff);
        }
      }
    }
    assertThat(Math.min(solved, cutOff)).isGreaterThan(10);
  }
}
