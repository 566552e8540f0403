package org.gridpact.assets;

import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.program.Expression;

/** One generator's part of the program. */
final class GeneratorModel {
  private static final Limit MAX = Limit.rating("maxKw", Unit.KW);
  private static final Limit MIN = Limit.rating("minKw", Unit.KW);

  private final AssetBuilder asset;
  private final Settings settings;
  private final int periods;
  private final double hours;
  private final double[] minKw;
  private final double[] maxKw;
  private final Commitment unit;
  private final Expression[] power;
  private final List<Flexibility.Coupling> ramps = new ArrayList<>();

  GeneratorModel(AssetBuilder asset) {
    this.asset = asset;
    settings = asset.settings();
    periods = asset.horizon().periods();
    hours = asset.horizon().stepHours();
    minKw = settings.series("minKw");
    maxKw = settings.series("maxKw");
    unit = Commitment.build(asset);
    power = new Expression[periods];
  }

  void build() {
    boolean reserves = settings.has("reservePrice") && asset.wantsFlexibility();
    double[] reservePrice = Periods.orElse(settings, "reservePrice", periods, 0);
    double[] a = Periods.nested(settings, "cost", "a", periods);
    double[] b = Periods.nested(settings, "cost", "b", periods);
    double[] c = Periods.nested(settings, "cost", "c", periods);
    List<Expression> ups = new ArrayList<>();
    List<Expression> downs = new ArrayList<>();
    double[] topPrice = new double[periods];
    for (int t = 0; t < periods; t++) {
      Expression on = unit.on()[t];
      double span = reserves ? Math.max(0, maxKw[t] - minKw[t]) : 0;
      Expression up = asset.variable(0, span);
      Expression down = asset.variable(0, span);
      power[t] = asset.variable(0, Double.POSITIVE_INFINITY);
      asset.limit(MAX, t, power[t].plus(up).atMost(on.times(maxKw[t])));
      if (minKw[t] > 0) {
        asset.limit(MIN, t, power[t].minus(down).atLeast(on.times(minKw[t])));
      } else {
        // A minimum of zero cannot be eased, so no explanation may propose that.
        asset.require(power[t].atLeast(down));
      }
      if (!on.plus(up).isConstant()) {
        // Implied, but solvers work better with bounds on every variable.
        asset.limit(MAX, t, power[t].atMost(maxKw[t]));
      }
      asset.power(t, power[t]);
      asset.squareCost("fuel", hours * a[t], power[t]);
      asset.cost("fuel", power[t].times(hours * b[t]).plus(hours * c[t], on));
      asset.cost("reserve", up.plus(down).times(hours * reservePrice[t]));
      asset.output("on", t, values -> Math.rint(on.valueAt(values)));
      asset.output("reserveUpKw", t, up);
      asset.output("reserveDownKw", t, down);
      ups.add(up);
      downs.add(down);
      topPrice[t] = b[t] + 2 * a[t] * maxKw[t];
    }
    ramp("rampUpKwPerHour", 1);
    ramp("rampDownKwPerHour", -1);
    ReactiveRange.build(asset, t -> unit.on()[t]);
    if (reserves) {
      asset.offer(new Flexibility(ups, downs, topPrice, b, ramps));
    }
  }

  private void ramp(String name, int direction) {
    if (!settings.has(name)) {
      return;
    }
    Limit limit = Limit.rating(name, Unit.KW_PER_HOUR);
    double[] rate = settings.series(name);
    double initialKw = settings.number("initialKw", 0);
    for (int t = settings.has("initialKw") ? 0 : 1; t < periods; t++) {
      double step = rate[t] * hours;
      if (step >= Math.max(maxKw[t], t == 0 ? initialKw : maxKw[t - 1])) {
        continue;
      }
      Expression before = t == 0 ? Expression.of(initialKw) : power[t - 1];
      Expression change = power[t].minus(before).times(direction);
      Expression allowed =
          direction > 0
              ? unit.before(t).times(step).plus(Math.max(step, minKw[t]), unit.start()[t])
              : unit.on()[t].times(step).plus(Math.max(step, minKw[t]), unit.stop()[t]);
      asset.limit(limit, t, change.times(1 / hours).atMost(allowed.times(1 / hours)));
      int[] moved = t == 0 ? new int[] {t} : new int[] {t - 1, t};
      double[] move = t == 0 ? new double[] {direction} : new double[] {-direction, direction};
      ramps.add(
          new Flexibility.Coupling(moved, move, new double[moved.length], allowed.minus(change)));
    }
  }
}
