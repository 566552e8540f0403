package org.gridpact.runtime.cycle;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Past;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Asset;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.runtime.Measurement;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.dispatch.Dispatcher;
import org.jspecify.annotations.Nullable;

/**
 * Gives each asset of one run its starting state: what the last plan led to, put right by what was
 * measured. It knows no asset type; the assets' own models say what their state is.
 */
final class Carryover {
  private final Horizon horizon;
  private final Providers providers;
  private final Dispatcher dispatcher;
  private final Instant now;
  private final List<String> warnings;

  Carryover(
      Horizon horizon,
      Providers providers,
      Dispatcher dispatcher,
      Instant now,
      List<String> warnings) {
    this.horizon = horizon;
    this.providers = providers;
    this.dispatcher = dispatcher;
    this.now = now;
    this.warnings = warnings;
  }

  /**
   * The asset's settings with its state.
   *
   * @param earlier the newest run that began before this one's horizon
   * @param running the active run, if it has the same first period and the site is following it
   */
  Settings start(
      String site,
      Asset asset,
      Archive.@Nullable Earlier earlier,
      Archive.@Nullable Earlier running) {
    ComponentModel model =
        providers.get(ComponentModel.class, asset.type(), asset.settings().place());
    List<Measurement> measured = fresh(dispatcher.readings().state(site, asset.id()));
    Settings settings = asset.settings();
    Past past = earlier == null ? null : past(site, asset, earlier, horizon.start().toInstant());
    if (past != null) {
      settings = model.resume(settings, horizon, amend(site, asset.id(), past, measured));
    }
    Settings resumed = settings;
    for (Measurement measurement : measured) {
      List<String> path = List.of(measurement.name().split("\\."));
      Setting setting = find(model.describe().settings(), path);
      if (setting == null) {
        if (past != null && !past.plan().series().containsKey(measurement.name())) {
          ignore(measurement, "a " + asset.type() + " has no such number or series");
        }
      } else if (!setting.range().contains(measurement.value())) {
        ignore(measurement, measurement.value() + " is out of its range");
      } else if (setting.kind() == Setting.Kind.FLAG) {
        settings = with(settings, path, measurement.value() != 0);
      } else {
        double value = measurement.value();
        if (running != null && isStock(setting)) {
          double atStart = value - drift(site, asset, model, running, measurement);
          value = setting.range().contains(atStart) ? atStart : value;
        }
        settings = with(settings, path, value);
      }
    }
    List<Fault> clashes = measured.isEmpty() ? List.of() : model.check(settings, horizon);
    for (Fault clash : clashes) {
      warnings.add(
          "The measured state of %s at %s is not used: %s"
              .formatted(asset.id(), site, clash.problem()));
    }
    return clashes.isEmpty() ? settings : resumed;
  }

  /** A state measured earlier in this period still says more than the plan before it. */
  private List<Measurement> fresh(List<Measurement> measured) {
    Instant since = horizon.start().toInstant().minus(dispatcher.staleAfter());
    List<Measurement> fresh = new ArrayList<>();
    for (Measurement each : measured) {
      if (!Double.isFinite(each.value())) {
        ignore(each, "it has no value");
      } else if (each.time().isBefore(since)
          || each.time().isAfter(now.plus(dispatcher.staleAfter()))) {
        ignore(each, "it is from " + Surroundings.show(each.time(), horizon.start().getZone()));
      } else {
        fresh.add(each);
      }
    }
    return fresh;
  }

  private static @Nullable Past past(String site, Asset asset, Archive.Earlier run, Instant until) {
    SitePlan sitePlan = run.plan().sites().get(site);
    AssetPlan plan = sitePlan == null ? null : sitePlan.assets().get(asset.id());
    Horizon then = run.plan().horizon();
    long elapsed = Duration.between(then.start().toInstant(), until).dividedBy(then.step());
    if (plan == null || !plan.type().equals(asset.type())) {
      return null;
    }
    Settings settings =
        run.problem().sites().stream()
            .filter(each -> each.id().equals(site))
            .flatMap(each -> each.assets().stream())
            .filter(each -> each.id().equals(asset.id()))
            .map(Asset::settings)
            .findFirst()
            .orElse(asset.settings());
    return new Past(settings, then, plan, (int) Math.max(1, Math.min(elapsed, then.periods())));
  }

  /** The past with measured values in place of planned ones. */
  private Past amend(String site, String asset, Past past, List<Measurement> measured) {
    Map<String, double[]> series = new LinkedHashMap<>(past.plan().series());
    double[] powerKw = past.plan().powerKw().clone();
    for (int t = 0; t < past.elapsed(); t++) {
      double meanKw = dispatcher.tracks().meanKw(site, asset, past.horizon(), t);
      powerKw[t] = Double.isNaN(meanKw) ? powerKw[t] : meanKw;
    }
    series.put(Measurement.POWER, powerKw);
    for (Measurement measurement : measured) {
      double[] planned = series.get(measurement.name());
      if (planned != null) {
        double[] amended = planned.clone();
        amended[past.elapsed() - 1] = measurement.value();
        series.put(measurement.name(), amended);
      }
    }
    AssetPlan plan = past.plan();
    return new Past(
        past.settings(),
        past.horizon(),
        new AssetPlan(plan.type(), plan.role(), series, plan.costs()),
        past.elapsed());
  }

  private static boolean isStock(Setting setting) {
    return setting.unit() == Unit.SHARE || setting.unit() == Unit.KWH;
  }

  /**
   * How far the running plan has moved a stock since the period began. The new plan covers that
   * whole period again, so without this it would count those minutes twice.
   */
  private double drift(
      String site,
      Asset asset,
      ComponentModel model,
      Archive.Earlier running,
      Measurement measured) {
    Past past = past(site, asset, running, horizon.time(1).toInstant());
    String name = measured.name();
    if (past == null || !(past.settings().values().get(name) instanceof Number before)) {
      return 0;
    }
    Horizon later = new Horizon(horizon.time(1), horizon.step(), horizon.periods());
    double after = model.resume(asset.settings(), later, past).number(name, before.doubleValue());
    double share =
        Duration.between(horizon.start().toInstant(), measured.time()).toMillis()
            / (double) horizon.step().toMillis();
    return Math.max(0, Math.min(1, share)) * (after - before.doubleValue());
  }

  private static @Nullable Setting find(List<Setting> settings, List<String> path) {
    for (Setting setting : settings) {
      if (!path.isEmpty() && setting.name().equals(path.get(0))) {
        return switch (setting.kind()) {
          case NUMBER, INTEGER, FLAG -> path.size() == 1 ? setting : null;
          case GROUP -> find(setting.children(), path.subList(1, path.size()));
          default -> null;
        };
      }
    }
    return null;
  }

  /** A group that the case leaves out stays out: a measurement changes no asset's make-up. */
  private static Settings with(Settings settings, List<String> path, Object value) {
    String key = path.get(0);
    if (path.size() == 1) {
      return settings.with(key, value);
    }
    return settings.has(key)
        ? settings.with(key, with(settings.group(key), path.subList(1, path.size()), value))
        : settings;
  }

  private void ignore(Measurement measurement, String why) {
    warnings.add(
        "The measurement %s of %s at %s is not used: %s."
            .formatted(measurement.name(), measurement.asset(), measurement.site(), why));
  }
}
