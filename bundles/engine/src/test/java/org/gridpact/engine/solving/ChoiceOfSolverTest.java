package org.gridpact.engine.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.api.program.Solver;
import org.gridpact.api.program.SolverSession;
import org.gridpact.solver.highs.HighsSolver;
import org.gridpact.testkit.programs.Draft;
import org.gridpact.testkit.programs.KnownProgram;
import org.junit.jupiter.api.Test;

class ChoiceOfSolverTest {
  private static final Solver HIGHS = new HighsSolver();
  private static final KnownProgram LINEAR = KnownProgram.convex(5, 20, false, false);

  /** A solver of linear programs that says it is instant, and whose answers are tampered with. */
  private record Tampering(UnaryOperator<Solution> change) implements Solver {
    @Override
    public Description describe() {
      return HIGHS.describe();
    }

    @Override
    public boolean takes(Set<Program.Feature> features) {
      return features.isEmpty();
    }

    @Override
    public double estimateSeconds(Program program) {
      return 0;
    }

    @Override
    public SolverSession open(Settings settings, Control control) {
      return (program, goal) -> {
        try (SolverSession session = HIGHS.open(settings, control)) {
          return change.apply(session.solve(program, goal));
        }
      };
    }
  }

  private static Installed beside(UnaryOperator<Solution> change) {
    return new Installed(Map.of("highs", HIGHS, "vendor", new Tampering(change)));
  }

  private static List<String> usedFor(Installed installed, String type, KnownProgram known) {
    try (Optimizer optimizer = installed.optimizer(type)) {
      Solution solution = optimizer.solve(known.program(), optimizer.goal());
      assertThat(solution.objective()).isCloseTo(known.optimum(), within(0.02));
      return optimizer.used();
    }
  }

  @Test
  void autoTakesTheFastestAndAChoiceIsKept() {
    assertThat(usedFor(beside(same -> same), "auto", LINEAR)).containsExactly("vendor");
    assertThat(usedFor(beside(same -> same), "highs", LINEAR)).containsExactly("highs");
  }

  @Test
  void aWrongAnswerFailsAChosenSolverAndSendsAutoToTheNext() {
    List<UnaryOperator<Solution>> lies =
        List.of(
            s -> Answers.withValues(s, LINEAR.program(), new double[20]),
            s ->
                Answers.withValues(
                    s, LINEAR.program(), Arrays.stream(s.values()).map(x -> Double.NaN).toArray()),
            s ->
                new Solution(
                    Outcome.OPTIMAL, new double[3], 0, 0, s.rowDuals(), s.columnDuals(), 0),
            s -> Answers.withBound(s, s.objective() + 1));
    for (UnaryOperator<Solution> lie : lies) {
      assertThat(beside(lie).solve("vendor", LINEAR.program()).outcome()).isEqualTo(Outcome.FAILED);
      assertThat(usedFor(beside(lie), "auto", LINEAR)).containsExactly("highs");
    }
  }

  @Test
  void optimalNeedsABoundThatProvesIt() {
    Installed unproven = beside(s -> Answers.withBound(s, s.objective() - 5));
    assertThat(unproven.solve("vendor", LINEAR.program()).outcome()).isEqualTo(Outcome.FEASIBLE);
  }

  @Test
  void aSolverWithoutIntegersGetsHelpAndSaysSo() {
    KnownProgram knapsack = KnownProgram.knapsack(1, 18);
    assertThat(usedFor(beside(same -> same), "vendor", knapsack))
        .containsExactlyInAnyOrder("highs", "vendor");
    Installed alone = new Installed(Map.of("vendor", new Tampering(same -> same)));
    assertThat(usedFor(alone, "vendor", knapsack)).containsExactly("vendor");
  }

  @Test
  void aTieBetweenTheSidesOfAPairNeedsNoBinary() {
    Draft draft = new Draft();
    int bought = draft.column(0, 100, 0.2);
    int sold = draft.column(0, 100, -0.2);
    Program program = draft.exclude(bought, sold).row(30, 30, 1, bought, -1, sold).program();
    Solver interior = new Tampering(s -> Answers.withValues(s, program, new double[] {65, 35}));
    Solution solution = new Installed(Map.of("vendor", interior)).solve("vendor", program);
    assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
    assertThat(solution.values()).containsExactly(30, 0);
  }
}
