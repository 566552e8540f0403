package org.gridpact.assets;

import java.util.List;
import java.util.Optional;
import org.gridpact.api.Description;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.AssetAudit;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.model.Asset;
import org.gridpact.api.plan.Role;
import org.gridpact.api.program.Expression;
import org.gridpact.api.uncertainty.ErrorSource;
import org.osgi.service.component.annotations.Component;

/** A demand that may be shed, bought off, or paid to rise. */
@Component(property = "type=load")
public final class Load implements ComponentModel {
  private static final Description DESCRIPTION =
      Description.of(
          "A demand. It may be shed at a price, or answer paid requests to use less or more.",
          Setting.of("powerKw", Setting.Kind.FORECAST, Unit.KW, "The power that it draws.")
              .required()
              .atLeast(0),
          Setting.series("shedPrice", Unit.PRICE_PER_KWH, "Lets it be shed, at this price.")
              .atLeast(0),
          Setting.group(
              "response",
              "Demand response.",
              Setting.series("maxShare", Unit.SHARE, "The share that may be bought off.").orElse(0),
              Setting.series("price", Unit.PRICE_PER_KWH, "Paid for what is bought off.")
                  .atLeast(0)
                  .orElse(0),
              Setting.series("maxIncreaseShare", Unit.SHARE, "The share by which it may rise.")
                  .orElse(0),
              Setting.series("increasePrice", Unit.PRICE_PER_KWH, "Paid for a rise; else price.")
                  .atLeast(0),
              Setting.series("fixedPrice", Unit.PRICE_PER_HOUR, "Paid while either is called on.")
                  .atLeast(0)
                  .orElse(0)),
          Setting.series("reactiveRatio", Unit.NONE, "kvar drawn per kW served.").orElse(0),
          Errors.CAPACITY,
          Errors.ERROR);

  @Override
  public Description describe() {
    return DESCRIPTION;
  }

  @Override
  public Role role() {
    return Role.DEMAND;
  }

  @Override
  public List<Fault> check(Settings settings, Horizon horizon) {
    return Errors.check(settings, horizon);
  }

  @Override
  public Optional<ErrorSource> uncertainty(Asset asset, Horizon horizon) {
    return Errors.source(asset, ErrorSource.Kind.LOAD);
  }

  @Override
  public void build(AssetBuilder asset) {
    Settings settings = asset.settings();
    double hours = asset.horizon().stepHours();
    double[] demand = settings.series("powerKw");
    double[] ratio = settings.series("reactiveRatio");
    double[] shedPrice = Periods.orElse(settings, "shedPrice", demand.length, 0);
    Expression[] eased = settings.has("response") ? respond(asset, demand) : new Expression[0];
    for (int t = 0; t < demand.length; t++) {
      Expression power = Expression.of(-demand[t]);
      if (eased.length > 0) {
        power = power.plus(eased[t]);
      }
      if (settings.has("shedPrice")) {
        Expression shed = asset.variable(0, demand[t]);
        asset.cost("shedding", shed.times(hours * shedPrice[t]));
        asset.output("shedKw", t, shed);
        power = power.plus(shed);
        asset.require(power.atMost(0));
      }
      asset.power(t, power);
      asset.reactivePower(t, power.times(ratio[t]));
    }
  }

  /** Adds the response, and gives what it takes off the demand in each period. */
  private static Expression[] respond(AssetBuilder asset, double[] demand) {
    Settings response = asset.settings().group("response");
    double hours = asset.horizon().stepHours();
    double[] maxCut = response.series("maxShare");
    double[] maxRise = response.series("maxIncreaseShare");
    double[] price = response.series("price");
    double[] risePrice = response.series(response.has("increasePrice") ? "increasePrice" : "price");
    double[] fixedPrice = response.series("fixedPrice");
    Expression[] eased = new Expression[demand.length];
    for (int t = 0; t < demand.length; t++) {
      Expression cut = asset.variable(0, maxCut[t] * demand[t]);
      Expression rise = asset.variable(0, maxRise[t] * demand[t]);
      asset.exclude(cut, rise);
      asset.cost("response", cut.times(hours * price[t]).plus(hours * risePrice[t], rise));
      asset.output("responseKw", t, cut);
      if (!rise.isConstant()) {
        asset.output("increaseKw", t, rise);
      }
      if (fixedPrice[t] > 0 && !cut.plus(rise).isConstant()) {
        Expression called = asset.binary();
        asset.require(cut.atMost(called.times(maxCut[t] * demand[t])));
        asset.require(rise.atMost(called.times(maxRise[t] * demand[t])));
        asset.cost("response", called.times(hours * fixedPrice[t]));
        asset.output("responseCalled", t, values -> Math.rint(called.valueAt(values)));
      }
      eased[t] = cut.minus(rise);
    }
    return eased;
  }

  @Override
  public void audit(AssetAudit asset) {
    LoadAudit.run(asset);
  }
}
