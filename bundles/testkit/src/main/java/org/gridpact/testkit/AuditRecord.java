package org.gridpact.testkit;

import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.AssetAudit;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.plan.AssetPlan;

/** What an asset's audit says of a plan. */
final class AuditRecord extends FaultRecord implements AssetAudit {
  private final AssetPlan plan;
  private double billed;

  private AuditRecord(Settings settings, Horizon horizon, AssetPlan plan) {
    super(settings, horizon);
    this.plan = plan;
  }

  static AuditRecord of(ComponentModel model, Settings settings, Horizon horizon, AssetPlan plan) {
    AuditRecord audit = new AuditRecord(settings, horizon, plan);
    model.audit(audit);
    return audit;
  }

  double billed() {
    return billed;
  }

  @Override
  public void bill(double money) {
    billed += money;
  }

  @Override
  public double[] series(String name) {
    return plan.series().getOrDefault(name, new double[horizon().periods()]).clone();
  }

  @Override
  public boolean onNetwork() {
    return true;
  }

  @Override
  public void offer(Flexibility flexibility) {
    for (int t = 0; t < horizon().periods(); t++) {
      if (!flexibility.upKw().get(t).plus(flexibility.downKw().get(t)).isConstant()) {
        fail(t, "an audit's flexibility must be in constants");
      }
      within("downPrice", t, flexibility.downPrice()[t], -1e9, flexibility.upPrice()[t]);
    }
    for (Flexibility.Coupling coupling : flexibility.couplings()) {
      within("the room of a coupling", coupling.periods()[0], coupling.room().constant(), 0, 1e12);
    }
  }
}
