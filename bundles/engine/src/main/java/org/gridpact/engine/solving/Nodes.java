package org.gridpact.engine.solving;

import java.util.stream.IntStream;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.support.program.BranchAndBound;
import org.gridpact.support.program.Feasibility;

/**
 * Solves a program's relaxation within the bounds of a branch.
 *
 * <p>An interior-point method starts afresh when bounds change, but goes on from its last answer
 * when only costs do. So on a large program a branch is first tried as a price on leaving it. That
 * is a Lagrangian relaxation, whose bound holds for the branch whatever the price.
 */
final class Nodes implements BranchAndBound.Relaxation {
  /** The price on leaving a branch, in allowed gaps. A higher one would spoil the warm start. */
  private static final double PRICE = 20;

  private static final double STAYED = 1e-6;
  private static final int MOST_MISSES = 2;

  private final Program continuous;
  private final Perspective perspective;
  private final Convex convex;
  private final Budget budget;
  private double price;
  private int misses;

  Nodes(Program program, Convex convex, Budget budget) {
    this.continuous = Programs.continuous(program);
    this.perspective = new Perspective(program);
    this.convex = convex;
    this.budget = budget;
  }

  /** Tries prices before bounds from now on. */
  void usePrices(Solution root) {
    price = PRICE * Math.max(1e-5, budget.gap()) * Budget.scale(root.objective());
  }

  @Override
  public Solution solve(double[] lower, double[] upper, double cutoff) {
    Program node = continuous.withBounds(lower, upper);
    if (price > 0 && misses < MOST_MISSES) {
      Solution answer = byPrices(node);
      if (answer.hasValues() || answer.bound() >= cutoff) {
        return answer;
      }
      misses++;
    }
    Program lifted = perspective.of(node);
    Solution tight =
        lifted.equals(node)
            ? Answers.FAILED
            : Answers.within(node, convex.directly(lifted, budget));
    return tight.outcome() == Outcome.FAILED ? convex.solve(node, budget) : tight;
  }

  private Solution byPrices(Program node) {
    Program.Columns free = continuous.columns();
    Program.Columns held = node.columns();
    double[] cost = free.cost().clone();
    double offset = continuous.offset();
    for (int j = 0; j < cost.length; j++) {
      boolean raised = held.lower()[j] > free.lower()[j];
      if (raised || held.upper()[j] < free.upper()[j]) {
        // Within the branch this term is never above zero, so the bound stays a bound.
        cost[j] += raised ? -price : price;
        offset += raised ? price * held.lower()[j] : -price * held.upper()[j];
      }
    }
    Program.Columns priced = continuous.withCosts(cost, free.square()).columns();
    Solution answer =
        convex.directly(
            new Program(
                priced, continuous.rows(), continuous.cones(), continuous.exclusive(), offset),
            budget);
    if (!answer.hasValues()) {
      return answer;
    }
    double[] values = Feasibility.clipped(node, answer.values());
    boolean stayed =
        IntStream.range(0, cost.length)
            .allMatch(j -> Math.abs(values[j] - answer.values()[j]) <= STAYED);
    if (stayed && Feasibility.holds(node, values)) {
      return Answers.withValues(answer, node, values);
    }
    return Answers.withBound(Answers.FAILED, answer.bound());
  }
}
