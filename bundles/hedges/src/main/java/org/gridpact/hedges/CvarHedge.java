package org.gridpact.hedges;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridpact.api.Control;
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
import org.gridpact.support.uncertainty.Recourse;
import org.gridpact.support.uncertainty.Region;
import org.gridpact.support.uncertainty.Room;
import org.osgi.service.component.annotations.Component;

/** Weighs the mean and the dearest tail of the recourse cost over scenarios. */
@Component(property = Provider.TYPE + "=cvar")
public final class CvarHedge implements Hedge {
  private static final Setting SCOPE =
      Setting.text(
              "scope",
              "Whether each site weighs its own cost, or all weigh their sum in one program.",
              "site",
              "network")
          .orElse("site");

  @Override
  public Description describe() {
    return Description.of(
        "Holds the reserves that best serve scenarios of errors, with extra weight on the dearest.",
        Risk.CONFIDENCE,
        Risk.WEIGHT,
        SCOPE,
        Scenarios.DRAWS,
        Scenarios.SEED,
        Scenarios.REDUCE_TO);
  }

  @Override
  public boolean needsSet() {
    return false;
  }

  @Override
  public boolean usesFlexibility() {
    return true;
  }

  @Override
  public boolean couplesSites(Settings settings) {
    return settings.text(SCOPE.name()).equals("network");
  }

  /** The uncertain sites, all together or each alone. */
  private <S> List<List<S>> pools(
      List<S> sites, Function<S, Exposure> exposure, Settings settings) {
    List<S> uncertain = sites.stream().filter(s -> !exposure.apply(s).errors().isEmpty()).toList();
    return couplesSites(settings) && !uncertain.isEmpty()
        ? List.of(uncertain)
        : uncertain.stream().map(List::of).toList();
  }

  @Override
  public void checkSite(Exposure site, Settings settings, Horizon horizon) {
    ImbalancePrices.of(site, horizon);
    if (!settings.has(Scenarios.DRAWS.name())) {
      Scenarios.countSamples(site, site);
    }
  }

  @Override
  public Hedge.Reader build(HedgeBuilder hedge) {
    Map<String, Function<double[], Protection>> readers = new HashMap<>();
    for (List<HedgeBuilder.HedgedSite> sites :
        pools(hedge.sites(), HedgeBuilder.HedgedSite::exposure, hedge.settings())) {
      RiskPool pool = new RiskPool(hedge, sites);
      for (int s = 0; s < sites.size(); s++) {
        int site = s;
        readers.put(sites.get(s).exposure().site().id(), values -> pool.read(site, values));
      }
    }
    int periods = hedge.horizon().periods();
    return (site, values) ->
        readers.getOrDefault(site, certain -> Protection.none(periods)).apply(values);
  }

  @Override
  public void audit(HedgeAudit hedge) {
    for (HedgeAudit.AuditedSite site : hedge.sites()) {
      Findings findings = new Findings(hedge, site);
      findings.expectNoMargin();
      if (site.exposure().errors().isEmpty()) {
        findings.expectNoRules();
        findings.expectRecourseCost(0);
      }
    }
    pools(hedge.sites(), HedgeAudit.AuditedSite::exposure, hedge.settings())
        .forEach(sites -> audit(hedge, sites));
  }

  /**
   * Where scenarios tie in the tail a pool's split is not unique, so its sum is what is checked.
   */
  private static void audit(HedgeAudit hedge, List<HedgeAudit.AuditedSite> sites) {
    List<Exposure> exposures = sites.stream().map(HedgeAudit.AuditedSite::exposure).toList();
    Scenarios scenarios = Scenarios.of(exposures, hedge.settings(), hedge.horizon(), Control.NONE);
    double[][] costs = new double[sites.size()][];
    for (int s = 0; s < costs.length; s++) {
      List<Room> rooms = sites.get(s).flexibility().values().stream().map(Room::of).toList();
      Imbalance prices = ImbalancePrices.of(exposures.get(s), hedge.horizon());
      Findings findings = new Findings(hedge, sites.get(s));
      Region span = scenarios.span(s, 1);
      PublishedRules.check(sites.get(s), span.size(), false, findings)
          .ifPresent(
              rules -> new NetRuleAudit(rules, span, findings, hedge.tolerance()).run(prices));
      costs[s] =
          new Recourse(rooms, prices, hedge.horizon().stepHours())
              .bestCosts(scenarios.netErrorsKw()[s], hedge::solver);
    }
    new Findings(hedge, sites.get(0))
        .expectCost(
            sites.size() == 1 ? "the recourse cost" : "the recourse cost of all sites",
            sites.stream().mapToDouble(site -> site.plan().protection().recourseCost()).sum(),
            Arrays.stream(Risk.of(hedge.settings()).shares(costs, scenarios.probabilities()))
                .sum());
  }
}
