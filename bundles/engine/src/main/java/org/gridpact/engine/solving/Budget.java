package org.gridpact.engine.solving;

import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Solution;
import org.gridpact.support.program.Deadline;

/** What one stage of a solve has to reach, and by when. */
record Budget(double gap, Deadline deadline) {
  /** No gap below this can be told from rounding. */
  static final double SLIVER = 1e-6;

  private static final double[] NO_HINT = {};

  Goal goal(double[] hint) {
    return new Goal(gap, deadline.left(), hint);
  }

  Goal goal() {
    return goal(NO_HINT);
  }

  /** A part of the gap and of the time left, so that later stages have the rest. */
  Budget share(double ofGap, double ofTime) {
    return new Budget(gap * ofGap, deadline.share(ofTime));
  }

  /** Whether an answer is close enough to a bound to count as optimal. */
  boolean closes(Solution answer, double bound) {
    return answer.hasValues() && Solution.gap(answer.objective(), bound) <= Math.max(gap, SLIVER);
  }

  boolean spent() {
    return deadline.passed();
  }

  /** The size against which gaps of this cost are measured. */
  static double scale(double objective) {
    return Math.max(1, Math.abs(objective));
  }
}
