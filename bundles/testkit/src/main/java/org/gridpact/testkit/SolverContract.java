package org.gridpact.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gridpact.testkit.programs.Draft.INF;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Program.Feature;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.api.program.Solver;
import org.gridpact.api.program.SolverSession;
import org.gridpact.testkit.programs.Draft;
import org.gridpact.testkit.programs.KnownProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What every {@link Solver} must do. Extend it in the solver's tests. Tests of features that the
 * solver does not take are skipped.
 */
@Timeout(120)
public abstract class SolverContract {
  private static final Goal GOAL = new Goal(1e-7, Duration.ofSeconds(60));

  /** For subclasses. */
  protected SolverContract() {}

  /** The solver under test. */
  protected abstract Solver solver();

  /**
   * The share of random programs with squares or cones on which the solver may answer {@code
   * FAILED}, and so leave them to the engine's cuts. It may never answer wrongly.
   */
  protected double shareLeftToCuts() {
    return 0;
  }

  @Test
  void describesTheSettingsOfEverySolver() {
    assertThat(solver().describe().summary()).isNotBlank();
    assertThat(solver().describe().settings())
        .extracting(Setting::name)
        .contains("gap", "timeLimitSeconds");
    assertThat(solver().takes(Set.of())).isTrue();
    assertThat(solver().estimateSeconds(dispatch(120).program())).isBetween(0.0, Double.MAX_VALUE);
  }

  /** A unit of up to 100 kW at 0.1, and one at 0.3, serve a load. */
  private static Draft dispatch(double loadKw) {
    Draft draft = new Draft().offset(5);
    return draft.row(loadKw, loadKw, 1, draft.column(0, 100, 0.1), 1, draft.column(0, 100, 0.3));
  }

  @Test
  void solvesALinearProgramWithItsPrices() {
    Solution solution = solve(dispatch(120).row(-INF, 500, 1, 0).program());
    assertOptimal(solution, 21);
    assertThat(solution.values()).containsExactly(new double[] {100, 20}, within(1e-4));
    assertThat(solution.rowDuals()).containsExactly(new double[] {0.3, 0}, within(1e-5));
    assertThat(solution.columnDuals()).containsExactly(new double[] {-0.2, 0}, within(1e-5));
  }

  @Test
  void pricesEachSideOfARow() {
    Solution capped = solve(dispatch(120).row(10, 160, 2, 0).program());
    assertThat(capped.rowDuals()).containsExactly(new double[] {0.3, -0.1}, within(1e-5));
    Solution forced = solve(dispatch(120).row(50, 90, 1, 1).program());
    assertThat(forced.rowDuals()).containsExactly(new double[] {0.1, 0.2}, within(1e-5));
  }

  @Test
  void takesProgramsWithEmptyParts() {
    assertOptimal(solve(new Draft().offset(3).program()), 3);
    Draft rowless = new Draft();
    rowless.column(-2, 4, 1);
    rowless.column(3, 3, 2);
    rowless.column(-INF, INF, 0);
    assertOptimal(solve(rowless.program()), 4);
    assertOptimal(solve(dispatch(120).row(-1, 1).row(-INF, INF, 1, 0).program()), 21);
  }

  @Test
  void tellsInfeasibleFromUnbounded() {
    assertEnds(dispatch(201), Outcome.INFEASIBLE);
    assertEnds(dispatch(120).row(1, 2), Outcome.INFEASIBLE);
    Draft open = new Draft();
    open.row(-INF, 1, 1, open.column(0, INF, -1), -1, open.column(0, INF, 0.5));
    assertEnds(open, Outcome.UNBOUNDED);
  }

  @Test
  void findsKnownLinearOptima() {
    findsKnownOptima(false, false);
  }

  @Test
  void findsKnownQuadraticOptima() {
    assumeTakes(Feature.QUADRATIC);
    findsKnownOptima(true, false);
  }

  @Test
  void findsKnownConicOptima() {
    assumeTakes(Feature.CONES);
    findsKnownOptima(solver().takes(Set.of(Feature.CONES, Feature.QUADRATIC)), true);
  }

  private void findsKnownOptima(boolean squares, boolean cones) {
    try (SolverSession session = open(Control.NONE)) {
      int mayFail = squares || cones ? (int) (60 * shareLeftToCuts()) : 0;
      for (int seed = 0; seed < 60; seed++) {
        KnownProgram known = KnownProgram.convex(seed, 4 + seed / 2, squares, cones);
        Solution solution = session.solve(known.program(), GOAL);
        if (solution.outcome() == Outcome.FAILED && mayFail-- > 0) {
          continue;
        }
        assertThat(solution.outcome()).as("seed %d", seed).isEqualTo(Outcome.OPTIMAL);
        assertOptimal(solution, known.optimum());
      }
    }
  }

  @Test
  void agreesWithBruteForceOnIntegers() {
    assumeTakes(Feature.INTEGERS);
    for (int seed = 0; seed < 20; seed++) {
      KnownProgram known = KnownProgram.knapsack(seed, 12);
      assertOptimal(solve(known.program()), known.optimum());
    }
    Draft odd = new Draft();
    assertEnds(odd.row(3, 3, 2, odd.integer(0, 9, 1), 4, odd.integer(0, 9, 1)), Outcome.INFEASIBLE);
  }

