package org.gridpact.solver.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gridpact.testkit.programs.Draft.INF;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.gridpact.api.Control;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.testkit.programs.Draft;
import org.gridpact.testkit.programs.KnownProgram;
import org.junit.jupiter.api.Test;

class ConicSessionTest {
  private static final Goal GOAL = new Goal(1e-7, Duration.ofSeconds(60));

  private static Solution solve(Draft draft) {
    return new ConicSession(Control.NONE).solve(draft.program(), GOAL);
  }

  /** A cone over a, b and one leg, each given as lower bound, upper bound and cost. */
  private static Draft cone(double... columns) {
    Draft draft = new Draft();
    for (int k = 0; k < columns.length; k += 3) {
      draft.column(columns[k], columns[k + 1], columns[k + 2]);
    }
    return draft.cone(0, 0, 1, 2);
  }

  @Test
  void solvesConesWithFixedMembers() {
    assertOptimum(cone(-INF, INF, 1, 2, 2, 0, 3, 3, 0), 4.5);
    assertOptimum(cone(0, 0, 0, -INF, INF, 1, -INF, INF, 1), 0);
    assertOptimum(cone(-5, 5, 1, -5, 5, 1, 0, 0, 0), 0);
    assertOptimum(cone(4, 4, 1, 1, 1, 0, 2, 2, 0), 4);
    assertOptimum(cone(4, 4, 0, 9, 9, 0, -INF, INF, 1), -6);
  }

  @Test
  void refutesConesThatTheBoundsCannotMeet() {
    for (Draft draft :
        List.of(
            cone(0, 1, 1, 0, 1, 1, 1.01, 5, 0),
            cone(4, 4, 0, 1, 1, 0, 3, 3, 0),
            cone(-2, -1, 0, -2, -1, 0, 0, 1, 0),
            cone(0, 0, 0, 0, 1, 0, 1, 2, 0))) {
      assertThat(solve(draft).outcome()).isEqualTo(Outcome.INFEASIBLE);
    }
  }

  @Test
  void findsNoRayWhereASquareOrAConeBends() {
    Draft square = new Draft();
    assertOptimum(square.square(square.column(-INF, INF, -2), 1e-6), -1e6);
    assertOptimum(cone(0, INF, 1e-4, 1, 1, 0, -INF, INF, -2), -1e4);
  }

  /** Both units must run flat out, so the row is dropped and any price from 0.3 up is right. */
  @Test
  void pricesARowThatForcesItsColumns() {
    Draft draft = new Draft();
    draft.row(200, INF, 1, draft.column(0, 100, 0.1), 1, draft.column(0, 100, 0.3));
    Solution solution = solve(draft);
    assertThat(solution.values()).containsExactly(100, 100);
    assertThat(solution.rowDuals()).containsExactly(new double[] {0.3}, within(1e-12));
  }

  /** A penalty puts a tiny price on most columns. It must not set the scale of the duals. */
  @Test
  void staysQuickAmongManyTinyCosts() {
    Draft draft = new Draft();
    int periods = 24;
    for (int t = 0; t < periods; t++) {
      int supply = draft.column(0, 10, 1 + t);
      int flow = draft.column(-INF, INF, 1e-9);
      int loss = draft.column(0, INF, 1e-9);
      draft.cone(0, loss, draft.column(0.9, 1, 1e-9), flow);
      draft.row(0, 0, 1, supply, -1, flow).row(0.9, 0.9, 1, flow, -0.1, loss);
    }
    assertOptimum(draft, periods * (periods + 1) / 2.0);
    assertThat(solve(draft).iterations()).isLessThan(20);
  }

  private static void assertOptimum(Draft draft, double optimum) {
    Solution solution = solve(draft);
    assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(optimum, within(1e-7 * (1 + Math.abs(optimum))));
  }

  @Test
  void namesWhatItDoesNotTake() {
    Draft integer = new Draft();
    integer.integer(0, 1, 1);
    assertThatThrownBy(() -> solve(integer)).hasMessageContaining("Column 0 is an integer");
    assertThatThrownBy(() -> solve(cone(0, 1, 0, 0, 1, Double.NaN, 0, 1, 0)))
        .hasMessageContaining("Column 1 costs NaN");
    assertThatThrownBy(() -> solve(cone(0, 1, 0, 0, 1, 0, 0, 1, 0).row(0, 1, INF, 2)))
        .hasMessageContaining("Row 0 has the factor Infinity");
  }

  @Test
  void goesOnAfterBeingCancelledAtAnyPoint() {
    KnownProgram known = KnownProgram.convex(5, 80, true, true);
    int[] pollsLeft = new int[1];
    Control control =
        new Control() {
          @Override
          public boolean cancelled() {
            return pollsLeft[0]-- == 0;
          }
        };
    for (int polls = 0; polls < 10; polls++) {
      pollsLeft[0] = polls;
      ConicSession session = new ConicSession(control);
      assertThat(session.solve(known.program(), GOAL).outcome()).isEqualTo(Outcome.CANCELLED);
      assertThat(session.solve(known.program(), GOAL).objective())
          .isCloseTo(known.optimum(), within(1e-6));
    }
  }

  @Test
  void allocatesLittleButItsAnswerWhenOnlyCostsChange() {
    Program program = KnownProgram.convex(2, 800, true, true).program();
    double[] square = Arrays.stream(program.columns().square()).map(q -> q + 1).toArray();
    Program changed = program.withCosts(program.columns().cost(), square);
    ConicSession session = new ConicSession(Control.NONE);
    session.solve(changed, GOAL);
    session.solve(program, GOAL);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    Solution solution = session.solve(changed, GOAL);
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(solution.iterations()).isGreaterThan(4);
    assertThat(bytes).isLessThan(8L * (2 * square.length + program.rows().count()) + 4000);
  }
}
