package org.gridpact.hedges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.program.Expression;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.api.uncertainty.HedgeBuilder;
import org.gridpact.support.uncertainty.Recourse;
import org.gridpact.support.uncertainty.Room;

/** Sites whose recourse costs are weighed as one sum: adds them to a program, and reads them. */
final class RiskPool {
  private static final int WIDENING_STEPS = 16;

  private final HedgeBuilder hedge;
  private final List<HedgeBuilder.HedgedSite> sites;
  private final Risk risk;
  private final Scenarios scenarios;
  private final Expression modelled;
  private double[] readAt = {};
  private double[] shares = {};

  RiskPool(HedgeBuilder hedge, List<HedgeBuilder.HedgedSite> sites) {
    this.hedge = hedge;
    this.sites = sites;
    risk = Risk.of(hedge.settings());
    List<Exposure> exposures = sites.stream().map(HedgeBuilder.HedgedSite::exposure).toList();
    scenarios = Scenarios.of(exposures, hedge.settings(), hedge.horizon(), hedge.control());
    List<ScenarioModel> models = new ArrayList<>();
    for (HedgeBuilder.HedgedSite site : sites) {
      Imbalance prices = ImbalancePrices.of(site.exposure(), hedge.horizon());
      models.add(new ScenarioModel(hedge, site.flexibility(), prices));
    }
    List<Expression> costs = new ArrayList<>();
    for (int k = 0; k < scenarios.count(); k++) {
      hedge.control().throwIfCancelled();
      List<Expression> own = new ArrayList<>();
      for (int s = 0; s < models.size(); s++) {
        own.add(models.get(s).add(scenarios.netErrorsKw()[s][k]));
      }
      costs.add(Expression.sum(own).times(hedge.horizon().stepHours()));
    }
    modelled = risk.of(costs, scenarios.probabilities(), hedge);
    hedge.cost(modelled);
  }

  /**
   * A site's protection. Scenarios choose their moves in hindsight, which a controller cannot, so
   * it gets merit order within ranges that keep every coupling whatever the other periods do. The
   * ranges grow in steps, or the first periods would take all of a ramp or a store.
   */
  Protection read(int site, double[] values) {
    Recourse recourse = recourse(site, values);
    int periods = hedge.horizon().periods();
    double[][] atLow = new double[recourse.rooms().size()][periods];
    double[][] atHigh = new double[atLow.length][periods];
    boolean[][] loose = new boolean[atLow.length][periods];
    Arrays.stream(loose).forEach(asset -> Arrays.fill(asset, true));
    MeritRules merit;
    int step = 0;
    do {
      NetRange range = new NetRange(scenarios.span(site, (double) ++step / WIDENING_STEPS));
      merit = new MeritRules(recourse, range, atLow, atHigh, loose);
    } while (step < WIDENING_STEPS);
    List<String> ids = List.copyOf(sites.get(site).flexibility().keySet());
    return new Protection(
        new double[periods],
        share(site, values),
        merit.rules(ids, sites.get(site), values),
        merit.siteRules(),
        Map.of());
  }

  private Recourse recourse(int site, double[] values) {
    return new Recourse(
        sites.get(site).flexibility().values().stream().map(f -> Room.of(f, values)).toList(),
        ImbalancePrices.of(sites.get(site).exposure(), hedge.horizon()),
        hedge.horizon().stepHours());
  }

  /**
   * A site's part of the risk, with the best recourse in every scenario. The solution's own moves
   * may be worse: it need not be optimal, and outside the tail they may carry no weight.
   */
  private synchronized double share(int site, double[] values) {
    if (!Arrays.equals(values, readAt) || shares.length == 0) {
      double[][] costs = new double[sites.size()][];
      for (int s = 0; s < costs.length; s++) {
        costs[s] = recourse(s, values).bestCosts(scenarios.netErrorsKw()[s], hedge::solver);
      }
      double[] found = risk.shares(costs, scenarios.probabilities());
      double sum = Arrays.stream(found).sum();
      if (sum > modelled.valueAt(values) + 0.01 + 1e-4 * Math.abs(sum)) {
        throw new NoPlanException(
            NoPlanException.Reason.FAILED,
            "Replaying the scenarios costs %s, more than the %s that was planned for."
                .formatted(sum, modelled.valueAt(values)));
      }
      shares = found;
      readAt = sites.size() > 1 ? values.clone() : new double[0];
    }
    return shares[site];
  }
}