  @Test
  void keepsItsBoundTrueAtALooseGapAndAfterAnyHint() {
    assumeTakes(Feature.INTEGERS);
    try (SolverSession session = open(Control.NONE)) {
      for (int seed = 0; seed < 20; seed++) {
        KnownProgram known = KnownProgram.knapsack(seed, 14);
        double[] hint = new double[14];
        Arrays.fill(hint, new double[] {0, 1, 0.5, Double.NaN}[seed % 4]);
        Solution solution = session.solve(known.program(), new Goal(0.2, GOAL.timeLimit(), hint));
        assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(known.optimum()).isBetween(solution.bound() - 1e-6, solution.objective() + 1e-6);
        assertThat(Solution.gap(solution.objective(), solution.bound())).isLessThan(0.2 + 1e-9);
      }
    }
  }

  @Test
  void followsChangesWithinASession() {
    Program first = dispatch(120).program();
    try (SolverSession session = open(Control.NONE)) {
      assertOptimal(session.solve(first, GOAL), 21);
      assertOptimal(
          session.solve(first.withCosts(new double[] {0.5, 0.3}, new double[2]), GOAL), 45);
      assertOptimal(
          session.solve(first.withBounds(new double[2], new double[] {50, 100}), GOAL), 31);
      assertOptimal(session.solve(dispatch(120).row(30, INF, 1, 1).program(), GOAL), 23);
      assertOptimal(session.solve(dispatch(120).row(15, INF, 0.25, 1).program(), GOAL), 29);
      assertThat(session.solve(dispatch(500).program(), GOAL).outcome())
          .isEqualTo(Outcome.INFEASIBLE);
      assertOptimal(session.solve(dispatch(50).offset(0).program(), GOAL), 5);
      assertOptimal(session.solve(first, GOAL), 21);
    }
    assertThat(first).usingRecursiveComparison().isEqualTo(dispatch(120).program());
  }

  @Test
  void runsSessionsSideBySide() {
    List<Double> errors =
        IntStream.range(0, 32)
            .parallel()
            .mapToObj(seed -> KnownProgram.convex(seed, 40, false, false))
            .map(known -> Math.abs(solve(known.program()).objective() - known.optimum()))
            .toList();
    assertThat(errors).allMatch(error -> error < 1e-3);
  }

  @Test
  void stopsWhenCancelled() {
    Control cancelled = cancelledAfter(0);
    try (SolverSession session = open(cancelled)) {
      Program program = KnownProgram.convex(1, 200, false, false).program();
      assertThat(session.solve(program, GOAL).outcome()).isEqualTo(Outcome.CANCELLED);
    }
  }

  @Test
  void stopsASearchWhenCancelled() {
    assumeTakes(Feature.INTEGERS);
    try (SolverSession session = open(cancelledAfter(50))) {
      Goal endless = new Goal(0, Duration.ofDays(1));
      Solution solution = session.solve(KnownProgram.marketSplit(7).program(), endless);
      assertThat(solution.outcome()).isEqualTo(Outcome.CANCELLED);
    }
  }

  @Test
  void settlesForTheBestAnswerAtTheTimeLimitAndGoesOnAfterwards() {
    assumeTakes(Feature.INTEGERS);
    try (SolverSession session = open(Control.NONE)) {
      Program hard = KnownProgram.marketSplit(7).program();
      Solution solution = session.solve(hard, new Goal(0, Duration.ofSeconds(2)));
      assertThat(solution.outcome()).isEqualTo(Outcome.FEASIBLE);
      assertThat(solution.objective()).isCloseTo(hard.objectiveAt(solution.values()), within(1e-6));
      assertThat(solution.bound()).isLessThan(1e-6);
      assertOptimal(session.solve(dispatch(120).program(), new Goal(0, Duration.ofSeconds(2))), 21);
    }
  }

  @Test
  void provesNothingWithoutTime() {
    try (SolverSession session = open(Control.NONE)) {
      Program program = KnownProgram.convex(1, 200, false, false).program();
      Solution solution = session.solve(program, new Goal(0, Duration.ZERO));
      assertThat(solution.outcome()).isEqualTo(Outcome.TIME_LIMIT);
    }
  }

  @Test
  void printsNothing() {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (PrintStream capture = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
      System.setOut(capture);
      System.setErr(capture);
      solve(dispatch(120).program());
      solve(dispatch(500).program());
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
  }

  private static Control cancelledAfter(int polls) {
    AtomicInteger asked = new AtomicInteger();
    return new Control() {
      @Override
      public boolean cancelled() {
        return asked.incrementAndGet() > polls;
      }
    };
  }

  private void assumeTakes(Feature feature) {
    assumeTrue(solver().takes(Set.of(feature)), "The solver does not take " + feature);
  }

  private SolverSession open(Control control) {
    Settings defaults = Settings.of(Map.of()).withDefaults(solver().describe().settings(), 1);
    return solver().open(defaults, control);
  }

  private Solution solve(Program program) {
    try (SolverSession session = open(Control.NONE)) {
      Solution solution = session.solve(program, GOAL);
      if (solution.hasValues()) {
        assertThat(solution.objective())
            .isCloseTo(program.objectiveAt(solution.values()), within(1e-6));
      }
      return solution;
    }
  }

  private void assertEnds(Draft draft, Outcome outcome) {
    assertThat(solve(draft.program()).outcome()).isEqualTo(outcome);
  }

  private static void assertOptimal(Solution solution, double optimum) {
    double tolerance = 2e-6 * Math.max(1, Math.abs(optimum));
    assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(optimum, within(tolerance));
    assertThat(solution.bound()).isCloseTo(optimum, within(tolerance));
  }
}
