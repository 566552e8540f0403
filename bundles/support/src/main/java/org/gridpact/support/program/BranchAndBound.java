package org.gridpact.support.program;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A plain search over any solver of relaxations: it plunges from the open node with the least
 * bound, branches by pseudo-costs, and rounds now and then. A node that cannot be solved keeps its
 * parent's bound, so the gap stays true. Every answer is solved with its integers fixed.
 */
public final class BranchAndBound {
  private static final double WHOLE = 1e-4;
  private static final int NODES_BETWEEN_ROUNDINGS = 8;

  /** If rounding up leaves more than this many times the gap, the nearer side is tried too. */
  private static final double FAR = 10;

  /** Beyond this many open nodes the search settles for what it has, to bound its memory. */
  private static final int MOST_OPEN = 300_000;

  /** Solves the program within other bounds and without its integers; answers are checked. */
  @FunctionalInterface
  public interface Relaxation {
    /** Once the bound is known to reach {@code cutoff}, it is all that the answer needs to hold. */
    Solution solve(double[] lower, double[] upper, double cutoff);
  }

  /** Says when to settle for the best so far. */
  @FunctionalInterface
  public interface Stop {
    /** The gap is infinite until there is an answer. */
    boolean now(int solves, double gap);
  }

  /** The parent's bounds with one tightened, {@code distance} away from the parent's answer. */
  private record Node(
      @Nullable Node parent, int column, boolean up, double limit, double distance, double bound) {}

  private final Program.Columns columns;
  private final double gap;
  private final Relaxation relaxation;
  private final int[] integers;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final Set<Integer> rounded = new HashSet<>();
  private final PseudoCosts pseudoCosts;
  private Solution best = Solution.none(Outcome.FAILED);
  private int solves;
  private int nextRounding;

  /** The least bound of the nodes that were left without branching. */
  private double leftBound = Double.POSITIVE_INFINITY;

  public BranchAndBound(Program program, double gap, Relaxation relaxation) {
    this.columns = program.columns();
    this.gap = Math.max(gap, 1e-7);
    this.relaxation = relaxation;
    integers = IntStream.range(0, columns.count()).filter(j -> columns.integer()[j]).toArray();
    pseudoCosts = new PseudoCosts(columns.count());
  }

  /**
   * Searches from the answer to the root's relaxation. Without values, the outcome is {@code
   * INFEASIBLE} if that is proven and {@code FAILED} otherwise.
   */
  public Solution search(Solution root, double[] hint, Stop stop) {
    if (hint.length == columns.count()) {
      complete(hint, 0.5);
    }
    Node next = branch(null, root, root.bound());
    while ((next != null || !open.isEmpty()) && open.size() < MOST_OPEN) {
      double left =
          best.hasValues() ? Solution.gap(best.objective(), bound(next)) : Double.POSITIVE_INFINITY;
      if (left <= gap || stop.now(solves, left)) {
        break;
      }
      next = visit(next != null ? next : open.remove());
    }
    double bound = bound(next);
    if (!best.hasValues()) {
      return Solution.none(bound == Double.POSITIVE_INFINITY ? Outcome.INFEASIBLE : Outcome.FAILED);
    }
    return new Solution(
        closed(bound) ? Outcome.OPTIMAL : Outcome.FEASIBLE,
        best.values(),
        best.objective(),
        Math.min(bound, best.objective()),
        best.rowDuals(),
        best.columnDuals(),
        solves);
  }

  private double bound(@Nullable Node next) {
    double bound = next == null ? leftBound : Math.min(leftBound, next.bound());
    return open.isEmpty() ? bound : Math.min(bound, open.element().bound());
  }

