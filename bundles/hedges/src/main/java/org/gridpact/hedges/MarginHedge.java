package org.gridpact.hedges;

import java.util.HashMap;
import java.util.Map;
import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.program.Expression;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.api.uncertainty.HedgeBuilder;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.support.uncertainty.Region;
import org.osgi.service.component.annotations.Component;

/** Schedules for the worst shortfall. */
@Component(property = Provider.TYPE + "=margin")
public final class MarginHedge implements Hedge {
  @Override
  public Description describe() {
    return Description.of("Adds each period's worst net shortfall in the set as a demand.");
  }

  @Override
  public boolean needsSet() {
    return true;
  }

  @Override
  public boolean usesFlexibility() {
    return false;
  }

  @Override
  public Hedge.Reader build(HedgeBuilder hedge) {
    int periods = hedge.horizon().periods();
    Map<String, Protection> protections = new HashMap<>();
    for (HedgeBuilder.HedgedSite site : hedge.sites()) {
      Exposure exposure = site.exposure();
      Polyhedron set = exposure.set();
      if (set == null) {
        continue;
      }
      Region net = Region.ofNetErrors(exposure.errors(), set, hedge::solver);
      double[] marginKw = new double[periods];
      double[] lowKw = new double[periods];
      for (int t = 0; t < periods; t++) {
        marginKw[t] = Math.max(0, -net.low(t));
        lowKw[t] = 0 - marginKw[t];
        site.margin(t, Expression.of(marginKw[t]));
      }
      protections.put(
          exposure.site().id(),
          new Protection(marginKw, 0, Map.of(), Map.of(), Map.of(Protection.NET_ERROR_LOW, lowKw)));
    }
    return (site, values) -> protections.getOrDefault(site, Protection.none(periods));
  }

  @Override
  public void audit(HedgeAudit hedge) {
    for (HedgeAudit.AuditedSite site : hedge.sites()) {
      Findings findings = new Findings(hedge, site);
      findings.expectNoRules();
      findings.expectRecourseCost(0);
      Polyhedron set = site.exposure().set();
      if (set == null) {
        findings.expectNoMargin();
        continue;
      }
      Region net = Region.ofNetErrors(site.exposure().errors(), set, hedge::solver);
      findings.expectSeries(Protection.NET_ERROR_LOW, t -> Math.min(0, net.low(t)));
      for (int t = 0; t < net.size(); t++) {
        double marginKw = site.plan().protection().marginKw()[t];
        findings.atMostZero(
            Math.abs(marginKw + Math.min(0, net.low(t))),
            t,
            "the margin differs from the worst shortfall");
      }
    }
  }
}
