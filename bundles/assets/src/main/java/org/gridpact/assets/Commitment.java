package org.gridpact.assets;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.program.Expression;

/** When a generator is on, starts and stops. */
record Commitment(Expression initiallyOn, Expression[] on, Expression[] start, Expression[] stop) {
  static Commitment build(AssetBuilder asset) {
    int periods = asset.horizon().periods();
    if (!asset.settings().has("commitment")) {
      Expression one = Expression.of(1);
      Expression[] never = filled(periods, Expression.ZERO);
      return new Commitment(one, filled(periods, one), never, never);
    }
    Settings rules = asset.settings().group("commitment");
    Commitment unit =
        new Commitment(
            Expression.of(rules.flag("initiallyOn") ? 1 : 0),
            new Expression[periods],
            new Expression[periods],
            new Expression[periods]);
    int minUp = periodsIn(asset, rules.number("minUpHours"));
    int minDown = periodsIn(asset, rules.number("minDownHours"));
    for (int t = 0; t < periods; t++) {
      unit.on[t] = asset.binary();
      unit.start[t] = asset.variable(0, 1);
      unit.stop[t] = asset.variable(0, 1);
      asset.require(unit.on[t].minus(unit.before(t)).equalTo(unit.start[t].minus(unit.stop[t])));
      // With these two, start and stop are whole wherever on is.
      asset.require(unit.start[t].atMost(unit.on[t]));
      asset.require(unit.stop[t].plus(unit.on[t]).atMost(1));
      hold(asset, "minUpHours", t, recent(unit.start, t, minUp), unit.on[t]);
      hold(asset, "minDownHours", t, recent(unit.stop, t, minDown), unit.on[t].negated().plus(1));
      asset.cost("starts and stops", unit.start[t].times(rules.number("startCost")));
      asset.cost("starts and stops", unit.stop[t].times(rules.number("stopCost")));
    }
    unit.finishSpell(asset, rules);
    return unit;
  }

  Expression before(int period) {
    return period == 0 ? initiallyOn : on[period - 1];
  }

  /** Holds the state that it had at the start, until it has lasted long enough. */
  private void finishSpell(AssetBuilder asset, Settings rules) {
    boolean running = rules.flag("initiallyOn");
    String name = running ? "minUpHours" : "minDownHours";
    double hoursLeft = rules.number(name) - rules.number("initialHours", Double.POSITIVE_INFINITY);
    for (int t = 0; t < Math.min(on.length, periodsIn(asset, hoursLeft)); t++) {
      hold(asset, name, t, List.of(Expression.of(1)), running ? on[t] : on[t].negated().plus(1));
    }
  }

  /** After any of the switches, the unit is still in the state that they led to. */
  private static void hold(
      AssetBuilder asset, String name, int period, List<Expression> switches, Expression state) {
    if (!switches.isEmpty()) {
      Expression spare = state.minus(Expression.sum(switches));
      asset.limit(
          Limit.rating("commitment." + name, Unit.HOURS),
          period,
          spare.times(asset.horizon().stepHours()).atLeast(0));
    }
  }

  private static List<Expression> recent(Expression[] switches, int period, int count) {
    return count < 2
        ? List.of()
        : List.of(Arrays.copyOfRange(switches, Math.max(0, period - count + 1), period + 1));
  }

  private static int periodsIn(AssetBuilder asset, double hours) {
    return (int) Math.max(0, Math.ceil(hours / asset.horizon().stepHours() - 1e-9));
  }

  private static Expression[] filled(int periods, Expression value) {
    return Collections.nCopies(periods, value).toArray(Expression[]::new);
  }
}
