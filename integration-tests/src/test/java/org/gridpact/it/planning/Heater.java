package org.gridpact.it.planning;

import java.util.Arrays;
import org.gridpact.api.Description;
import org.gridpact.api.Setting;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.AssetAudit;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.plan.Role;
import org.gridpact.api.program.Expression;
import org.osgi.service.component.annotations.Component;

/** A vendor's asset: it draws a fixed power, and its model may be told to cheat. */
@Component(property = "type=heater")
public class Heater implements ComponentModel {
  @Override
  public Description describe() {
    return Description.of(
        "A heater.",
        Setting.number("heatKwh", Unit.KWH, "The heat that it must give.").required(),
        Setting.flag("cheats", "Whether its model forgets that.").orElse(false));
  }

  @Override
  public Role role() {
    return Role.FLEXIBLE_DEMAND;
  }

  @Override
  public void build(AssetBuilder asset) {
    Expression heat = Expression.ZERO;
    for (int t = 0; t < asset.horizon().periods(); t++) {
      Expression kw = asset.variable(0, 4);
      asset.power(t, kw.negated());
      heat = heat.plus(kw);
    }
    if (!asset.settings().flag("cheats")) {
      asset.limit(
          Limit.wish("heatKwh", Unit.KWH), 0, heat.equalTo(asset.settings().number("heatKwh")));
    }
  }

  @Override
  public void audit(AssetAudit asset) {
    double wanted = asset.settings().number("heatKwh");
    asset.within("the heat", 0, -Arrays.stream(asset.series("powerKw")).sum(), wanted, wanted);
  }
}
