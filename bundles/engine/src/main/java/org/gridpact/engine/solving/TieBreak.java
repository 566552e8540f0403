package org.gridpact.engine.solving;

import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;

/**
 * Picks among answers of equal cost, by solving again with a tiny price on the second objective.
 * The bound and the duals stay those of the pure cost.
 */
final class TieBreak {
  /** What the second objective may weigh, as shares of the cost: the second is the retry. */
  private static final double[] WEIGHTS = {1e-4, 3e-6};

  /** A second objective this near to its least is not worth a solve. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Exclusions exclusions;

  TieBreak(Exclusions exclusions) {
    this.exclusions = exclusions;
  }

  /**
   * The preferred answer, or the given one if none is found at its cost.
   *
   * @param priced the program that the answer solves: the true one, perhaps with prices on slack
   */
  Solution apply(Program program, Program priced, Solution answer, Budget budget) {
    double room = room(program, answer.values());
    if (room <= NEGLIGIBLE) {
      return answer;
    }
    double scale = Budget.scale(answer.objective());
    Program fixed = Programs.fixed(priced, answer.values());
    boolean closed = budget.closes(answer, answer.bound());
    for (double share : WEIGHTS) {
      double weight = share * scale / Math.max(1, room);
      Program tilted = Programs.priced(fixed, weight, program.columns().tieBreak());
      Solution tied = exclusions.guess(tilted, budget);
      if (!Slack.tight(program, tied)) {
        return answer;
      }
      Solution preferred = Answers.withValues(answer, program, tied.values());
      double loss = (preferred.objective() - answer.objective()) / scale;
      if (loss <= Budget.SLIVER && (!closed || budget.closes(preferred, answer.bound()))) {
        return room(program, preferred.values()) < room ? preferred : answer;
      }
      if (loss > share) {
        // The price cannot explain such a loss: a pair was closed on the wrong side.
        fixed = Pairs.oneWay(fixed, Pairs.all(program), answer.values());
      }
    }
    return answer;
  }

  /** By how much the second objective could fall, going by the columns' bounds alone. */
  private static double room(Program program, double[] values) {
    Program.Columns columns = program.columns();
    double room = 0;
    for (int j = 0; j < values.length; j++) {
      double weight = columns.tieBreak()[j];
      if (weight != 0) {
        double end = weight > 0 ? columns.lower()[j] : columns.upper()[j];
        double far = -Math.signum(weight) * (1 + Math.abs(values[j]));
        room += weight * (values[j] - (Double.isFinite(end) ? end : values[j] + far));
      }
    }
    return room;
  }
}
