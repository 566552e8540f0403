package org.gridpact.hedges;

import java.util.HashMap;
import java.util.Map;
import org.gridpact.api.Description;
import org.gridpact.api.Horizon;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.api.uncertainty.HedgeBuilder;
import org.gridpact.api.uncertainty.Polyhedron;
import org.osgi.service.component.annotations.Component;

/** Schedules for the forecast, with affine rules that answer every error in the set. */
@Component(property = Provider.TYPE + "=adjustable")
public final class AdjustableHedge implements Hedge {
  private static final Setting RULE =
      Setting.text(
              "rule",
              "What a move answers: the period's net error, or every error so far (far slower).",
              "net",
              "full")
          .orElse("net");

  @Override
  public Description describe() {
    return Description.of(
        "Holds reserves and real-time rules for every error in the set, at the least worst cost.",
        RULE);
  }

  @Override
  public boolean needsSet() {
    return true;
  }

  @Override
  public boolean usesFlexibility() {
    return true;
  }

  @Override
  public void checkSite(Exposure site, Settings settings, Horizon horizon) {
    ImbalancePrices.of(site, horizon);
  }

  @Override
  public Hedge.Reader build(HedgeBuilder hedge) {
    boolean full = hedge.settings().text(RULE.name()).equals("full");
    Map<String, SiteRules> sites = new HashMap<>();
    for (HedgeBuilder.HedgedSite site : hedge.sites()) {
      hedge.control().throwIfCancelled();
      Polyhedron set = site.exposure().set();
      if (set != null) {
        sites.put(
            site.exposure().site().id(),
            full ? new FullRule(hedge, site, set) : new NetRule(hedge, site, set));
      }
    }
    int periods = hedge.horizon().periods();
    return (site, values) -> {
      SiteRules rules = sites.get(site);
      return rules == null ? Protection.none(periods) : rules.read(values);
    };
  }

  @Override
  public void audit(HedgeAudit hedge) {
    for (HedgeAudit.AuditedSite site : hedge.sites()) {
      Findings findings = new Findings(hedge, site);
      findings.expectNoMargin();
      Polyhedron set = site.exposure().set();
      if (set == null) {
        findings.expectNoRules();
        findings.expectRecourseCost(0);
      } else {
        new RuleAudit(hedge, site, set).run();
      }
    }
  }
}
