package org.gridpact.engine.solving;

import java.util.Optional;
import org.gridpact.api.program.BarrierSession;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.support.program.Feasibility;
import org.jspecify.annotations.Nullable;

/** Solves programs without integers: directly where a solver can, or else by rounds of cuts. */
final class Convex implements AutoCloseable {
  private static final int MOST_ROUNDS = 200;

  /** The share of the cost that tangents may be short by: what an interior-point method reaches. */
  private static final double ACCURACY = 1e-9;

  /** An answer that still gains from leaving a box of this radius is taken to be unbounded. */
  private static final double WIDEST = 1e8;

  /** Rounds that take longer than this stop well within the gap, rather than at full accuracy. */
  private static final double SLOW_SECONDS = 0.4;

  private final Solvers solvers;
  private final Direct direct;
  private final Direct linear;
  private @Nullable Tangents kept;
  private double[] last = {};

  Convex(Solvers solvers) {
    this.solvers = solvers;
    direct = new Direct(solvers);
    linear = new Direct(solvers);
  }

  /** Fails unless a solver takes the program as it is. */
  Solution directly(Program program, Budget budget) {
    return direct.solve(program, budget);
  }

  Solution solve(Program program, Budget budget) {
    Solution answer = directly(program, budget);
    if (answer.outcome() != Outcome.FAILED || Programs.isLinear(program)) {
      return answer;
    }
    return byCuts(program, budget);
  }

  Optional<BarrierSession> barrier(Program program) {
    return direct.barrier(program);
  }

  private Solution byCuts(Program program, Budget budget) {
    Tangents tangents = tangents(program);
    Solution best = Answers.FAILED;
    double bound = Double.NEGATIVE_INFINITY;
    double radius = 100;
    for (int round = 0; round < MOST_ROUNDS && radius <= WIDEST; round++) {
      Program master = tangents.master(program);
      Solution outer = linear.solve(master, budget);
      if (outer.outcome() == Outcome.UNBOUNDED) {
        // Cuts are missing, or the program is unbounded: look for them at ever greater distances.
        outer = linear.solve(boxed(master, program.columns().count(), radius), budget);
        if (outer.hasValues()) {
          radius *= tangents.separate(program, outer.values(), 0) == 0 || round % 4 == 3 ? 10 : 1;
        } else if (outer.outcome() == Outcome.INFEASIBLE) {
          radius *= 10;
        } else {
          return outer;
        }
        continue;
      }
      if (!outer.hasValues()) {
        return best.hasValues() ? Answers.withBound(best, bound) : outer;
      }
      bound = Math.max(bound, outer.bound());
      Solution answer = Answers.within(program, outer);
      // The last answer is kept rather than the cheapest, since it breaks the cones least.
      best = Feasibility.holds(program, answer.values()) ? answer : best;
      last = answer.values();
      if (Slack.tight(program, best)
          && Solution.gap(best.objective(), bound) <= budget.gap() / 20
          && solvers.seconds(master) > SLOW_SECONDS) {
        break;
      }
      double tolerance = ACCURACY * Budget.scale(answer.objective());
      if (tangents.separate(program, outer.values(), tolerance) == 0) {
        break;
      }
    }
    if (radius > WIDEST) {
      return Solution.none(Outcome.UNBOUNDED);
    }
    return best.hasValues() ? Answers.withBound(best, bound) : best;
  }

  private Tangents tangents(Program program) {
    if (kept == null || !kept.suits(program)) {
      kept = new Tangents(program);
      kept.spread(program, ACCURACY, 5);
      if (last.length == program.columns().count()) {
        kept.touch(last);
      }
    }
    return kept;
  }

  private static Program boxed(Program master, int columns, double radius) {
    double[] lower = master.columns().lower().clone();
    double[] upper = master.columns().upper().clone();
    for (int j = 0; j < columns; j++) {
      lower[j] = Double.isInfinite(lower[j]) ? -radius : lower[j];
      upper[j] = Double.isInfinite(upper[j]) ? radius : upper[j];
    }
    return master.withBounds(lower, upper);
  }

  @Override
  public void close() {
    direct.close();
    linear.close();
  }
}
