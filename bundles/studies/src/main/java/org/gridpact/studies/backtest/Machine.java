package org.gridpact.studies.backtest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Past;
import org.gridpact.api.model.Asset;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.Role;
import org.jspecify.annotations.Nullable;

/**
 * One asset in real time. What it can do besides its schedule follows from its role and from the
 * usual keys of that role; an asset that lacks them keeps its schedule.
 */
final class Machine {
  static final String POWER = "powerKw";

  private static final String ENERGY = "energyKwh";
  private static final double NOTHING_KW = 1e-3;

  private final ComponentModel model;
  private final Asset asset;
  private final Settings real;
  private final Horizon horizon;
  private final double hours;
  private final Map<String, double[]> series = new HashMap<>();
  private final double[] scheduledKw;
  private final double[] movesKw;
  private final double[] powerKw;
  private final boolean stores;
  private double storedKwh;
  private double leastKw;
  private double mostKw;

  /**
   * Starts an asset's day.
   *
   * @param asset with its forecast and its starting state
   * @param actual its settings with what really happened
   * @param plan null if the day has none
   * @param movesKw what the plan's rules ask of it; null if nothing
   */
  Machine(
      ComponentModel model,
      Asset asset,
      Settings actual,
      @Nullable AssetPlan plan,
      double @Nullable [] movesKw,
      Horizon horizon) {
    this.model = model;
    this.asset = asset;
    this.horizon = horizon;
    hours = horizon.stepHours();
    real =
        actual.has(POWER)
            ? asset.settings().with(POWER, actual.get(POWER, Object.class))
            : asset.settings();
    this.movesKw = movesKw == null ? new double[horizon.periods()] : movesKw;
    stores = role() == Role.STORAGE && real.has("capacityKwh") && real.has("initialSoc");
    storedKwh = stores ? real.number("capacityKwh") * real.number("initialSoc") : 0;
    (plan == null ? idle() : plan.series()).forEach((name, kw) -> series.put(name, kw.clone()));
    powerKw = Objects.requireNonNull(series.get(POWER));
    scheduledKw = powerKw.clone();
  }

  /** Without a plan, loads and renewables do as they like, and generators stand by. */
  private Map<String, double[]> idle() {
    double[] kw = new double[horizon.periods()];
    double[] on = new double[kw.length];
    if (isMetered()) {
      Arrays.setAll(kw, t -> (role() == Role.DEMAND ? -1 : 1) * at(asset.settings(), POWER, t, 0));
    } else if (role() == Role.FLEXIBLE_DEMAND) {
      Arrays.setAll(kw, t -> -at(real, "preferredKw", t, 0));
    }
    Arrays.fill(on, 1);
    return Map.of(POWER, kw, "on", on, ENERGY, new double[kw.length]);
  }

  Asset asset() {
    return asset;
  }

  Role role() {
    return model.role();
  }

  private boolean isMetered() {
    return (role() == Role.DEMAND || role() == Role.RENEWABLE) && real.has(POWER);
  }

  double scheduledKw(int t) {
    return scheduledKw[t];
  }

  double powerKw(int t) {
    return powerKw[t];
  }

  /** A setting's value in a period, or the fallback if this type has no such setting. */
  double setting(String name, int t, double ifAbsent) {
    return at(real, name, t, ifAbsent);
  }

  private static double at(Settings settings, String name, int t, double ifAbsent) {
    Object value = settings.values().get(name);
    return value instanceof double[] values
        ? values[t]
        : value instanceof Number number ? number.doubleValue() : ifAbsent;
  }

  /** What the plan sheds of this load, as it really came. */
  double shedKw(int t) {
    double[] shed = series.get("shedKw");
    return shed == null ? 0 : shed[t];
  }

  /** Enters a period at the scheduled power with its move, as far as that can be done. */
  void begin(int t) {
    double wishKw = scheduledKw[t] + movesKw[t];
    limit(wishKw, wishKw);
    if (isMetered()) {
      wishKw = role() == Role.DEMAND ? demand(t) : renewable(t, wishKw);
    } else if (stores) {
      store(t);
    } else if (role() == Role.GENERATOR && real.has("maxKw")) {
      generator(t);
    } else if (role() == Role.GRID) {
      double on = setting("connected", t, 1);
      limit(
          -on * setting("maxExportKw", t, Double.MAX_VALUE),
          on * setting("maxImportKw", t, Double.MAX_VALUE));
    }
    powerKw[t] = Math.max(leastKw, Math.min(mostKw, wishKw));
  }

