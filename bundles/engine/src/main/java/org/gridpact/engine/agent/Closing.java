package org.gridpact.engine.agent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.plan.Statement;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Solution;
import org.gridpact.engine.Run;
import org.gridpact.engine.agent.protocol.Layout;
import org.gridpact.engine.agent.protocol.Question;
import org.gridpact.engine.agent.settle.Accounts;
import org.gridpact.engine.agent.settle.TradingGroups;
import org.gridpact.engine.agent.site.Desk;
import org.gridpact.engine.explain.Diagnosis;
import org.gridpact.engine.model.Model;
import org.gridpact.engine.solving.Optimizer;
import org.jspecify.annotations.Nullable;

/** Settles the best deal of a market, and has every site commit to it. */
record Closing(
    Run run, Parties parties, Ledger ledger, Opening opening, Market market, Trials trials) {
  Agreement close() {
    Trials.Deal deal = trials.best().orElseThrow(this::noDeal);
    List<Link> all = run.problem().links();
    Map<String, LinkPlan> links = Layout.plans(all, market.quantities(), deal.terms().flow());
    Map<String, Double> savings = new LinkedHashMap<>();
    List<String> present = parties.present();
    IntStream.range(0, present.size()).forEach(k -> savings.put(present.get(k), -deal.extra()[k]));
    List<List<String>> groups = gainingGroups(links, savings);
    Set<String> trading =
        groups.stream()
            .flatMap(group -> TradingGroups.sites(group, links).stream())
            .collect(Collectors.toSet());
    Map<String, Integer> trialOf = new HashMap<>();
    for (String site : present) {
      boolean alone =
          !trading.contains(site)
              && opening.standsAlone(site)
              && !keepsIdlePlan(site, deal, savings);
      trialOf.put(site, alone ? 0 : deal.trial());
      savings.computeIfPresent(site, (id, saving) -> alone ? 0 : saving);
    }
    Map<String, LinkPlan> prices = Layout.plans(all, market.quantities(), deal.terms().price());
    Map<String, double[]> payments =
        Accounts.payments(
                run,
                links,
                groups,
                id -> Objects.requireNonNull(prices.get(id)).flowKw(),
                site -> saving(site, savings))
            .orElse(null);

    double objective =
        opening.baseline() - savings.values().stream().mapToDouble(Double::doubleValue).sum();
    boolean whole = present.size() == run.problem().sites().size();
    double bound = whole ? opening.baseline() + trials.bound() : Double.NEGATIVE_INFINITY;
    Double gap = Double.isFinite(bound) ? Solution.gap(objective, bound) : null;
    parties.ask(
        site -> new Question.Commit(trialOf.getOrDefault(site, 0), own(site, payments), gap));
    parties.confirm();
    warn();

    Map<String, SitePlan> plans = new LinkedHashMap<>();
    parties
        .desks()
        .forEach((site, desk) -> plans.put(site, desk.plan(trialOf.getOrDefault(site, 0))));
    Map<String, LinkPlan> paid = payments == null ? links : Accounts.paid(links, payments);
    savings.replaceAll((site, saving) -> trading.contains(site) ? saving : 0);
    Map<String, Statement> statements =
        payments == null ? Map.of() : Accounts.statements(paid, savings, plans);
    return new Agreement(
        plans, paid, statements, objective, bound, ledger.log(parties.bytes()), List.of());
  }

  /**
   * Short of the optimum, a group may come out dearer than its sites alone. Its links are emptied.
   */
  private List<List<String>> gainingGroups(
      Map<String, LinkPlan> links, Map<String, Double> savings) {
    List<List<String>> gaining = new ArrayList<>();
    for (List<String> group : TradingGroups.of(links, 0)) {
      List<String> sites = TradingGroups.sites(group, links);
      if (sites.stream().mapToDouble(site -> savings.getOrDefault(site, 0.0)).sum() > 0
          || !sites.stream().allMatch(opening::standsAlone)) {
        gaining.add(group);
      } else {
        List<Link> closed =
            run.problem().links().stream().filter(link -> group.contains(link.id())).toList();
        links.putAll(Layout.plans(closed, List.of(), new double[0]));
      }
    }
    return gaining;
  }

  /** A site that trades nothing may yet have found a better plan in a trial than at the start. */
  private boolean keepsIdlePlan(String site, Trials.Deal deal, Map<String, Double> savings) {
    return savings.getOrDefault(site, 0.0) > 0
        && Arrays.stream(market.seat(site).pick(deal.terms().flow())).allMatch(kw -> kw == 0);
  }

  private double saving(String site, Map<String, Double> savings) {
    if (!opening.standsAlone(site)) {
      throw new Accounts.NoBaseline(site, whyNotAlone(site));
    }
    return savings.getOrDefault(site, 0.0);
  }

  private String whyNotAlone(String id) {
    Desk desk = parties.desks().get(id);
    Site site =
        run.problem().sites().stream().filter(each -> each.id().equals(id)).findAny().orElseThrow();
    return desk == null ? "" : String.valueOf(desk.alone().explain(run, site).getMessage());
  }

  private @Nullable Map<String, double[]> own(
      String site, @Nullable Map<String, double[]> payments) {
    return payments == null
        ? null
        : market.seat(site).links().stream()
            .collect(Collectors.toMap(id -> id, id -> Objects.requireNonNull(payments.get(id))));
  }

  private void warn() {
    if (!trials.proven()) {
      ledger
          .spent()
          .ifPresent(
              limit ->
                  run.control()
                      .warn(
                          "The coordinator reached its "
                              + limit
                              + " before the gap was proven. This is the best plan so far."));
    }
    if (!opening.uncounted().isEmpty()) {
      run.control()
          .warn(
              "The objective leaves out what these sites would pay alone, which is not known here: "
                  + String.join(", ", opening.uncounted())
                  + ".");
    }
  }

  /** Some site cannot stand alone, and no trial served it. The others trade on if it is remote. */
  private RuntimeException noDeal() {
    List<String> needy =
        parties.present().stream().filter(site -> !opening.standsAlone(site)).toList();
    List<String> remote =
        needy.stream().filter(site -> !parties.desks().containsKey(site)).toList();
    if (!remote.isEmpty()) {
      String site =
          remote.stream().filter(trials.unable()::contains).findFirst().orElse(remote.get(0));
      parties.drop(site, "it cannot stand alone, and no flows were found that serve it");
      return new Parties.Dropped();
    }
    List<Site> local = run.problem().sites().stream().filter(site -> !site.remote()).toList();
    try (Optimizer optimizer = run.sideOptimizer()) {
      Solution solution =
          optimizer.solve(
              Model.build(run, local, Model.Links.OPEN).program(),
              new Goal(1, optimizer.goal().timeLimit()));
      if (!solution.hasValues()) {
        return Diagnosis.explain(run, local, Model.Links.OPEN, solution.outcome());
      }
    }
    return new NoPlanException(
        ledger.spent().isPresent()
            ? NoPlanException.Reason.TIME_LIMIT
            : NoPlanException.Reason.INFEASIBLE,
        "The coordinator found no flows that every site can keep to"
            + ledger.spent().map(limit -> " within its " + limit).orElse("")
            + ", and site '"
            + needy.get(0)
            + "' cannot stand alone. "
            + whyNotAlone(needy.get(0)));
  }
}
