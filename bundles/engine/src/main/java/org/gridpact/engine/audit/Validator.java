package org.gridpact.engine.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Validation;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.plan.Statement;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.engine.Run;

/** Rechecks a plan from its case and its published numbers alone. */
public final class Validator {
  /** Payments are rounded to cents. */
  private static final double CENT = 0.0101;

  private Validator() {}

  /** Rechecks every local site, the totals and the settlement. */
  public static Validation check(Run run, Plan plan) {
    Case problem = run.problem();
    Horizon horizon = problem.horizon();
    if (plan.horizon().periods() != horizon.periods()
        || !plan.horizon().step().equals(horizon.step())
        || !plan.horizon().start().isEqual(horizon.start())) {
      String fault =
          "The plan is not for the case's %d periods from %s."
              .formatted(horizon.periods(), horizon.label(0));
      return new Validation(List.of(fault), List.of());
    }
    List<Site> local = problem.sites().stream().filter(site -> !site.remote()).toList();
    Validation sites = check(run, local, plan.sites(), plan.links());
    List<String> faults = new ArrayList<>(sites.faults());
    if (faults.isEmpty() && local.size() == problem.sites().size()) {
      checkTotals(plan, faults);
    }
    return new Validation(List.copyOf(faults), sites.sites());
  }

  /** Rechecks some sites, given the flows of all their links. */
  public static Validation check(
      Run run, List<Site> sites, Map<String, SitePlan> plans, Map<String, LinkPlan> links) {
    Shapes shapes = new Shapes(run.problem().horizon().periods());
    Map<String, List<SiteCheck.End>> ends = new HashMap<>();
    for (Site site : sites) {
      shapes.site(site, plans.get(site.id()));
      ends.put(site.id(), new ArrayList<>());
    }
    for (Link link : run.problem().links()) {
      LinkPlan flow = links.get(link.id());
      for (int sign : new int[] {-1, 1}) {
        List<SiteCheck.End> own = ends.get(sign > 0 ? link.to() : link.from());
        if (own != null) {
          shapes.link(link, flow);
          if (flow != null) {
            own.add(new SiteCheck.End(link, flow, sign));
          }
        }
      }
    }
    if (!shapes.faults().isEmpty() || sites.isEmpty()) {
      return new Validation(shapes.faults().stream().distinct().toList(), List.of());
    }
    List<String> faults = new ArrayList<>();
    List<HedgeAudit.AuditedSite> audited = new ArrayList<>();
    for (Site site : sites) {
      SitePlan plan = Objects.requireNonNull(plans.get(site.id()));
      List<SiteCheck.End> own = ends.getOrDefault(site.id(), List.of());
      audited.add(new SiteCheck(run, site, plan, faults).check(own));
    }
    checkProtection(run, audited, faults);
    return new Validation(faults.stream().distinct().toList(), audited);
  }

  private static void checkProtection(
      Run run, List<HedgeAudit.AuditedSite> sites, List<String> faults) {
    Choice hedge = run.problem().strategy().get(Strategy.Part.HEDGE);
    double tolerance =
        sites.stream().mapToDouble(site -> SiteCheck.tolerance(site.plan())).max().orElseThrow();
    try (SolverSession solver = run.sideOptimizer()) {
      Horizon horizon = run.problem().horizon();
      run.provider(Hedge.class, hedge)
          .audit(new HedgeCheck(hedge.settings(), horizon, sites, tolerance, solver, faults));
    }
  }

  private static void checkTotals(Plan plan, List<String> faults) {
    Settings none = Settings.of(Map.of());
    PartCheck totals =
        new PartCheck("The plan", none, new PartCheck.Context(plan.horizon(), 1e-3, faults));
    Collection<SitePlan> sites = plan.sites().values();
    totals.sameMoney(
        "objective", plan.objective(), sites.stream().mapToDouble(SitePlan::cost).sum());
    totals.sameMoney(
        "recourseCost",
        plan.recourseCost(),
        sites.stream().mapToDouble(site -> site.protection().recourseCost()).sum());
    PartCheck accounts =
        new PartCheck("The settlement", none, new PartCheck.Context(plan.horizon(), CENT, faults));
    accounts.sameMoney(
        "the balance",
        0,
        plan.settlement().values().stream().mapToDouble(Statement::payment).sum());
    plan.settlement()
        .forEach(
            (id, statement) -> {
              SitePlan site = plan.sites().get(id);
              Double finalCost = statement.finalCost();
              if (site != null && finalCost != null) {
                accounts.sameMoney(
                    "the final cost of " + id, finalCost, site.cost() + statement.payment());
              }
            });
  }
}
