package org.gridpact.engine.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.asset.NetworkModel;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Solution;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.api.uncertainty.HedgeBuilder;
import org.gridpact.api.uncertainty.Polyhedron;
import org.jspecify.annotations.Nullable;

/** One site in a model: its assets, link ends, network and balances. */
final class SitePart implements HedgeBuilder.HedgedSite {
  private final Site site;
  private final Exposure exposure;
  private final List<LinkPart> links;
  private final Map<String, AssetPart> assets = new LinkedHashMap<>();
  private final Buses buses;
  private final Expression[] marginKw;
  private final @Nullable NetworkPart network;

  SitePart(Workshop workshop, Site site, List<LinkPart> links, boolean flexible) {
    this.site = site;
    this.exposure = workshop.run().exposure(site.id());
    this.links = links;
    this.marginKw = Outputs.zeros(workshop.horizon().periods());
    Choice choice = site.network();
    List<String> names =
        choice == null
            ? List.of("")
            : workshop.run().provider(NetworkModel.class, choice).buses(choice.settings());
    this.buses = new Buses(workshop, site, names);
    for (Asset asset : site.assets()) {
      AssetPart part = new AssetPart(workshop, site, asset, flexible).build();
      assets.put(asset.id(), part);
      buses.connect(asset.bus(), asset.settings().place("bus"), part.kw(), part.kvar());
    }
    for (LinkPart link : links) {
      link.connect(site.id(), buses);
    }
    this.network = choice == null ? null : buildNetwork(workshop, site, choice, buses);
  }

  private static NetworkPart buildNetwork(
      Workshop workshop, Site site, Choice choice, Buses buses) {
    NetworkPart part = new NetworkPart(workshop, site, choice, buses);
    return Workshop.blame(
        "network model '" + choice.type() + "' of " + site.id(),
        () -> {
          workshop.run().provider(NetworkModel.class, choice).build(part);
          return part;
        });
  }

  @Override
  public Exposure exposure() {
    return exposure;
  }

  @Override
  public Map<String, Flexibility> flexibility() {
    Map<String, Flexibility> offered = new LinkedHashMap<>();
    assets.forEach((id, part) -> part.flexibility().ifPresent(offer -> offered.put(id, offer)));
    return offered;
  }

  @Override
  public Expression powerKw(String asset, int period) {
    return Objects.requireNonNull(assets.get(asset), asset).kw()[period];
  }

  @Override
  public void margin(int period, Expression kw) {
    marginKw[period] = marginKw[period].plus(kw);
  }

  String id() {
    return site.id();
  }

  /** Closes the balances, once the hedge has added its margin. */
  void balance() {
    buses.balance(marginKw);
  }

  SitePlan read(Solution solution, Protection protection) {
    double[] values = solution.values();
    double cost = protection.recourseCost();
    Map<String, AssetPlan> plans = new LinkedHashMap<>();
    for (AssetPart part : assets.values()) {
      AssetPlan plan = part.read(values, errorInterval(part.asset().id()));
      plans.put(part.asset().id(), plan);
      cost += plan.cost();
    }
    for (LinkPart link : links) {
      cost += link.feePerEnd(values);
    }
    Map<String, double[]> series = new LinkedHashMap<>();
    Map<String, Map<String, double[]>> tables = new LinkedHashMap<>();
    if (network != null) {
      series.putAll(network.readSeries(values));
      tables.putAll(network.readTables(values));
    }
    if (solution.rowDuals().length > 0) {
      Map<String, double[]> prices = buses.prices(solution);
      series.put("marginalPrice", prices.values().iterator().next());
      if (network != null) {
        tables.put("busPrice", prices);
      }
    }
    return new SitePlan(cost, plans, protection, series, tables);
  }

  private Map<String, double[]> errorInterval(String asset) {
    Map<String, double[]> interval = new LinkedHashMap<>();
    Polyhedron set = exposure.set();
    for (int k = 0; set != null && k < exposure.errors().size(); k++) {
      if (exposure.errors().get(k).asset().equals(asset)) {
        interval.put("errorLowKw", set.lowKw()[k]);
        interval.put("errorHighKw", set.highKw()[k]);
      }
    }
    return interval;
  }
}
