package org.gridpact.engine.explain;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Insight;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Solution;
import org.gridpact.engine.Run;
import org.gridpact.engine.model.Model;
import org.gridpact.engine.model.PlacedLimit;
import org.gridpact.engine.model.Rules;

/** Finds the limits that cost most, from the duals. */
public final class LimitValues {
  private static final int SHOWN = 8;
  private static final double BINDING = 1e-4;
  private static final double WORTH_SAYING = 1e-3;

  /** A whole per-unit is no margin, so voltage limits are priced per hundredth. */
  private static final double VOLTAGE_STEP = 0.01;

  private static final class Tally {
    final PlacedLimit first;
    final BitSet periods = new BitSet();
    double worth;

    Tally(PlacedLimit first) {
      this.first = first;
    }
  }

  private LimitValues() {}

  /** The limits whose easing by one unit would save most; none if the solution has no duals. */
  public static List<Insight> explain(Run run, Model model, Solution solution) {
    Map<List<Object>, Tally> tallies = new LinkedHashMap<>();
    for (PlacedLimit placed : model.limits()) {
      double worth = worth(placed, solution);
      if (worth > 0) {
        List<Object> key = List.of(placed.owner().site(), placed.owner().subject(), placed.limit());
        Tally tally = tallies.computeIfAbsent(key, k -> new Tally(placed));
        tally.worth += worth * step(placed.limit());
        tally.periods.set(placed.period());
      }
    }
    return tallies.values().stream()
        .filter(tally -> tally.worth >= WORTH_SAYING)
        .sorted(Comparator.comparingDouble(tally -> -tally.worth))
        .limit(SHOWN)
        .map(tally -> describe(run.problem(), tally))
        .toList();
  }

  /** A column's dual may belong to another of its bounds, so the limit must itself be binding. */
  private static double worth(PlacedLimit placed, Solution solution) {
    double dual = placed.slot().dual(solution);
    if (Math.abs(dual) < 1e-6) {
      return 0;
    }
    Constraint constraint = placed.constraint();
    double end = dual > 0 ? constraint.lower() : constraint.upper();
    double distance = Math.abs(constraint.expression().valueAt(solution.values()) - end);
    return Double.isFinite(end) && distance <= BINDING * (1 + Math.abs(end)) ? Math.abs(dual) : 0;
  }

  private static double step(Limit limit) {
    return limit.unit() == Unit.PER_UNIT ? VOLTAGE_STEP : 1;
  }

  private static Insight describe(Case problem, Tally tally) {
    Limit limit = tally.first.limit();
    int count = tally.periods.cardinality();
    String when = Words.clock(problem.horizon(), tally.periods.nextSetBit(0));
    String text =
        "Easing "
            + Words.name(limit)
            + " by "
            + Words.amount(step(limit), limit.unit(), problem.currency())
            + " would save up to "
            + Words.amount(tally.worth, Unit.MONEY, problem.currency())
            + (count == 1 ? "; it binds at " : "; it binds in " + count + " periods, first at ")
            + when
            + ".";
    Rules.Owner owner = tally.first.owner();
    return new Insight(Insight.Kind.LIMIT, owner.site(), owner.subject(), text, tally.worth);
  }
}
