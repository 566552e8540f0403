package org.gridpact.engine.solving;

import java.util.List;
import java.util.Optional;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.support.program.BranchAndBound;
import org.gridpact.support.program.Feasibility;
import org.jspecify.annotations.Nullable;

/**
 * Solves programs that may have integers. Where a convex solver is much faster than the integer
 * solver, rounding and a few branches come first, since schedules have tight relaxations. Squares
 * and cones then go by outer approximation: a linear master proves the bound and proposes integers,
 * and the convex program with those fixed gives the answer, its duals and the next cuts.
 */
final class Integers implements AutoCloseable {
  /** The share of the time that a search may take; the rest is for solving with integers fixed. */
  private static final double SEARCH_TIME = 0.9;

  private static final int MOST_TANGENTS = 24;

  /** The most convex solves that are tried before the integer solver is called. */
  private static final int MOST_TRIES = 120;

  /** A gap of more than this many times the goal will not be closed by a few branches. */
  private static final double HOPELESS = 50;

  /** A relaxation that takes longer than this is worth a warm start. */
  private static final double LARGE_SECONDS = 0.03;

  /** What a branch costs a simplex method that has the last one's basis, beside a cold solve. */
  private static final double WARM_SHARE = 0.2;

  private final Solvers solvers;
  private final Convex convex;
  private final Direct search;

  private @Nullable Program rooted;
  private Solution lastRoot = Answers.FAILED;

  Integers(Solvers solvers, Convex convex) {
    this.solvers = solvers;
    this.convex = convex;
    this.search = new Direct(solvers);
  }

  Solution solve(Program program, Budget budget, double[] hint) {
    if (!Programs.hasIntegers(program)) {
      return root(program, budget);
    }
    int tries = tries(program);
    if (tries == 0 && search.takes(program)) {
      Solution found = directly(program, budget, hint);
      if (found.outcome() != Outcome.FAILED || Programs.isLinear(program)) {
        return found;
      }
    }
    Solution root = root(program, budget);
    if (!root.hasValues()) {
      return root;
    }
    Solution best = tries == 0 ? Answers.FAILED : branch(program, root, tries, budget, hint);
    double bound = Math.max(root.bound(), best.bound());
    if (best.outcome() == Outcome.INFEASIBLE || budget.closes(best, bound)) {
      return best;
    }
    if (tries == Integer.MAX_VALUE || budget.spent()) {
      return best.hasValues() || !budget.spent() ? best : budget.deadline().stopped();
    }
    double[] start = best.hasValues() ? best.values() : hint;
    Solution found =
        tries > 0 && search.takes(program)
            ? directly(program, budget, start)
            : approximate(program, root, best, budget, start);
    best = Answers.better(found, best);
    return best.hasValues() ? Answers.withBound(best, Math.max(bound, found.bound())) : best;
  }

  /** The answer with integers relaxed. Several stages look at it, so it is kept until forgotten. */
  @SuppressWarnings("ReferenceEquality")
  Solution root(Program program, Budget budget) {
    if (program != rooted) {
      if (Programs.hasIntegers(program)) {
        simplexFor(program).ifPresent(simplex -> convex.prefer(simplex, program));
      }
      lastRoot =
          Programs.hasIntegers(program)
              ? new Nodes(program, convex, budget)
                  .solve(
                      program.columns().lower(),
                      program.columns().upper(),
                      Double.POSITIVE_INFINITY)
              : convex.solve(program, budget);
      rooted = program;
    }
    return lastRoot;
  }

  void forgetRoot() {
    rooted = null;
  }

  /** How many convex solves to try first: those that fit in half the integer solver's time. */
  private int tries(Program program) {
    Program continuous = Programs.continuous(program);
    Program linear = Programs.linearPart(program);
    List<Solvers.Named> searchers = solvers.ranked(linear);
    if (searchers.isEmpty()) {
      return Integer.MAX_VALUE;
    }
    List<Solvers.Named> relaxers = solvers.ranked(continuous);
    // A solver that was chosen by name, or is the only one, does its own search.
    if (relaxers.isEmpty() || (relaxers.size() == 1 && relaxers.equals(searchers))) {
      return 0;
    }
    double each =
        simplexFor(program)
            .map(simplex -> warmSeconds(simplex, continuous))
            .orElseGet(() -> solvers.seconds(continuous));
    double ratio = solvers.seconds(linear) / each;
    return Programs.isLinear(program) ? (int) Math.min(MOST_TRIES, ratio / 2) : MOST_TRIES;
  }

  /** The integer solver, if its warm simplex method is the fastest for a series of relaxations. */
  private Optional<Solvers.Named> simplexFor(Program program) {
    Program continuous = Programs.continuous(program);
    return solvers.ranked(program).stream()
        .findFirst()
        .filter(
            named ->
                warmSeconds(named, continuous)
                    <= Math.min(LARGE_SECONDS, solvers.seconds(continuous)));
  }

  private static double warmSeconds(Solvers.Named simplex, Program continuous) {
    return WARM_SHARE * simplex.solver().estimateSeconds(continuous);
  }

  private Solution branch(Program program, Solution root, int tries, Budget budget, double[] hint) {
    Nodes nodes = new Nodes(program, convex, budget);
    Program continuous = Programs.continuous(program);
    if (Programs.isLinear(program)
        && solvers.seconds(continuous) > LARGE_SECONDS
        && convex.isInterior(continuous)) {
      nodes.usePrices(root);
    }
    boolean alone = tries == Integer.MAX_VALUE;
    Budget share = budget.share(1, alone ? 1 : 0.4);
    double hopeless = HOPELESS * Math.max(budget.gap(), Budget.SLIVER);
    return new BranchAndBound(program, Math.max(budget.gap(), Budget.SLIVER), nodes)
        .search(
            root,
            hint,
            (solves, gap) -> {
              solvers.progress(gap);
              return share.spent() || (!alone && solves >= (gap > hopeless ? tries / 4 : tries));
            });
  }

  private Solution directly(Program program, Budget budget, double[] hint) {
    Solution found = search.solve(program, budget.share(0.98, SEARCH_TIME), hint);
    return found.hasValues()
        ? Answers.withBound(completed(program, found, budget), found.bound())
        : found;
  }

  private Solution approximate(
      Program program, Solution root, Solution known, Budget budget, double[] hint) {
    double bound = root.bound();
    Tangents tangents = new Tangents(program);
    double error = Math.max(budget.gap(), Budget.SLIVER) * Budget.scale(root.objective());
    tangents.spread(program, error / 2, MOST_TANGENTS);
    tangents.touch(root.values());
    Solution best = known;
    if (known.hasValues()) {
      tangents.touch(known.values());
    }
    double[] start = hint.length == root.values().length ? tangents.lifted(hint) : new double[0];
    while (true) {
      Solution outer =
          search.solve(tangents.master(program), budget.share(0.5, SEARCH_TIME), start);
      if (!outer.hasValues()) {
        // The root's cuts bound the master, unless the root was solved too coarsely.
        Solution ending = outer.outcome() == Outcome.UNBOUNDED ? Answers.FAILED : outer;
        return best.hasValues() ? Answers.withBound(best, bound) : ending;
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
        tangents.touch(answer.values());
        start = tangents.lifted(best.values());
        solvers.progress(Solution.gap(best.objective(), bound));
      }
    }
  }

  /** The best answer with the integers of a proposal; the proposal itself if time runs out. */
  private Solution completed(Program program, Solution proposal, Budget budget) {
    Program fixed = Programs.fixed(program, proposal.values());
    Solution answer = convex.any(fixed, budget);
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
