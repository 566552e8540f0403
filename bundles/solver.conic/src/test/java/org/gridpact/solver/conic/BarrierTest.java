package org.gridpact.solver.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gridpact.testkit.programs.Draft.INF;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gridpact.api.Control;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.testkit.programs.Draft;
import org.gridpact.testkit.programs.KnownProgram;
import org.junit.jupiter.api.Test;

class BarrierTest {
  private static final Goal GOAL = new Goal(1e-7, Duration.ofSeconds(60));

  private final ConicSession session = new ConicSession(Control.NONE);

  /** Minimising c·x − μ·log x gives x = μ/c, and so −∂x/∂c = μ/c². */
  @Test
  void stopsWhereSlackTimesDualIsTheBarrier() {
    Draft draft = new Draft();
    draft.column(0, INF, 4);
    draft.column(7, 7, 1);
    for (double barrier : new double[] {2, 0.1, 50}) {
      Solution solution = session.solveToBarrier(draft.program(), barrier, GOAL);
      assertThat(solution.outcome()).isEqualTo(Outcome.FEASIBLE);
      assertThat(solution.values()[0]).isCloseTo(barrier / 4, within(1e-4 * barrier));
      assertThat(solution.bound()).isLessThan(7 + 1e-9);
      double[][] sensitivity = session.sensitivity(new int[] {0, 1});
      assertThat(sensitivity[0]).containsExactly(new double[] {barrier / 16, 0}, within(1e-4));
      assertThat(sensitivity[1]).containsExactly(0, 0);
    }
  }

  @Test
  void sensitivityMatchesFiniteDifferences() {
    for (int seed = 0; seed < 240; seed++) {
      Program known = KnownProgram.convex(seed, 8 + 2 * (seed % 50), true, seed % 2 == 0).program();
      double[] square = Arrays.stream(known.columns().square()).map(q -> q + 0.01).toArray();
      Program program = roomy(known.withCosts(known.columns().cost(), square));
      int[] columns = new Random(seed).ints(0, square.length).distinct().limit(6).toArray();
      session.solveToBarrier(program, 0.5, GOAL);
      double[][] sensitivity = session.sensitivity(columns);
      for (int a = 0; a < columns.length; a++) {
        double[] below = valuesAfter(program, columns[a], -0.004);
        double[] above = valuesAfter(program, columns[a], 0.004);
        for (int b = 0; b < columns.length; b++) {
          double size = Math.sqrt(Math.abs(sensitivity[a][a] * sensitivity[b][b]));
          assertThat(sensitivity[a][b])
              .as("seed %d", seed)
              .isCloseTo(
                  (below[columns[b]] - above[columns[b]]) / 0.008, within(2e-3 + 0.01 * size));
        }
      }
    }
  }

  /** Widens the bounds and the inequalities, so that there is a strict interior. */
  private static Program roomy(Program program) {
    Program.Rows rows = program.rows();
    double[] lower = rows.lower().clone();
    double[] upper = rows.upper().clone();
    for (int i = 0; i < lower.length; i++) {
      double room = lower[i] < upper[i] ? 1 : 0;
      lower[i] -= room;
      upper[i] += room;
    }
    Program.Rows wider = new Program.Rows(rows.start(), rows.column(), rows.value(), lower, upper);
    return new Program(program.columns(), wider, program.cones(), new int[0], 0)
        .withBounds(
            Arrays.stream(program.columns().lower()).map(v -> v - 1).toArray(),
            Arrays.stream(program.columns().upper()).map(v -> v + 1).toArray());
  }

  private double[] valuesAfter(Program program, int column, double change) {
    double[] cost = program.columns().cost().clone();
    cost[column] += change;
    Program changed = program.withCosts(cost, program.columns().square());
    return session.solveToBarrier(changed, 0.5, GOAL).values();
  }

  @Test
  void keepsItsBoundTrueAlongThePath() {
    for (int seed = 0; seed < 100; seed++) {
      Family.Sample sample = Family.PLAIN.sample(seed);
      for (double barrier = 1; barrier > 1e-6; barrier *= 0.1) {
        Solution solution = session.solveToBarrier(sample.program(), barrier, GOAL);
        assertThat(solution.outcome()).as("seed %d", seed).isEqualTo(Outcome.FEASIBLE);
        assertThat(sample.optimum())
            .as("seed %d", seed)
            .isBetween(solution.bound() - 1e-6, solution.objective() + 1e-6);
      }
    }
  }

  @Test
  void tellsEndingsWithoutValues() {
    for (Family family : List.of(Family.INFEASIBLE, Family.UNBOUNDED)) {
      for (int seed = 0; seed < 20; seed++) {
        Family.Sample sample = family.sample(seed);
        assertThat(session.solveToBarrier(sample.program(), 0.1, GOAL).outcome())
            .isEqualTo(sample.outcome());
      }
    }
    assertThatThrownBy(() -> session.sensitivity(new int[] {0})).hasMessageContaining("no answer");
    assertThatThrownBy(() -> session.solveToBarrier(new Draft().program(), 0, GOAL))
        .hasMessageContaining("positive");
  }
}
