package org.gridpact.engine.agent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.CoordinationLog;
import org.gridpact.api.plan.Insight;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.program.Solution;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.engine.Run;
import org.gridpact.engine.agent.protocol.Layout;
import org.gridpact.engine.agent.settle.Accounts;
import org.gridpact.engine.agent.settle.TradingGroups;
import org.gridpact.engine.agent.site.Alone;
import org.gridpact.engine.explain.Diagnosis;
import org.gridpact.engine.explain.LimitValues;
import org.gridpact.engine.model.Model;
import org.gridpact.engine.solving.Optimizer;
import org.jspecify.annotations.Nullable;

/** All sites as one program, settled against what each could do alone. */
final class JointPlan {
  /** An interior-point answer leaves less than this on a link that it does not use. */
  private static final double NOISE_KW = 5e-4;

  private final Run run;
  private final Map<String, Site> sites = new LinkedHashMap<>();
  private final Map<String, SitePlan> plans;
  private final Map<String, LinkPlan> links;
  private final Map<String, SitePlan> alone = new HashMap<>();
  private final boolean coupled;
  private List<List<String>> groups;

  private JointPlan(Run run, Map<String, SitePlan> plans, Map<String, LinkPlan> links) {
    this.run = run;
    this.plans = new LinkedHashMap<>(plans);
    this.links = new LinkedHashMap<>(links);
    run.problem().sites().forEach(site -> sites.put(site.id(), site));
    coupled = hedgeCouplesSites(run);
    groups = TradingGroups.of(links, NOISE_KW);
  }

  static boolean hedgeCouplesSites(Run run) {
    Choice hedge = run.problem().strategy().get(Strategy.Part.HEDGE);
    return run.problem().sites().size() > 1
        && run.provider(Hedge.class, hedge).couplesSites(hedge.settings());
  }

  static Agreement solve(Run run) {
    List<Site> sites = run.problem().sites();
    sites.stream()
        .filter(Site::remote)
        .findFirst()
        .ifPresent(
            site -> {
              Choice choice = run.problem().strategy().get(Strategy.Part.COORDINATOR);
              throw new InputException(
                  new Fault(
                      choice.settings().place().equals(Place.NOWHERE)
                          ? site.place()
                          : choice.settings().place(),
                      "The coordinator '"
                          + choice.type()
                          + "' needs every site's data, and site '"
                          + site.id()
                          + "' is remote.",
                      "Choose a coordinator that negotiates, such as aladin. To run one site of a market, use `gridpact agent`."));
            });
    Model model = Model.build(run, sites, Model.Links.CLOSED);
    Solution solution;
    try (Optimizer optimizer = run.optimizer()) {
      solution = optimizer.solve(model.program(), optimizer.goal());
    }
    if (!solution.hasValues()) {
      throw Diagnosis.explain(run, sites, Model.Links.CLOSED, solution.outcome());
    }
    return new JointPlan(run, model.readSites(solution), model.readLinks(solution))
        .settle(solution.bound(), LimitValues.explain(run, model, solution));
  }

  private Agreement settle(double bound, List<Insight> insights) {
    Optional<Map<String, double[]>> payments;
    try {
      payments = payments();
    } catch (LosingGroup replaced) {
      payments = payments();
    }
    Map<String, LinkPlan> paid = payments.map(money -> Accounts.paid(links, money)).orElse(links);
    Map<String, Double> savings = new LinkedHashMap<>();
    if (payments.isPresent()) {
      plans.forEach(
          (site, plan) -> savings.put(site, alone.getOrDefault(site, plan).cost() - plan.cost()));
    }
    return new Agreement(
        plans,
        paid,
        payments.isPresent() ? Accounts.statements(paid, savings, plans) : Map.of(),
        plans.values().stream().mapToDouble(SitePlan::cost).sum(),
        bound,
        new CoordinationLog(0, 0, Map.of()),
        insights);
  }

  private Optional<Map<String, double[]>> payments() {
    Map<String, Link> byId = new HashMap<>();
    run.problem().links().forEach(link -> byId.put(link.id(), link));
    return Accounts.payments(
        run, links, groups, id -> price(Objects.requireNonNull(byId.get(id))), this::saving);
  }

  /** The plans alone are solved only once a settlement asks for a saving. */
  private double saving(String site) {
    if (alone.isEmpty()) {
      solveAlone();
      if (replaceLosingGroups()) {
        throw new LosingGroup();
      }
    }
    return Objects.requireNonNull(alone.get(site)).cost() - plan(site).cost();
  }

  private void solveAlone() {
    run.control().progress("Planning each site alone", Map.of());
    List<Site> trading =
        groups.stream()
            .flatMap(group -> TradingGroups.sites(group, links).stream())
            .map(id -> Objects.requireNonNull(sites.get(id)))
            .toList();
    List<Alone> results = Workers.map(trading, site -> Alone.solve(run, site));
    for (int k = 0; k < trading.size(); k++) {
      Site site = trading.get(k);
      SitePlan plan = results.get(k).plan();
      if (plan == null) {
        throw new Accounts.NoBaseline(
            site.id(), String.valueOf(results.get(k).explain(run, site).getMessage()));
      }
      alone.put(site.id(), plan);
    }
  }

  /**
   * Within the solver's gap or time limit, a group may have come out dearer than its sites alone.
   */
  private boolean replaceLosingGroups() {
    List<List<String>> gaining = new ArrayList<>();
    for (List<String> group : groups) {
      List<String> members = TradingGroups.sites(group, links);
      if (members.stream().mapToDouble(this::saving).sum() >= 0) {
        gaining.add(group);
      } else if (coupled) {
        throw new Accounts.NoBaseline(
            "There is no settlement, because the hedge pools risk with sites that do not trade, and those that do trade gain nothing.");
      } else {
        members.forEach(site -> plans.put(site, Objects.requireNonNull(alone.get(site))));
        List<Link> closed =
            run.problem().links().stream()
                .filter(l -> members.contains(l.from()) && members.contains(l.to()))
                .toList();
        links.putAll(Layout.plans(closed, List.of(), new double[0]));
      }
    }
    boolean replaced = gaining.size() < groups.size();
    groups = gaining;
    return replaced;
  }

  private double[] price(Link link) {
    double[] from = price(link.from(), link.fromBus());
    double[] to = price(link.to(), link.toBus());
    return IntStream.range(0, from.length).mapToDouble(t -> (from[t] + to[t]) / 2).toArray();
  }

  private double[] price(String site, @Nullable String bus) {
    SitePlan plan = plan(site);
    double[] root =
        plan.series().getOrDefault("marginalPrice", new double[run.problem().horizon().periods()]);
    return bus == null
        ? root
        : plan.tables().getOrDefault("busPrice", Map.of()).getOrDefault(bus, root);
  }

  private SitePlan plan(String site) {
    return Objects.requireNonNull(plans.get(site));
  }

  /** Starts the settlement again, with fewer trades. */
  private static final class LosingGroup extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
