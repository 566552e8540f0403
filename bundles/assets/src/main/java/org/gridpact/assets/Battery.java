package org.gridpact.assets;

import java.util.ArrayList;
import java.util.List;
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

/** A store of energy. */
@Component(property = "type=battery")
public final class Battery implements ComponentModel {
  private static final Description DESCRIPTION =
      Description.of(
          "A battery. It never charges and discharges at once.",
          Setting.number("capacityKwh", Unit.KWH, "What it holds when full.").required().above(0),
          Setting.series("maxChargeKw", Unit.KW, "Its charging power.").required().atLeast(0),
          Setting.series("maxDischargeKw", Unit.KW, "Its discharging power.").required().atLeast(0),
          Setting.number("initialSoc", Unit.SHARE, "Its charge at the start.").required(),
          Setting.series("minSoc", Unit.SHARE, "Its lowest charge.").orElse(0),
          Setting.series("maxSoc", Unit.SHARE, "Its highest charge.").orElse(1),
          Setting.number("finalSoc", Unit.SHARE, "Its least charge at the end; else initialSoc."),
          Setting.flag("freeEnd", "Whether it may end at any charge, without a target.")
              .orElse(false),
          Setting.number("endValuePrice", Unit.PRICE_PER_KWH, "The worth of a kWh left at the end.")
              .atLeast(0)
              .orElse(0),
          Setting.number("chargeEfficiency", Unit.SHARE, "Stored per kWh drawn.")
              .above(0)
              .orElse(1),
          Setting.number("dischargeEfficiency", Unit.SHARE, "Given per kWh taken from the store.")
              .above(0)
              .orElse(1),
          Setting.number("leakagePerHour", Unit.SHARE, "The share of its charge lost in an hour.")
              .below(1)
              .orElse(0),
          Setting.series("wearPrice", Unit.PRICE_PER_KWH, "Wear per kWh in or out.")
              .atLeast(0)
              .orElse(0),
          Setting.series(
                  "reservePrice", Unit.PRICE_PER_KWH, "Lets it hold reserve, per kW and hour.")
              .atLeast(0));

  @Override
  public Description describe() {
    return DESCRIPTION;
  }

  @Override
  public Role role() {
    return Role.STORAGE;
  }

  @Override
  public List<Fault> check(Settings settings, Horizon horizon) {
    List<Fault> faults = new ArrayList<>(Periods.ordered(settings, horizon, "minSoc", "maxSoc"));
    if (settings.has("finalSoc")) {
      double target = settings.number("finalSoc");
      double top = settings.series("maxSoc")[horizon.periods() - 1];
      if (settings.flag("freeEnd")) {
        faults.add(
            settings.fault("finalSoc", target + " is a target, yet freeEnd is true.", "Keep one."));
      } else if (target > Math.max(top, settings.number("initialSoc"))) {
        faults.add(
            settings.fault(
                "finalSoc",
                target + " is above the maxSoc of " + top + ".",
                "Lower finalSoc or raise maxSoc."));
      }
    }
    return faults;
  }

  @Override
  public void build(AssetBuilder asset) {
    new BatteryModel(asset).build();
  }

  @Override
  public void audit(AssetAudit asset) {
    new BatteryAudit(asset).run();
  }

  /** The case's own target stays, or each run would aim at wherever the last one left off. */
  @Override
  public Settings resume(Settings next, Horizon horizon, Past past) {
    double stored = past.plan().get("energyKwh")[past.elapsed() - 1];
    Settings aimed = next;
    if (!next.flag("freeEnd") && !next.has("finalSoc")) {
      double top = next.series("maxSoc")[horizon.periods() - 1];
      aimed = next.with("finalSoc", Math.min(top, next.number("initialSoc")));
    }
    return aimed.with("initialSoc", Math.max(0, Math.min(1, stored / next.number("capacityKwh"))));
  }
}
