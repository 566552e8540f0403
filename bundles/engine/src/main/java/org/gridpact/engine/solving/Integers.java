package org.gridpact.engine.solving;

import java.util.Map;
import org.gridpact.api.Control;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.support.program.Feasibility;

/**
 * Solves programs that may have integers. Squares and cones go by outer approximation: a linear
 * master proves the bound and proposes integers, and the convex program with those fixed gives the
 * answer, its duals and the next cuts.
 */
final class Integers implements AutoCloseable {
  /** The share of the time that a search may take; the rest is for solving with integers fixed. */
  private static final double SEARCH_TIME = 0.9;

  private static final int MOST_TANGENTS = 24;

  private final Convex convex;
  private final Direct search;
  private final Control control;

  Integers(Solvers solvers, Convex convex, Control control) {
    this.convex = convex;
    this.search = new Direct(solvers);
    this.control = control;
  }

  Solution solve(Program program, Budget budget, double[] hint) {
    if (!Programs.hasIntegers(program)) {
      return convex.solve(program, budget);
    }
    if (Programs.isLinear(program) || search.takes(program)) {
      Solution found = search(program, budget.share(0.98, SEARCH_TIME), hint);
      if (found.hasValues()) {
        return Answers.withBound(completed(program, found, budget), found.bound());
      }
      if (found.outcome() != Outcome.FAILED || Programs.isLinear(program)) {
        return found;
      }
    }
    return approximate(program, budget, hint);
  }

  private Solution search(Program program, Budget budget, double[] hint) {
    if (!search.takes(program)) {
      throw new NoPlanException(
          NoPlanException.Reason.FAILED,
          "This case needs on/off decisions, and no installed solver takes integers."
              + " Install org.gridpact.solver.highs or org.gridpact.solver.ojalgo.");
    }
    return search.solve(program, budget, hint);
  }

  private Solution approximate(Program program, Budget budget, double[] hint) {
    Solution relaxed = convex.solve(Programs.continuous(program), budget);
    if (!relaxed.hasValues()) {
      return relaxed;
    }
    double bound = relaxed.bound();
    Tangents tangents = new Tangents(program);
    double error = Math.max(budget.gap(), Budget.SLIVER) * Budget.scale(relaxed.objective());
    tangents.spread(program, error / 2, MOST_TANGENTS);
    tangents.touch(relaxed.values(), 1);
    Solution best = Answers.FAILED;
    double[] start = hint.length == relaxed.values().length ? tangents.lifted(hint) : new double[0];
    for (int round = 1; ; round++) {
      Solution outer = search(tangents.master(program), budget.share(0.5, SEARCH_TIME), start);
      if (!outer.hasValues()) {
        return best.hasValues() ? Answers.withBound(best, bound) : outer;
      }
      bound = Math.max(bound, outer.bound());
      Solution answer = completed(program, Answers.within(program, outer), budget);
      boolean improved = answer.objective() < best.objective() - error / 1000;
      best = Answers.better(best, answer);
      if (budget.closes(best, bound) || outer.outcome() != Outcome.OPTIMAL) {
        return best.hasValues() ? Answers.withBound(best, bound) : budget.deadline().stopped();
      }
      if (tangents.separate(program, outer.values(), error / 100) == 0 && !improved) {
        return Answers.withBound(best, bound);
      }
      if (answer.hasValues()) {
        tangents.touch(answer.values(), 1);
        start = tangents.lifted(best.values());
        double gap = Solution.gap(best.objective(), bound);
        control.progress("solving", Map.of("round", (double) round, "gap", gap));
      }
    }
  }

  /** The best answer with the integers of a proposal; the proposal itself if time runs out. */
  private Solution completed(Program program, Solution proposal, Budget budget) {
    Program fixed = Programs.fixed(program, proposal.values());
    Solution answer = convex.solve(fixed, budget);
    if (answer.hasValues()) {
      return answer;
    }
    double[] whole = Feasibility.clipped(fixed, proposal.values());
    return Feasibility.holds(program, whole)
        ? Answers.withValues(proposal, program, whole)
        : Answers.FAILED;
  }

  @Override
  public void close() {
    search.close();
  }
}
