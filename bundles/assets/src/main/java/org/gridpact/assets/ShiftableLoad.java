package org.gridpact.assets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gridpact.api.Description;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.AssetAudit;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.asset.Past;
import org.gridpact.api.plan.Role;
import org.gridpact.api.program.Expression;
import org.osgi.service.component.annotations.Component;

/** A demand for energy whose timing the plan chooses, such as a car's. */
@Component(property = "type=shiftable-load")
public final class ShiftableLoad implements ComponentModel {
  private static final Description DESCRIPTION =
      Description.of(
          "A demand for energy whose timing is free. A car is one whose maxKw is 0 while away.",
          Setting.series("maxKw", Unit.KW, "The most that it can draw.").required().atLeast(0),
          Setting.series("minKw", Unit.KW, "The least that it must draw.").atLeast(0).orElse(0),
          Setting.number("energyKwh", Unit.KWH, "What it needs in all; else that of preferredKw.")
              .atLeast(0),
          Setting.series("preferredKw", Unit.KW, "What it would draw unasked.").atLeast(0),
          Setting.series("discomfort", Unit.NONE, "Cost per hour and kW² away from preferredKw.")
              .atLeast(0)
              .orElse(0),
          Setting.number("deliveredKwh", Unit.KWH, "The part of energyKwh that it already has.")
              .atLeast(0)
              .orElse(0),
          Setting.flag("dueOnLeaving", "Whether the rest is due before maxKw next falls to 0.")
              .orElse(false));

  private static final Limit MAX = Limit.rating("maxKw", Unit.KW);
  private static final Limit MIN = Limit.rating("minKw", Unit.KW);
  private static final Limit ENERGY = Limit.wish("energyKwh", Unit.KWH);

  @Override
  public Description describe() {
    return DESCRIPTION;
  }

  @Override
  public Role role() {
    return Role.FLEXIBLE_DEMAND;
  }

  @Override
  public List<Fault> check(Settings settings, Horizon horizon) {
    List<Fault> faults = new ArrayList<>(Periods.ordered(settings, horizon, "minKw", "maxKw"));
    if (!settings.has("energyKwh") && !settings.has("preferredKw")) {
      faults.add(
          settings.fault(
              "energyKwh", "Nothing says how much it needs.", "Give energyKwh or preferredKw."));
    }
    return faults;
  }

  @Override
  public void build(AssetBuilder asset) {
    Settings settings = asset.settings();
    double hours = asset.horizon().stepHours();
    double[] max = settings.series("maxKw");
    double[] min = settings.series("minKw");
    double[] preferred = Periods.orElse(settings, "preferredKw", max.length, 0);
    double[] discomfort = settings.series("discomfort");
    List<Expression> kwh = new ArrayList<>();
    for (int t = 0; t < max.length; t++) {
      Expression use = asset.variable(0, max[t] > 0 ? Double.POSITIVE_INFINITY : 0);
      if (max[t] > 0) {
        asset.limit(MAX, t, use.atMost(max[t]));
      }
      if (min[t] > 0) {
        asset.limit(MIN, t, use.atLeast(min[t]));
      }
      asset.power(t, use.negated());
      asset.squareCost("discomfort", hours * discomfort[t], use.minus(preferred[t]));
      kwh.add(use.times(hours));
    }
    double total = total(settings, asset.horizon());
    double rest = Math.max(0, total - settings.number("deliveredKwh"));
    int due = max.length;
    if (settings.flag("dueOnLeaving")) {
      due = Periods.first(asset.horizon(), t -> max[t] == 0).orElse(due);
      double later = Math.max(total, hours * Arrays.stream(min, due, max.length).sum());
      asset.require(Expression.sum(kwh.subList(due, max.length)).atMost(later));
    }
    if (settings.flag("dueOnLeaving") || settings.number("deliveredKwh") > 0) {
      // What is past cannot be mended, and must not leave the whole site without a plan.
      double fits = hours * Arrays.stream(max, 0, due).sum();
      if (rest > fits + 1e-3) {
        asset.warn(
            String.format(
                Locale.ROOT, "%.1f kWh are still due, but only %.1f kWh fit.", rest, fits));
      }
      rest = Math.max(Math.min(rest, fits), hours * Arrays.stream(min, 0, due).sum());
    }
    asset.limit(ENERGY, Math.max(0, due - 1), Expression.sum(kwh.subList(0, due)).equalTo(rest));
  }

  private static double total(Settings settings, Horizon horizon) {
    return settings.has("energyKwh")
        ? settings.number("energyKwh")
        : horizon.stepHours() * Arrays.stream(settings.series("preferredKw")).sum();
  }

  @Override
  public void audit(AssetAudit asset) {
    ShiftableLoadAudit.run(asset);
  }

  /**
   * What was given counts if the horizon still ends at the same time, or if a car that was plugged
   * in then still is.
   */
  @Override
  public Settings resume(Settings next, Horizon horizon, Past past) {
    Horizon old = past.horizon();
    if (old.time(old.periods()).isEqual(horizon.time(horizon.periods()))) {
      return next.with("energyKwh", total(past.settings(), old))
          .with("deliveredKwh", givenSince(0, past))
          .with("dueOnLeaving", past.settings().flag("dueOnLeaving") && arrival(past) == 0);
    }
    double[] max = next.series("maxKw");
    int arrival = arrival(past);
    boolean leaves = Periods.first(horizon, t -> max[t] == 0).isPresent();
    if (!next.has("energyKwh") || !leaves || max[0] == 0 || arrival == past.elapsed()) {
      return next;
    }
    return next.with("deliveredKwh", givenSince(arrival, past)).with("dueOnLeaving", true);
  }

  /** The first period of the stay that was under way when the past ended. */
  private static int arrival(Past past) {
    double[] max = past.settings().series("maxKw");
    int arrival = past.elapsed();
    while (arrival > 0 && max[arrival - 1] > 0) {
      arrival--;
    }
    return arrival;
  }

  private static double givenSince(int period, Past past) {
    double drawnKw = -Arrays.stream(past.plan().powerKw(), period, past.elapsed()).sum();
    double before = period == 0 ? past.settings().number("deliveredKwh") : 0;
    return Math.max(0, before + drawnKw * past.horizon().stepHours());
  }
}
