package org.gridpact.assets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.AssetAudit;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.program.Expression;

/** Rechecks a battery's plan. The charge is followed from the net power alone. */
final class BatteryAudit {
  private final AssetAudit asset;
  private final Settings settings;
  private final double hours;
  private final double size;
  private final double start;
  private final double in;
  private final double out;
  private final double retained;
  private final double[] power;
  private final double[] stored;
  private final double[] minSoc;
  private final double[] maxSoc;

  BatteryAudit(AssetAudit asset) {
    this.asset = asset;
    settings = asset.settings();
    hours = asset.horizon().stepHours();
    size = settings.number("capacityKwh");
    start = settings.number("initialSoc");
    in = settings.number("chargeEfficiency");
    out = settings.number("dischargeEfficiency");
    retained = Math.pow(1 - settings.number("leakagePerHour"), hours);
    power = asset.series("powerKw");
    stored = asset.series("energyKwh");
    minSoc = settings.series("minSoc");
    maxSoc = settings.series("maxSoc");
  }

  void run() {
    double[] maxCharge = settings.series("maxChargeKw");
    double[] maxDischarge = settings.series("maxDischargeKw");
    double[] wear = settings.series("wearPrice");
    double[] reservePrice = Periods.orElse(settings, "reservePrice", power.length, 0);
    double[] kvar = asset.series("reactiveKvar");
    double[] up = asset.series("reserveUpKw");
    double[] down = asset.series("reserveDownKw");
    double mostReserve = settings.has("reservePrice") ? Double.POSITIVE_INFINITY : 0;
    double kwh = start * size;
    for (int t = 0; t < power.length; t++) {
      asset.within("reserveUpKw", t, up[t], 0, mostReserve);
      asset.within("reserveDownKw", t, down[t], 0, mostReserve);
      asset.within("powerKw", t, power[t], down[t] - maxCharge[t], maxDischarge[t] - up[t]);
      asset.within("reactiveKvar", t, kvar[t], 0, 0);
      kwh = kwh * retained - hours * (power[t] > 0 ? power[t] / out : power[t] * in);
      asset.within("energyKwh, going by the power,", t, stored[t], kwh, kwh);
      asset.within("energyKwh", t, stored[t], floor(t), ceiling(t));
      asset.bill(hours * (wear[t] * Math.abs(power[t]) + reservePrice[t] * (up[t] + down[t])));
      kwh = stored[t];
    }
    asset.bill(settings.number("endValuePrice") * (start * size - kwh));
    if (settings.has("reservePrice")) {
      offer(up, down, wear);
    }
  }

  private double floor(int t) {
    double soc =
        start < minSoc[0] && minSoc[t] <= minSoc[0] ? Math.min(start, minSoc[t]) : minSoc[t];
    boolean targeted = t == power.length - 1 && !settings.flag("freeEnd");
    return size * (targeted ? Math.max(soc, settings.number("finalSoc", start)) : soc);
  }

  private double ceiling(int t) {
    boolean widened = start > maxSoc[0] && maxSoc[t] >= maxSoc[0];
    return size * (widened ? Math.max(start, maxSoc[t]) : maxSoc[t]);
  }

  private void offer(double[] up, double[] down, double[] wear) {
    double value = settings.number("endValuePrice");
    List<Flexibility.Coupling> couplings = new ArrayList<>();
    for (int t = 0; t < power.length; t++) {
      int[] periods = new int[t + 1];
      double[] emptying = new double[t + 1];
      double[] filling = new double[t + 1];
      double[] loss = new double[t + 1];
      double weight = hours;
      for (int s = t; s >= 0; s--) {
        periods[s] = s;
        emptying[s] = weight * in;
        filling[s] = -weight / out;
        loss[s] = weight / out - weight * in;
        weight *= retained;
      }
      couplings.add(
          new Flexibility.Coupling(periods, emptying, loss, Expression.of(stored[t] - floor(t))));
      couplings.add(
          new Flexibility.Coupling(periods, filling, loss, Expression.of(ceiling(t) - stored[t])));
    }
    asset.offer(
        new Flexibility(
            Arrays.stream(up).mapToObj(Expression::of).toList(),
            Arrays.stream(down).mapToObj(Expression::of).toList(),
            Arrays.stream(wear).map(price -> value / out + price).toArray(),
            Arrays.stream(wear).map(price -> value * in - price).toArray(),
            couplings));
  }
}
