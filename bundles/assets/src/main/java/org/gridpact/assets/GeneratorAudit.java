package org.gridpact.assets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.AssetAudit;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.program.Expression;

/** Rechecks a generator's plan. */
final class GeneratorAudit {
  private final AssetAudit asset;
  private final Settings settings;
  private final double hours;
  private final double[] power;
  private final double[] on;
  private final double[] min;
  private final List<Flexibility.Coupling> couplings = new ArrayList<>();

  GeneratorAudit(AssetAudit asset) {
    this.asset = asset;
    settings = asset.settings();
    hours = asset.horizon().stepHours();
    power = asset.series("powerKw");
    on = asset.series("on");
    min = settings.series("minKw");
  }

  void run() {
    int periods = power.length;
    double[] max = settings.series("maxKw");
    double[] range = settings.series("maxKvar");
    double[] a = Periods.nested(settings, "cost", "a", periods);
    double[] b = Periods.nested(settings, "cost", "b", periods);
    double[] c = Periods.nested(settings, "cost", "c", periods);
    double[] reservePrice = Periods.orElse(settings, "reservePrice", periods, 0);
    double[] up = asset.series("reserveUpKw");
    double[] down = asset.series("reserveDownKw");
    double[] kvar = asset.series("reactiveKvar");
    double mostReserve = settings.has("reservePrice") ? Double.POSITIVE_INFINITY : 0;
    for (int t = 0; t < periods; t++) {
      if (on[t] != 1 && (on[t] != 0 || !settings.has("commitment"))) {
        asset.fail(t, "on has a value that this unit cannot take");
      }
      asset.within("reserveUpKw", t, up[t], 0, mostReserve);
      asset.within("reserveDownKw", t, down[t], 0, mostReserve);
      asset.within("powerKw", t, power[t], min[t] * on[t] + down[t], max[t] * on[t] - up[t]);
      asset.within("reactiveKvar", t, kvar[t], -range[t] * on[t], range[t] * on[t]);
      double fuel = (a[t] * power[t] + b[t]) * power[t] + c[t] * on[t];
      asset.bill(hours * (fuel + reservePrice[t] * (up[t] + down[t])));
    }
    boolean wasOn = !settings.has("commitment") || settings.group("commitment").flag("initiallyOn");
    checkRamp("rampUpKwPerHour", 1, wasOn);
    checkRamp("rampDownKwPerHour", -1, wasOn);
    if (settings.has("commitment")) {
      checkSwitches(settings.group("commitment"), wasOn);
    }
    if (settings.has("reservePrice")) {
      asset.offer(
          new Flexibility(
              Arrays.stream(up).mapToObj(Expression::of).toList(),
              Arrays.stream(down).mapToObj(Expression::of).toList(),
              IntStream.range(0, periods).mapToDouble(t -> 2 * a[t] * max[t] + b[t]).toArray(),
              b,
              couplings));
    }
  }

  private void checkRamp(String name, int sign, boolean wasOn) {
    double[] rate = settings.has(name) ? settings.series(name) : new double[0];
    for (int t = settings.has("initialKw") ? 0 : 1; t < rate.length; t++) {
      double earlier = t > 0 ? power[t - 1] : settings.number("initialKw");
      double earlierOn = t > 0 ? on[t - 1] : wasOn ? 1 : 0;
      double most = Math.max(rate[t] * hours, on[t] - earlierOn == sign ? min[t] : 0);
      double change = sign * (power[t] - earlier);
      asset.within("the change under " + name, t, change, Double.NEGATIVE_INFINITY, most);
      Expression room = Expression.of(most - change);
      couplings.add(
          t > 0
              ? new Flexibility.Coupling(
                  new int[] {t - 1, t}, new double[] {-sign, sign}, new double[2], room)
              : new Flexibility.Coupling(new int[] {0}, new double[] {sign}, new double[1], room));
    }
  }

  private void checkSwitches(Settings rules, boolean wasOn) {
    boolean running = wasOn;
    double spent = rules.number("initialHours", Double.POSITIVE_INFINITY);
    for (int t = 0; t < on.length; t++) {
      if (on[t] > 0.5 != running) {
        String shortest = running ? "minUpHours" : "minDownHours";
        if (spent < rules.number(shortest) - 1e-6) {
          asset.fail(t, "it switches before its " + shortest + " have passed");
        }
        asset.bill(rules.number(running ? "stopCost" : "startCost"));
        running = !running;
        spent = 0;
      }
      spent += hours;
    }
  }
}