  /** Solves a node, and gives the child to go on with. */
  private @Nullable Node visit(Node node) {
    Solution answer = closed(node.bound()) ? Solution.none(Outcome.FAILED) : solve(node);
    if (answer.outcome() == Outcome.INFEASIBLE) {
      return null;
    }
    if (!answer.hasValues()) {
      leftBound = Math.min(leftBound, Math.max(node.bound(), answer.bound()));
      return null;
    }
    double bound = Math.max(node.bound(), answer.bound());
    pseudoCosts.observe(node.column(), node.up(), (bound - node.bound()) / node.distance());
    return branch(node, answer, bound);
  }

  private @Nullable Node branch(@Nullable Node node, Solution answer, double bound) {
    double[] values = answer.values();
    int chosen = mostTelling(values, WHOLE);
    if (!closed(bound) && (chosen < 0 || solves >= nextRounding)) {
      // Up is the safe side: a unit that runs at all is on.
      complete(values, chosen < 0 ? 0.5 : WHOLE);
      if (!best.hasValues() || Solution.gap(best.objective(), bound) > FAR * gap) {
        complete(values, 0.4);
      }
      nextRounding = solves + NODES_BETWEEN_ROUNDINGS + solves / 4;
    }
    // A value that is all but whole can still carry a large factor, and so a part of the gap.
    chosen = chosen < 0 ? mostTelling(values, 1e-9) : chosen;
    if (chosen < 0 || closed(bound)) {
      leftBound = Math.min(leftBound, bound);
      return null;
    }
    double below = Math.floor(values[chosen]);
    double fraction = values[chosen] - below;
    Node down = new Node(node, chosen, false, below, fraction, bound);
    Node up = new Node(node, chosen, true, below + 1, 1 - fraction, bound);
    open.add(fraction < 0.5 ? up : down);
    return fraction < 0.5 ? down : up;
  }

  /** The integer to branch on; −1 if all are within the tolerance of a whole value. */
  private int mostTelling(double[] values, double tolerance) {
    int chosen = -1;
    double bestScore = -1;
    for (int j : integers) {
      double fraction = values[j] - Math.floor(values[j]);
      if (fraction > tolerance
          && fraction < 1 - tolerance
          && pseudoCosts.score(j, fraction) > bestScore) {
        bestScore = pseudoCosts.score(j, fraction);
        chosen = j;
      }
    }
    return chosen;
  }

  /** Tries the integers of a point, each rounded up if its fraction is above the threshold. */
  private void complete(double[] values, double threshold) {
    double[] lower = columns.lower().clone();
    double[] upper = columns.upper().clone();
    for (int j : integers) {
      double whole =
          Math.max(
                  Math.ceil(lower[j]),
                  Math.min(Math.floor(upper[j]), Math.ceil(values[j] - threshold)))
              + 0.0;
      if (!Double.isFinite(whole) || whole > upper[j]) {
        return;
      }
      lower[j] = whole;
      upper[j] = whole;
    }
    // Two choices with one hash cost an answer at worst: the bound does not rest on this.
    if (rounded.add(
        Arrays.toString(IntStream.of(integers).mapToLong(j -> (long) lower[j]).toArray())
            .hashCode())) {
      solves++;
      Solution answer = relaxation.solve(lower, upper, best.objective());
      best = answer.objective() < best.objective() ? answer : best;
    }
  }

  private Solution solve(Node node) {
    double[] lower = columns.lower().clone();
    double[] upper = columns.upper().clone();
    for (Node step = node; step != null; step = step.parent()) {
      int j = step.column();
      if (step.up()) {
        lower[j] = Math.max(lower[j], step.limit());
      } else {
        upper[j] = Math.min(upper[j], step.limit());
      }
    }
    solves++;
    boolean empty = lower[node.column()] > upper[node.column()];
    double cutoff =
        best.hasValues()
            ? best.objective() - 0.99 * gap * Math.max(1, Math.abs(best.objective()))
            : Double.POSITIVE_INFINITY;
    return empty ? Solution.none(Outcome.INFEASIBLE) : relaxation.solve(lower, upper, cutoff);
  }

  private boolean closed(double bound) {
    return best.hasValues() && Solution.gap(best.objective(), bound) <= gap;
  }
}
