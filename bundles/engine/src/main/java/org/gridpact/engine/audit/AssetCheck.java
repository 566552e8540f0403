package org.gridpact.engine.audit;

import java.util.Optional;
import org.gridpact.api.asset.AssetAudit;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.AssetPlan;
import org.jspecify.annotations.Nullable;

/** One asset's series, as its type's audit sees them. */
final class AssetCheck extends PartCheck implements AssetAudit {
  private final AssetPlan plan;
  private final boolean onNetwork;
  private double bill;
  private @Nullable Flexibility flexibility;

  AssetCheck(Site site, Asset asset, AssetPlan plan, Context context) {
    super(site.id() + "/" + asset.id(), asset.settings(), context);
    this.plan = plan;
    this.onNetwork = site.network() != null;
  }

  @Override
  public double[] series(String name) {
    double[] values = plan.series().get(name);
    return values == null ? new double[horizon().periods()] : values.clone();
  }

  @Override
  public boolean onNetwork() {
    return onNetwork;
  }

  @Override
  public void bill(double money) {
    bill += money;
  }

  @Override
  public void offer(Flexibility offered) {
    flexibility = offered;
  }

  double billed() {
    return bill;
  }

  Optional<Flexibility> flexibility() {
    return Optional.ofNullable(flexibility);
  }
}
