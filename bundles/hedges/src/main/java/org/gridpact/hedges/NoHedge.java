package org.gridpact.hedges;

import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.api.uncertainty.HedgeBuilder;
import org.osgi.service.component.annotations.Component;

/** Plans for the forecast. */
@Component(property = Provider.TYPE + "=none")
public final class NoHedge implements Hedge {
  @Override
  public Description describe() {
    return Description.of("Plans for the forecast, with no protection against its errors.");
  }

  @Override
  public boolean needsSet() {
    return false;
  }

  @Override
  public boolean usesFlexibility() {
    return false;
  }

  @Override
  public Hedge.Reader build(HedgeBuilder hedge) {
    int periods = hedge.horizon().periods();
    return (site, values) -> Protection.none(periods);
  }

  @Override
  public void audit(HedgeAudit hedge) {
    for (HedgeAudit.AuditedSite site : hedge.sites()) {
      Findings findings = new Findings(hedge, site);
      findings.expectNoMargin();
      findings.expectNoRules();
      findings.expectRecourseCost(0);
    }
  }
}
