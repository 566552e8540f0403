package org.gridpact.runtime.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.gridpact.api.Horizon;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.runtime.Dispatch;
import org.gridpact.api.runtime.Measurement;
import org.gridpact.api.runtime.Orders;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.runtime.common.Surroundings;

/** Decides for a site from the active plan, the measurements and the clock. Thread-safe. */
final class Decider {
  private final Surroundings around;
  private final Supplier<Optional<Scheduler.Planned>> active;
  private final BooleanSupplier enabled;
  private final Readings readings;
  private final Tracks tracks;

  Decider(
      Surroundings around,
      Supplier<Optional<Scheduler.Planned>> active,
      BooleanSupplier enabled,
      Readings readings,
      Tracks tracks) {
    this.around = around;
    this.active = active;
    this.enabled = enabled;
    this.readings = readings;
    this.tracks = tracks;
  }

  Optional<Scheduler.Planned> active() {
    return active.get();
  }

  boolean enabled() {
    return enabled.getAsBoolean();
  }

  /** The period that holds a time; -1 if none does. */
  static int period(Horizon horizon, Instant time) {
    Duration since = Duration.between(horizon.start().toInstant(), time);
    long period = since.dividedBy(horizon.step());
    return since.isNegative() || period >= horizon.periods() ? -1 : (int) period;
  }

  /** Takes in what a connector has measured; returns whether a state is among it that is news. */
  boolean take(Object source, List<Measurement> measurements) {
    Instant now = around.now();
    Duration stale = around.tuning().stale();
    Plan plan = active().map(Scheduler.Planned::plan).orElse(null);
    int period = plan == null ? -1 : period(plan.horizon(), now);
    for (Measurement each : measurements) {
      if (each.name().equals(Measurement.POWER) && Readings.fresh(each, now, stale)) {
        SitePlan site = plan == null || period < 0 ? null : plan.sites().get(each.site());
        AssetPlan asset = site == null ? null : site.assets().get(each.asset());
        double plannedKw = asset == null ? Double.NaN : asset.powerKw()[period];
        tracks.add(each.site(), each.asset(), now, each.value(), plannedKw);
      }
    }
    return readings.put(source, measurements, now, stale);
  }

  void forget(Object source) {
    readings.forget(source);
  }

  /** Decides for a site, which may or may not be served by a connector. */
  Decision decide(String id, boolean served) {
    Instant now = around.now();
    boolean controlling = enabled() && served;
    Dispatch.Mode otherwise = controlling ? Dispatch.Mode.HANDED_BACK : Dispatch.Mode.ADVISING;
    Scheduler.Planned planned = active().orElse(null);
    if (planned == null) {
      return new Decision(otherwise, "There is no plan yet.", null);
    }
    Horizon horizon = planned.plan().horizon();
    SitePlan site = planned.plan().sites().get(id);
    int period = period(horizon, now);
    if (site == null) {
      String known = String.join(", ", planned.plan().sites().keySet());
      return new Decision(otherwise, "The plan has no site " + id + ", only " + known + ".", null);
    }
    if (period < 0) {
      String reason =
          now.isBefore(horizon.start().toInstant())
              ? "The plan begins at " + horizon.label(0) + "."
              : "The plan expired at " + horizon.label(horizon.periods()) + ".";
      return new Decision(otherwise, reason, null);
    }
    List<Measurement> measured = readings.latest(each -> each.site().equals(id));
    String doubt = served ? doubt(site, measured, now, horizon.start().getZone()) : "";
    if (controlling && !doubt.isEmpty()) {
      return new Decision(otherwise, doubt, null);
    }
    Map<String, Double> measuredKw = new HashMap<>();
    for (Measurement each : measured) {
      if (each.name().equals(Measurement.POWER)
          && Readings.fresh(each, now, around.tuning().stale())) {
        measuredKw.put(each.asset(), each.value());
      }
    }
    SetPoints points =
        new SetPoints(site, period, measuredKw, (asset, t) -> tracks.meanKw(id, asset, horizon, t));
    Instant validUntil =
        Collections.min(
            List.of(
                now.plus(around.tuning().stale()), horizon.time(horizon.periods()).toInstant()));
    Orders orders =
        new Orders(
            id,
            planned.run().id(),
            planned.plan(),
            period,
            now,
            validUntil,
            points.netErrorKw(),
            points.all());
    if (!controlling) {
      String why = served ? "Dispatch is off" : "No connector serves this site";
      return new Decision(
          otherwise, (why + ", so set-points are advice. " + doubt).strip(), orders);
    }
    String blind = String.join(", ", points.unmeasured());
    return new Decision(
        Dispatch.Mode.CONTROLLING,
        "Following the plan."
            + (blind.isEmpty() ? "" : " Not measured, so taken as forecast: " + blind + "."),
        orders);
  }

  /** Why the site's measurements cannot be relied on; empty if they can. */
  private String doubt(SitePlan site, List<Measurement> measured, Instant now, ZoneId zone) {
    if (measured.isEmpty()) {
      return "Nothing is measured yet.";
    }
    for (Measurement each : measured) {
      String what = each.name() + " of " + each.asset();
      if (!site.assets().containsKey(each.asset())) {
        continue;
      }
      if (!Double.isFinite(each.value())) {
        return "There is no value for " + what + ".";
      }
      if (!Readings.fresh(each, now, around.tuning().stale())) {
        return "The measurement "
            + what
            + " is stale: it is from "
            + Surroundings.show(each.time(), zone)
            + ".";
      }
    }
    return measured.stream().anyMatch(each -> site.assets().containsKey(each.asset()))
        ? ""
        : "The plan has no asset %s, only %s."
            .formatted(measured.get(0).asset(), String.join(", ", site.assets().keySet()));
  }

  /** How long until the next cycle: no later than the start of the next period. */
  Duration pause() {
    Duration pause = around.tuning().dispatch();
    Horizon horizon = active().map(planned -> planned.plan().horizon()).orElse(null);
    Instant now = around.now();
    int period = horizon == null ? -1 : period(horizon, now);
    if (horizon == null || period < 0) {
      return pause;
    }
    Duration left = Duration.between(now, horizon.time(period + 1).toInstant()).plusMillis(5);
    return Collections.min(List.of(pause, left));
  }
}
