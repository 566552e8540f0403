package org.gridpact.studies.backtest;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gridpact.api.Horizon;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Past;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Site;

/** One strategy's way through the period: its days so far, and the state that they left. */
final class Life {
  /** What one followed plan came to, summed over the sites. */
  static final class Day {
    final Instant start;
    double bill;
    double unservedKwh;
    double offScheduleKwh;

    /** What is added to the bill if the grid is billed as scheduled, plus its imbalance. */
    double bindingExtra;

    /** By site: the energy that was added to its stores, and its mean buying price. */
    final Map<String, Double> storedKwh = new LinkedHashMap<>();

    final Map<String, Double> buyPrices = new LinkedHashMap<>();

    int sitePeriods;
    int served;
    int protectedPeriods;
    int held;
    boolean planned = true;

    Day(Instant start) {
      this.start = start;
    }

    /** The bill, less the worth of what was stored at each site's price. */
    double cost(Map<String, Double> prices) {
      return bill
          - storedKwh.entrySet().stream()
              .mapToDouble(site -> site.getValue() * prices.getOrDefault(site.getKey(), 0.0))
              .sum();
    }
  }

  private final String label;
  private final List<Day> days = new ArrayList<>();
  private final Map<List<String>, Past> pasts = new HashMap<>();

  Life(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  List<Day> days() {
    return days;
  }

  double sum(ToDoubleFunction<Day> figure) {
    return days.stream().mapToDouble(figure).sum();
  }

  Day begin(Horizon horizon) {
    Day day = new Day(horizon.start().toInstant());
    days.add(day);
    return day;
  }

  void remember(Site site, Asset asset, Past past) {
    pasts.put(List.of(site.id(), asset.id()), past);
  }

  /** The case, starting from where the last day ended. */
  Case resumed(Case problem, Providers providers) {
    List<Site> sites = new ArrayList<>();
    for (Site site : problem.sites()) {
      List<Asset> assets = new ArrayList<>();
      for (Asset asset : site.assets()) {
        Past past = pasts.get(List.of(site.id(), asset.id()));
        ComponentModel model =
            providers.get(ComponentModel.class, asset.type(), asset.settings().place());
        assets.add(
            past == null
                ? asset
                : asset.withSettings(model.resume(asset.settings(), problem.horizon(), past)));
      }
      sites.add(site.withAssets(assets));
    }
    return problem.withSites(sites);
  }
}
