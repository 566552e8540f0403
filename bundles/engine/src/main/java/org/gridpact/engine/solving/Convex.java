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
  private static final int USUAL_ROUNDS = 10;

  /** A solver that takes a program in less time than this is not weighed against cuts. */
  private static final double QUICK_SECONDS = 0.1;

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

  /** An answer with a bound. Where a solver leaves its answer unproven, cuts go on from there. */
  Solution solve(Program program, Budget budget) {
    Solution answer = any(program, budget);
    if (!answer.hasValues()
        || budget.closes(answer, answer.bound())
        || Programs.isLinear(program)) {
      return answer;
    }
    last = answer.values();
    kept = null;
    return byCuts(program, budget.share(1, 0.5), answer);
  }

  /** The best answer that comes easily, whatever its bound. */
  Solution any(Program program, Budget budget) {
    if (Programs.isLinear(program)) {
      return directly(program, budget);
    }
    double seconds = solvers.seconds(program);
    boolean slower =
        seconds > QUICK_SECONDS
            && seconds > USUAL_ROUNDS * solvers.seconds(Programs.linearPart(program));
    Solution answer = slower ? Answers.FAILED : directly(program, budget);
    return answer.outcome() == Outcome.FAILED ? byCuts(program, budget, answer) : answer;
  }

  void prefer(Solvers.Named solver, Program program) {
    direct.prefer(solver, program);
  }

  /** Whether the program goes to an interior-point method. */
  boolean isInterior(Program program) {
    return direct.isInterior(program);
  }

  Optional<BarrierSession> barrier(Program program) {
    return direct.barrier(program);
  }

  private Solution byCuts(Program program, Budget budget, Solution known) {
    Tangents tangents = tangents(program);
    Solution best = known;
    double bound = known.bound();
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
          return known.hasValues() ? known : outer;
        }
        continue;
      }
      if (!outer.hasValues()) {
        return best.hasValues() ? Answers.withBound(best, bound) : outer;
      }
      bound = Math.max(bound, outer.bound());
      if (budget.closes(known, bound)) {
        return Answers.withBound(known, bound);
      }
      solvers.progress(Solution.gap(best.objective(), bound));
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
