package org.gridpact.assets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.gridpact.api.Description;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.AssetAudit;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Past;
import org.gridpact.api.plan.Role;
import org.osgi.service.component.annotations.Component;

/** A unit that burns fuel. */
@Component(property = "type=generator")
public final class Generator implements ComponentModel {
  private static final Description DESCRIPTION =
      Description.of(
          "A generator that costs a·p² + b·p + c per hour. Without commitment it is always on.",
          Setting.series("maxKw", Unit.KW, "Its highest output.").required().atLeast(0),
          Setting.series("minKw", Unit.KW, "Its lowest output while on.").atLeast(0).orElse(0),
          Setting.group(
              "cost",
              "Its running cost.",
              Setting.series("a", Unit.NONE, "Per hour and kW².").atLeast(0).orElse(0),
              Setting.series("b", Unit.PRICE_PER_KWH, "Per kWh.").orElse(0),
              Setting.series("c", Unit.PRICE_PER_HOUR, "Per hour while on.").orElse(0)),
          Setting.group(
              "commitment",
              "Lets the plan switch it on and off.",
              Setting.number("startCost", Unit.MONEY, "Per start.").atLeast(0).orElse(0),
              Setting.number("stopCost", Unit.MONEY, "Per stop.").atLeast(0).orElse(0),
              Setting.number("minUpHours", Unit.HOURS, "Its shortest run.").atLeast(0).orElse(0),
              Setting.number("minDownHours", Unit.HOURS, "Its shortest rest.").atLeast(0).orElse(0),
              Setting.flag("initiallyOn", "Whether it is on at the start.").orElse(false),
              Setting.number(
                      "initialHours",
                      Unit.HOURS,
                      "How long it has been on, or off; else it may switch at once.")
                  .atLeast(0)),
          Setting.series("rampUpKwPerHour", Unit.KW_PER_HOUR, "How fast it can rise.").atLeast(0),
          Setting.series("rampDownKwPerHour", Unit.KW_PER_HOUR, "How fast it can fall.").atLeast(0),
          Setting.number("initialKw", Unit.KW, "Its output before the first period.").atLeast(0),
          Setting.series(
                  "reservePrice", Unit.PRICE_PER_KWH, "Lets it hold reserve, per kW and hour.")
              .atLeast(0),
          ReactiveRange.MAX_KVAR);

  /** A unit that is off may still be measured at this share of its rating. */
  private static final double IDLE_SHARE = 0.02;

  @Override
  public Description describe() {
    return DESCRIPTION;
  }

  @Override
  public Role role() {
    return Role.GENERATOR;
  }

  @Override
  public List<Fault> check(Settings settings, Horizon horizon) {
    if (!settings.has("commitment")) {
      return Periods.ordered(settings, horizon, "minKw", "maxKw");
    }
    // A unit that can be switched off may be out of service, with a maxKw of 0.
    double[] max = settings.series("maxKw");
    double[] min = settings.series("minKw");
    Arrays.setAll(min, t -> max[t] == 0 ? 0 : min[t]);
    List<Fault> faults =
        new ArrayList<>(Periods.ordered(settings.with("minKw", min), horizon, "minKw", "maxKw"));
    if (settings.number("initialKw", 0) > 0 && !settings.group("commitment").flag("initiallyOn")) {
      faults.add(
          settings.fault(
              "initialKw",
              settings.number("initialKw") + " kW come from a unit that is off.",
              "Set commitment.initiallyOn to true, or initialKw to 0."));
    }
    return faults;
  }

  @Override
  public void build(AssetBuilder asset) {
    new GeneratorModel(asset).build();
  }

  @Override
  public void audit(AssetAudit asset) {
    new GeneratorAudit(asset).run();
  }

  /**
   * The past's power may be measured while its {@code on} is planned. Where they disagree, as after
   * a trip, the power tells the truth.
   */
  @Override
  public Settings resume(Settings next, Horizon horizon, Past past) {
    int last = past.elapsed() - 1;
    double[] power = past.plan().powerKw();
    double min = next.series("minKw")[0];
    double max = Math.max(next.series("maxKw")[0], past.settings().series("maxKw")[last]);
    double output = Math.max(min, Math.min(max, power[last]));
    if (!next.has("commitment")) {
      return next.with("initialKw", output);
    }
    double[] planned = past.plan().get("on");
    double[] least = past.settings().series("minKw");
    IntPredicate on =
        t ->
            least[t] > 0
                ? power[t] > least[t] / 2
                : planned[t] > 0.5 || power[t] > IDLE_SHARE * max;
    boolean running = on.test(last);
    int since = last;
    while (since > 0 && on.test(since - 1) == running) {
      since--;
    }
    double hours = (past.elapsed() - since) * past.horizon().stepHours();
    Settings before = past.settings();
    if (since == 0 && !before.has("commitment")) {
      hours = Double.POSITIVE_INFINITY;
    } else if (since == 0 && before.group("commitment").flag("initiallyOn") == running) {
      hours += before.group("commitment").number("initialHours", Double.POSITIVE_INFINITY);
    }
    Settings state = next.group("commitment").with("initiallyOn", running).without("initialHours");
    return next.with("initialKw", running ? output : 0.0)
        .with("commitment", Double.isFinite(hours) ? state.with("initialHours", hours) : state);
  }
}
