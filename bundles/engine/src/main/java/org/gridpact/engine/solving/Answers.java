package org.gridpact.engine.solving;

import java.util.Arrays;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;

/** Small changes to solutions. Between stages, only the bound says how good one is. */
final class Answers {
  static final Solution FAILED = Solution.none(Outcome.FAILED);

  private Answers() {}

  static Solution withBound(Solution answer, double bound) {
    return with(answer, answer.outcome(), bound);
  }

  static Solution with(Solution answer, Outcome outcome, double bound) {
    return new Solution(
        outcome,
        answer.values(),
        answer.objective(),
        bound,
        answer.rowDuals(),
        answer.columnDuals(),
        answer.iterations());
  }

  /** The answer with other values, costed by the given program. */
  static Solution withValues(Solution answer, Program program, double[] values) {
    return new Solution(
        answer.outcome(),
        values,
        program.objectiveAt(values),
        answer.bound(),
        answer.rowDuals(),
        answer.columnDuals(),
        answer.iterations());
  }

  /** The part of an answer that concerns a program to which columns and rows were added. */
  static Solution within(Program program, Solution extended) {
    if (!extended.hasValues()) {
      return extended;
    }
    int n = program.columns().count();
    double[] values = head(extended.values(), n);
    return new Solution(
        extended.outcome(),
        values,
        program.objectiveAt(values),
        extended.bound(),
        head(extended.rowDuals(), program.rows().count()),
        head(extended.columnDuals(), n),
        extended.iterations());
  }

  /** The cheaper of two; the first if neither has values. */
  static Solution better(Solution first, Solution second) {
    return second.objective() < first.objective() ? second : first;
  }

  private static double[] head(double[] array, int length) {
    return array.length <= length ? array : Arrays.copyOf(array, length);
  }
}
