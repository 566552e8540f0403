package org.gridpact.engine.solving;

import java.util.Arrays;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;

/**
 * Moves an answer onto the surface of its cones, by the penalty convex-concave procedure. Only
 * costs change from step to step. The first price on slack is tiny, which is enough where power is
 * worth nothing; it then grows until invented losses no longer pay.
 */
final class ConeRepair {
  /** Prices on slack, as multiples of a typical price. */
  private static final double[] PRICES = {1e-3, 0.3, 1, 3, 10, 30, 100, 300, 1e3, 1e4};

  private static final int MOST_IMPROVEMENTS = 12;

  /** A true answer, and the program with the prices on slack that made it so. */
  record Repaired(Solution answer, Program priced) {}

  private final Exclusions exclusions;

  ConeRepair(Exclusions exclusions) {
    this.exclusions = exclusions;
  }

  /** The answer has no bound of its own, and the duals of the priced program. */
  Repaired repair(Program program, Solution relaxed, Budget budget) {
    Repaired repaired = climb(program, relaxed, budget, false);
    boolean choices = Programs.hasIntegers(program) || Pairs.count(program) > 0;
    if (!choices || budget.closes(repaired.answer(), relaxed.bound()) || budget.spent()) {
      return repaired;
    }
    if (!repaired.answer().hasValues()) {
      return climb(program, relaxed, budget, true);
    }
    // The integers were chosen when losses could be invented: choose them again.
    Solution again =
        exclusions.solve(repaired.priced(), budget.share(1, 0.5), repaired.answer().values());
    again = Answers.within(program, again);
    return Slack.tight(program, again) && again.objective() < repaired.answer().objective()
        ? new Repaired(again, repaired.priced())
        : repaired;
  }

  private Repaired climb(Program program, Solution relaxed, Budget budget, boolean search) {
    double typical = typicalPrice(program);
    Repaired best = new Repaired(Answers.FAILED, program);
    double[] point = relaxed.values();
    int level = 0;
    int improvements = 0;
    while (level < PRICES.length && improvements < MOST_IMPROVEMENTS && !budget.spent()) {
      Program priced =
          Programs.priced(program, typical * PRICES[level], Slack.penalty(program, point));
      Solution step =
          Answers.within(
              program,
              search
                  ? exclusions.solve(priced, budget.share(1, 0.5), point)
                  : exclusions.guess(Programs.fixed(priced, point), budget));
      point = step.hasValues() ? step.values() : point;
      if (!Slack.tight(program, step)) {
        level++;
        continue;
      }
      double gain = best.answer().objective() - step.objective();
      best = gain > 0 ? new Repaired(step, priced) : best;
      double worthwhile =
          Math.max(Budget.SLIVER, budget.gap() / 10) * Budget.scale(step.objective());
      if (gain < worthwhile
          || Solution.gap(step.objective(), relaxed.objective()) < Budget.SLIVER) {
        break;
      }
      improvements++;
    }
    boolean late = !best.answer().hasValues() && budget.spent();
    return late ? new Repaired(budget.deadline().stopped(), program) : best;
  }

  /** The median size of the linear costs. */
  private static double typicalPrice(Program program) {
    double[] prices =
        Arrays.stream(program.columns().cost())
            .map(Math::abs)
            .filter(c -> c > 0)
            .sorted()
            .toArray();
    return prices.length == 0 ? 1 : prices[prices.length / 2];
  }
}
