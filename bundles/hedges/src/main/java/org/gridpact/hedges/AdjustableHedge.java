package org.gridpact.hedges;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gridpact.api.Description;
import org.gridpact.api.Horizon;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.api.uncertainty.HedgeBuilder;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.support.uncertainty.Region;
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
    boolean full = full(hedge.settings());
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
        audit(hedge, site, set, findings);
      }
    }
  }

  private static void audit(
      HedgeAudit hedge, HedgeAudit.AuditedSite site, Polyhedron set, Findings findings) {
    boolean full = full(hedge.settings());
    Horizon horizon = hedge.horizon();
    Optional<PublishedRules> rules = PublishedRules.check(site, horizon.periods(), full, findings);
    if (rules.isEmpty()) {
      return;
    }
    Imbalance prices = ImbalancePrices.of(site.exposure(), horizon);
    Region net = Region.ofNetErrors(site.exposure().errors(), set, hedge::solver);
    findings.expectSeries(Protection.NET_ERROR_LOW, net::low);
    findings.expectSeries(Protection.NET_ERROR_HIGH, net::high);
    double hourly =
        full
            ? new FullRuleAudit(rules.get(), site, Region.ofErrors(set, hedge::solver), findings)
                .run(prices)
            : new NetRuleAudit(rules.get(), net, findings, hedge.tolerance()).run(prices);
    findings.expectRecourseCost(horizon.stepHours() * hourly);
  }

  private static boolean full(Settings settings) {
    return settings.text(RULE.name()).equals("full");
  }
}