  private void limit(double least, double most) {
    leastKw = Math.min(least, most);
    mostKw = most;
  }

  /** The same share of a load is shed or bought off as was planned. */
  private double demand(int t) {
    double forecastKw = at(asset.settings(), POWER, t, 0);
    double actualKw = setting(POWER, t, 0);
    if (forecastKw > NOTHING_KW) {
      for (Map.Entry<String, double[]> output : series.entrySet()) {
        output.getValue()[t] *= output.getKey().endsWith("Kw") ? actualKw / forecastKw : 1;
      }
    } else {
      powerKw[t] = -actualKw;
    }
    limit(powerKw[t], powerKw[t]);
    return powerKw[t];
  }

  /** A renewable gives all that it has, unless the plan curtails it. */
  private double renewable(int t, double wishKw) {
    double actualKw = setting(POWER, t, 0);
    boolean curtailable = real.has("curtailable") && real.flag("curtailable");
    limit(curtailable ? 0 : actualKw, actualKw);
    return scheduledKw[t] < at(asset.settings(), POWER, t, 0) - NOTHING_KW ? wishKw : actualKw;
  }

  private void store(int t) {
    storedKwh *= Math.pow(1 - setting("leakagePerHour", t, 0), hours);
    double size = real.number("capacityKwh");
    double roomKwh = Math.max(0, size * setting("maxSoc", t, 1) - storedKwh);
    double spareKwh = Math.max(0, storedKwh - size * setting("minSoc", t, 0));
    limit(
        -Math.min(
            setting("maxChargeKw", t, Double.MAX_VALUE),
            roomKwh / hours / setting("chargeEfficiency", t, 1)),
        Math.min(
            setting("maxDischargeKw", t, Double.MAX_VALUE),
            spareKwh / hours * setting("dischargeEfficiency", t, 1)));
  }

  /** A unit is never started or stopped off its schedule, and keeps to its ramps. */
  private void generator(int t) {
    double[] on = series.get("on");
    if (on != null && on[t] < 0.5) {
      limit(0, 0);
      return;
    }
    double minKw = setting("minKw", t, 0);
    double maxKw = setting("maxKw", t, 0);
    double beforeKw = t > 0 ? powerKw[t - 1] : real.number("initialKw", scheduledKw[0]);
    double upKw = beforeKw + hours * setting("rampUpKwPerHour", t, Double.POSITIVE_INFINITY);
    double downKw = beforeKw - hours * setting("rampDownKwPerHour", t, Double.POSITIVE_INFINITY);
    limit(Math.max(minKw, downKw), Math.min(maxKw, Math.max(minKw, upKw)));
  }

  /** Changes its power by as much of an amount as it can, and gives what is left of that amount. */
  double move(int t, double kw) {
    double before = powerKw[t];
    powerKw[t] = Math.max(leastKw, Math.min(mostKw, before + kw));
    return kw - (powerKw[t] - before);
  }

  /** Leaves a period, and gives the energy that it added to its store. */
  double end(int t) {
    if (!stores) {
      return 0;
    }
    double before =
        t == 0 ? real.number("capacityKwh") * real.number("initialSoc") : stored()[t - 1];
    double kw = powerKw[t];
    storedKwh -=
        hours
            * (kw > 0
                ? kw / setting("dischargeEfficiency", t, 1)
                : kw * setting("chargeEfficiency", t, 1));
    stored()[t] = storedKwh;
    // A store whose settings put a price on its charge has that in its bill already.
    return setting("endValuePrice", t, 0) > 0 ? 0 : storedKwh - before;
  }

  private double[] stored() {
    return series.computeIfAbsent(ENERGY, name -> new double[powerKw.length]);
  }

  /** What its own type bills for the periods that were run. */
  double bill(int periods) {
    return Biller.bill(model, real, series, new Horizon(horizon.start(), horizon.step(), periods));
  }

  /** The same for its schedule. */
  double scheduledBill(int periods) {
    Horizon run = new Horizon(horizon.start(), horizon.step(), periods);
    return Biller.bill(model, real, Map.of(POWER, scheduledKw), run);
  }

  Past past(int periods) {
    return new Past(real, horizon, new AssetPlan(asset.type(), role(), series, Map.of()), periods);
  }
}
