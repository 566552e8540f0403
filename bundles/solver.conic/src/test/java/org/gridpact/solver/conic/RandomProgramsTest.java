package org.gridpact.solver.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.gridpact.api.Control;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.support.program.Feasibility;
import org.gridpact.testkit.programs.KnownProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomProgramsTest {
  private static final Goal GOAL = new Goal(1e-7, Duration.ofSeconds(60));
  private static final int SEEDS = Integer.getInteger("seeds", 250);

  @ParameterizedTest
  @EnumSource(Family.class)
  void endsAsItWasBuiltTo(Family family) {
    ConicSession session = new ConicSession(Control.NONE);
    for (int seed = 0; seed < SEEDS; seed++) {
      Family.Sample sample = family.sample(seed);
      Solution solution = session.solve(sample.program(), GOAL);
      assertThat(solution.outcome()).as("seed %d", seed).isEqualTo(sample.outcome());
      if (solution.hasValues()) {
        double scale = Math.max(1, Math.abs(sample.optimum()));
        assertThat(solution.objective())
            .as("seed %d", seed)
            .isCloseTo(sample.optimum(), within(1e-7 * scale));
        assertThat(solution.bound()).isLessThan(sample.optimum() + 1e-9 * scale);
        assertThat(Feasibility.holds(sample.program(), solution.values())).isTrue();
      }
    }
  }

  /** Presolve drops many of these rows, and each must get its dual back. */
  @Test
  void givesDualsThatMeetTheOptimalityConditions() {
    for (int seed = 0; seed < 4 * SEEDS; seed += 4) {
      Program program = Family.REDUNDANT.sample(seed).program();
      Solution solution = new ConicSession(Control.NONE).solve(program, GOAL);
      Program.Rows rows = program.rows();
      Program.Columns columns = program.columns();
      double[] reduced = columns.cost().clone();
      double dualObjective = program.offset();
      for (int i = 0; i < rows.count(); i++) {
        double dual = solution.rowDuals()[i];
        dualObjective += worth(dual, rows.lower()[i], rows.upper()[i]);
        for (int p = rows.start()[i]; p < rows.start()[i + 1]; p++) {
          reduced[rows.column()[p]] -= dual * rows.value()[p];
        }
      }
      for (int j = 0; j < reduced.length; j++) {
        dualObjective += worth(reduced[j], columns.lower()[j], columns.upper()[j]);
      }
      assertThat(solution.columnDuals()).containsExactly(reduced, within(1e-7));
      assertThat(dualObjective).as("seed %d", seed).isCloseTo(solution.objective(), within(1e-4));
    }
  }

  private static double worth(double dual, double lower, double upper) {
    double limit = dual > 0 ? lower : upper;
    return Double.isInfinite(limit) && Math.abs(dual) < 1e-7 ? 0 : dual * limit;
  }

  @Test
  void agreesWithAFreshSessionAfterAnyChangeOfCosts() {
    int warmIterations = 0;
    int coldIterations = 0;
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Program program = KnownProgram.convex(seed, 60, true, seed % 2 == 0).program();
      double[] square = Arrays.stream(program.columns().square()).map(q -> q + 0.01).toArray();
      ConicSession session = new ConicSession(Control.NONE);
      for (double change : new double[] {0, 1e-6, 1e-3, 0.01, 0.1, 1, 1e3, 1e-3, 0}) {
        double[] cost =
            Arrays.stream(program.columns().cost())
                .map(c -> c + change * random.nextGaussian())
                .toArray();
        Solution warm = session.solve(program.withCosts(cost, square), GOAL);
        Solution cold = new ConicSession(Control.NONE).solve(program.withCosts(cost, square), GOAL);
        assertThat(warm.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(warm.objective())
            .isCloseTo(cold.objective(), within(1e-7 * (1 + Math.abs(cold.objective()))));
        warmIterations += warm.iterations();
        coldIterations += cold.iterations();
      }
    }
    assertThat(warmIterations).isLessThan(coldIterations);
  }
}
