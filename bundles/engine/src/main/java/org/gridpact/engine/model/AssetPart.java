package org.gridpact.engine.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridpact.api.Horizon;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Reading;
import org.jspecify.annotations.Nullable;

/** One asset in a model. */
final class AssetPart extends PartView implements AssetBuilder {
  /** Staying near the previous plan matters less than trading and cycling little. */
  private static final double CHANGE_WEIGHT = 0.25;

  private final Asset asset;
  private final Site site;
  private final ComponentModel model;
  private final boolean flexible;
  private final Expression[] kw;
  private final Expression[] kvar;
  private final Outputs outputs;
  private final Map<String, List<Reading>> costs = new LinkedHashMap<>();
  private @Nullable Flexibility flexibility;

  AssetPart(Workshop workshop, Site site, Asset asset, boolean flexible) {
    super(workshop, new Rules.Owner(site.id(), asset.id(), asset.settings()));
    this.asset = asset;
    this.site = site;
    this.model = workshop.run().model(asset);
    this.flexible = flexible;
    int periods = workshop.horizon().periods();
    this.kw = Outputs.zeros(periods);
    this.kvar = Outputs.zeros(periods);
    this.outputs = new Outputs(periods);
  }

  AssetPart build() {
    return Workshop.blame(
        "model '" + asset.type() + "' of " + site.id() + "/" + asset.id(),
        () -> {
          model.build(this);
          workshop.run().previous().ifPresent(this::stayNear);
          return this;
        });
  }

  private void stayNear(Plan previous) {
    SitePlan before = previous.sites().get(site.id());
    AssetPlan planned = before == null ? null : before.assets().get(asset.id());
    if (planned == null || model.role() == Role.GRID) {
      return;
    }
    Horizon old = previous.horizon();
    for (int t = 0; t < kw.length; t++) {
      long since = Duration.between(old.start(), horizon().time(t)).toSeconds();
      long period = Math.floorDiv(since, old.step().toSeconds());
      double lowest = workshop.program().lowest(kw[t]);
      double highest = workshop.program().highest(kw[t]);
      if (period >= 0 && period < old.periods() && Double.isFinite(highest - lowest)) {
        double was = Math.max(lowest, Math.min(highest, planned.powerKw()[(int) period]));
        Expression rise = variable(0, highest - was);
        Expression fall = variable(0, was - lowest);
        require(kw[t].minus(was).equalTo(rise.minus(fall)));
        avoid(rise.plus(fall).times(CHANGE_WEIGHT * horizon().stepHours()));
      }
    }
  }

  @Override
  public void power(int period, Expression added) {
    kw[period] = kw[period].plus(added);
  }

  @Override
  public boolean onNetwork() {
    return site.network() != null;
  }

  @Override
  public void reactivePower(int period, Expression added) {
    kvar[period] = kvar[period].plus(added);
  }

  @Override
  public void cost(String category, Expression money) {
    if (!money.isConstant() || money.constant() != 0) {
      workshop.cost(money);
      bill(category, money);
    }
  }

  @Override
  public void squareCost(String category, double weight, Expression amount) {
    if (weight != 0 && workshop.rules().priced()) {
      workshop.program().squareCost(weight, amount);
      bill(category, values -> weight * Math.pow(amount.valueAt(values), 2));
    }
  }

  private void bill(String category, Reading money) {
    costs.computeIfAbsent(category, key -> new ArrayList<>()).add(money);
  }

  @Override
  public void output(String name, int period, Reading value) {
    outputs.put(name, period, value);
  }

  @Override
  public boolean wantsFlexibility() {
    return flexible;
  }

  @Override
  public void offer(Flexibility offered) {
    if (flexibility != null) {
      throw new IllegalStateException("An asset offers its flexibility once.");
    }
    flexibility = offered;
  }

  Asset asset() {
    return asset;
  }

  Expression[] kw() {
    return kw;
  }

  Expression[] kvar() {
    return kvar;
  }

  Optional<Flexibility> flexibility() {
    return Optional.ofNullable(flexibility);
  }

  /** Its plan, with series of the engine's own added at the end. */
  AssetPlan read(double[] values, Map<String, double[]> added) {
    Map<String, double[]> series = new LinkedHashMap<>();
    series.put("powerKw", Outputs.read(kw, values));
    if (onNetwork()) {
      series.put("reactiveKvar", Outputs.read(kvar, values));
    }
    series.putAll(outputs.read(values));
    series.putAll(added);
    Map<String, Double> bill = new LinkedHashMap<>();
    costs.forEach(
        (category, items) -> {
          double sum = 0;
          for (Reading item : items) {
            sum += item.valueAt(values);
          }
          bill.put(category, sum);
        });
    return new AssetPlan(asset.type(), model.role(), series, bill);
  }
}
