package org.gridpact.assets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.program.Expression;

/** One battery's part of the program. */
final class BatteryModel {
  private static final Limit CHARGE = Limit.rating("maxChargeKw", Unit.KW);
  private static final Limit DISCHARGE = Limit.rating("maxDischargeKw", Unit.KW);
  private static final Limit MIN = Limit.rating("minSoc", Unit.KWH);
  private static final Limit MAX = Limit.rating("maxSoc", Unit.KWH);
  private static final Limit FINAL = Limit.wish("finalSoc", Unit.KWH);

  /** A charge that is outside a limit by rounding alone is not worth a warning. */
  private static final double ROUNDING_SOC = 1e-5;

  private final AssetBuilder asset;
  private final Settings settings;
  private final int periods;
  private final double hours;
  private final double capacity;
  private final double keep;
  private final double storedPerKwh;
  private final double drawnPerKwh;
  private final double[] wear;
  private final double[] maxCharge;
  private final double[] maxDischarge;
  private final double[] lowKwh;
  private final double[] highKwh;
  private final Expression[] power;
  private final Expression[] energy;

  BatteryModel(AssetBuilder asset) {
    this.asset = asset;
    settings = asset.settings();
    periods = asset.horizon().periods();
    hours = asset.horizon().stepHours();
    capacity = settings.number("capacityKwh");
    keep = Math.pow(1 - settings.number("leakagePerHour"), hours);
    storedPerKwh = settings.number("chargeEfficiency");
    drawnPerKwh = 1 / settings.number("dischargeEfficiency");
    wear = settings.series("wearPrice");
    maxCharge = settings.series("maxChargeKw");
    maxDischarge = settings.series("maxDischargeKw");
    lowKwh = widened("minSoc", -1);
    highKwh = widened("maxSoc", 1);
    power = new Expression[periods];
    energy = new Expression[periods];
  }

  /** A limit in kWh. If the battery starts outside it, its opening value gives way. */
  private double[] widened(String name, int outward) {
    double initial = settings.number("initialSoc");
    double[] soc = asset.settings().series(name);
    double opening = soc[0];
    if (outward * (initial - opening) > ROUNDING_SOC) {
      asset.warn(
          String.format(
              Locale.ROOT,
              "the battery's initialSoc of %.4g is outside its %s of %.4g, so that limit is widened.",
              initial,
              name,
              opening));
    }
    boolean outside = outward * (initial - opening) > 0;
    for (int t = 0; t < soc.length; t++) {
      boolean givesWay = outside && outward * (soc[t] - opening) >= 0;
      double share = outward * Math.max(outward * soc[t], outward * initial);
      soc[t] = capacity * (givesWay ? share : soc[t]);
    }
    return soc;
  }

  void build() {
    double initialKwh = settings.number("initialSoc") * capacity;
    Expression before = Expression.of(initialKwh);
    for (int t = 0; t < periods; t++) {
      Expression charge = asset.variable(0, Double.POSITIVE_INFINITY);
      Expression discharge = asset.variable(0, Double.POSITIVE_INFINITY);
      asset.limit(CHARGE, t, charge.atMost(maxCharge[t]));
      asset.limit(DISCHARGE, t, discharge.atMost(maxDischarge[t]));
      asset.exclude(charge, discharge);
      energy[t] = asset.variable(0, capacity);
      if (lowKwh[t] > 0) {
        asset.limit(MIN, t, energy[t].atLeast(lowKwh[t]));
      }
      asset.limit(MAX, t, energy[t].atMost(highKwh[t]));
      Expression gained = charge.times(storedPerKwh).plus(-drawnPerKwh, discharge);
      asset.require(energy[t].equalTo(before.times(keep).plus(hours, gained)));
      Expression cycledKwh = charge.plus(discharge).times(hours);
      if (wear[t] > 0) {
        asset.cost("wear", cycledKwh.times(wear[t]));
      } else {
        asset.avoid(cycledKwh);
      }
      power[t] = discharge.minus(charge);
      asset.power(t, power[t]);
      asset.output("energyKwh", t, energy[t]);
      before = energy[t];
    }
    if (!settings.flag("freeEnd")) {
      double targetKwh = settings.number("finalSoc", settings.number("initialSoc")) * capacity;
      asset.limit(FINAL, periods - 1, before.atLeast(targetKwh));
      lowKwh[periods - 1] = Math.max(lowKwh[periods - 1], targetKwh);
    }
    asset.cost("stored energy", before.minus(initialKwh).times(-settings.number("endValuePrice")));
    if (settings.has("reservePrice") && asset.wantsFlexibility()) {
      offerReserve();
    }
  }

  /**
   * Whether the battery is charging or discharging, a move of m takes between {@code drawn·m −
   * spread·m⁺} and {@code stored·m + spread·m⁺} from its store. Both must fit, at every time.
   */
  private void offerReserve() {
    double[] price = settings.series("reservePrice");
    double value = settings.number("endValuePrice");
    double spread = drawnPerKwh - storedPerKwh;
    List<Expression> up = new ArrayList<>();
    List<Expression> down = new ArrayList<>();
    List<Flexibility.Coupling> couplings = new ArrayList<>();
    double[] upPrice = new double[periods];
    double[] downPrice = new double[periods];
    for (int t = 0; t < periods; t++) {
      up.add(asset.variable(0, maxCharge[t] + maxDischarge[t]));
      down.add(asset.variable(0, maxCharge[t] + maxDischarge[t]));
      asset.limit(DISCHARGE, t, power[t].plus(up.get(t)).atMost(maxDischarge[t]));
      asset.limit(CHARGE, t, down.get(t).minus(power[t]).atMost(maxCharge[t]));
      Expression reserveKwh = up.get(t).plus(down.get(t)).times(hours);
      asset.cost("reserve", reserveKwh.times(price[t]));
      asset.output("reserveUpKw", t, up.get(t));
      asset.output("reserveDownKw", t, down.get(t));
      upPrice[t] = wear[t] + value * drawnPerKwh;
      downPrice[t] = value * storedPerKwh - wear[t];
      int[] soFar = IntStream.rangeClosed(0, t).toArray();
      couplings.add(
          new Flexibility.Coupling(
              soFar, left(t, storedPerKwh), left(t, spread), energy[t].minus(lowKwh[t])));
      couplings.add(
          new Flexibility.Coupling(
              soFar, left(t, -drawnPerKwh), left(t, spread), energy[t].negated().plus(highKwh[t])));
    }
    asset.offer(new Flexibility(up, down, upPrice, downPrice, couplings));
  }

  /** What is left at the end of a period of each period's kW so far, times a factor. */
  private double[] left(int period, double factor) {
    double[] kwh = new double[period + 1];
    Arrays.setAll(kwh, s -> factor * hours * Math.pow(keep, period - s));
    return kwh;
  }
}
