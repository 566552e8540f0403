package org.gridpact.solver.ojalgo;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.support.program.Feasibility;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound: it plunges from the open node with the least bound, and branches by
 * pseudo-costs. ojAlgo's own search gives no bound, and drops any node that it fails to solve as if
 * it were infeasible. Here such a node keeps its parent's bound, so the gap stays true.
 */
final class Search {
  private static final double WHOLE = 1e-6;

  /** Beyond this many open nodes the search settles for what it has, to bound its memory. */
  private static final int MOST_OPEN = 300_000;

  /** The parent's bounds with one tightened, {@code distance} away from the parent's answer. */
  private record Node(
      @Nullable Node parent, int column, boolean up, double limit, double distance, double bound) {}

  private final Program program;
  private final Goal goal;
  private final Relaxation relaxation;
  private final int[] integers;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final PseudoCosts pseudoCosts;
  private Solution best = Solution.none(Outcome.FAILED);

  /** The least bound of the nodes that were left without branching. */
  private double leftBound = Double.POSITIVE_INFINITY;

  Search(Program program, Goal goal) {
    this.program = program;
    this.goal = goal;
    int n = program.columns().count();
    relaxation = new Relaxation(program);
    integers = IntStream.range(0, n).filter(j -> program.columns().integer()[j]).toArray();
    pseudoCosts = new PseudoCosts(n);
  }

  static boolean stopped() {
    return Thread.currentThread().isInterrupted();
  }

  Solution run() {
    Solution root = solve(null);
    if (!root.hasValues() || integers.length == 0) {
      return root.outcome() == Outcome.FAILED && stopped()
          ? Solution.none(Outcome.TIME_LIMIT)
          : root;
    }
    tryHint();
    int nodes = 0;
    Node next = branch(null, root, root.bound());
    for (; !stopped() && open.size() < MOST_OPEN; nodes++) {
      Node node = next != null ? next : open.poll();
      if (node == null) {
        break;
      }
      next = visit(node);
    }
    if (next != null) {
      open.add(next);
    }
    double bound = Math.min(leftBound, open.isEmpty() ? leftBound : open.element().bound());
    if (!best.hasValues()) {
      boolean exhausted = bound == Double.POSITIVE_INFINITY;
      return Solution.none(
          exhausted ? Outcome.INFEASIBLE : stopped() ? Outcome.TIME_LIMIT : Outcome.FAILED);
    }
    double[] none = {};
    Outcome outcome = closed(bound) ? Outcome.OPTIMAL : Outcome.FEASIBLE;
    return new Solution(
        outcome,
        best.values(),
        best.objective(),
        Math.min(bound, best.objective()),
        none,
        none,
        nodes);
  }

  private void tryHint() {
    if (goal.hint().length != program.columns().count()) {
      return;
    }
    double[] hint = Feasibility.clipped(program, goal.hint());
    double[] lower = program.columns().lower().clone();
    double[] upper = program.columns().upper().clone();
    for (int j : integers) {
      if (!Double.isFinite(hint[j])) {
        return;
      }
      lower[j] = Math.rint(hint[j]);
      upper[j] = lower[j];
    }
    offer(new Relaxation(program).solve(lower, upper));
  }

  /** Solves a node, and gives the child to go on with. */
  private @Nullable Node visit(Node node) {
    Solution answer = closed(node.bound()) ? Solution.none(Outcome.FAILED) : solve(node);
    if (answer.outcome() == Outcome.INFEASIBLE) {
      return null;
    }
    if (!answer.hasValues()) {
      leftBound = Math.min(leftBound, node.bound());
      return null;
    }
    double bound = Math.max(node.bound(), answer.bound());
    pseudoCosts.observe(node.column(), node.up(), (bound - node.bound()) / node.distance());
    return branch(node, answer, bound);
  }

  private @Nullable Node branch(@Nullable Node node, Solution answer, double bound) {
    int chosen = -1;
    double bestScore = -1;
    for (int j : integers) {
      double fraction = answer.values()[j] - Math.floor(answer.values()[j]);
      if (fraction > WHOLE && fraction < 1 - WHOLE && pseudoCosts.score(j, fraction) > bestScore) {
        bestScore = pseudoCosts.score(j, fraction);
        chosen = j;
      }
    }
    if (chosen < 0) {
      offer(answer);
    }
    if (chosen < 0 || closed(bound)) {
      leftBound = Math.min(leftBound, bound);
      return null;
    }
    double below = Math.floor(answer.values()[chosen]);
    double fraction = answer.values()[chosen] - below;
    Node down = new Node(node, chosen, false, below, fraction, bound);
    Node up = new Node(node, chosen, true, below + 1, 1 - fraction, bound);
    open.add(fraction < 0.5 ? up : down);
    return fraction < 0.5 ? down : up;
  }

  private Solution solve(@Nullable Node node) {
    double[] lower = program.columns().lower().clone();
    double[] upper = program.columns().upper().clone();
    for (Node step = node; step != null; step = step.parent()) {
      int j = step.column();
      if (step.up()) {
        lower[j] = Math.max(lower[j], step.limit());
      } else {
        upper[j] = Math.min(upper[j], step.limit());
      }
    }
    return relaxation.solve(lower, upper);
  }

  private void offer(Solution answer) {
    if (answer.objective() < best.objective() && Feasibility.holds(program, answer.values())) {
      best = answer;
    }
  }

  private boolean closed(double bound) {
    return best.hasValues() && Solution.gap(best.objective(), bound) <= Math.max(goal.gap(), 1e-7);
  }
}
