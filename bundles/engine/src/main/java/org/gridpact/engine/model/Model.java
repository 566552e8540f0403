package org.gridpact.engine.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.engine.Run;

/** One program for some of a case's sites, and the way back from its solution to their plans. */
public final class Model {
  /** What becomes of a link that has only one end among the sites. */
  public enum Links {
    /** It gets flow variables of its own, and half the fee. */
    OPEN,
    /** It is left out. */
    CLOSED
  }

  /**
   * A link's flow per period, positive from {@code from} to {@code to}. On an open link each is a
   * plain variable, or the constant 0 where its limit is 0.
   */
  public record Flow(Expression[] kw, Expression[] kvar) {}

  private final List<SitePart> sites = new ArrayList<>();
  private final List<LinkPart> links = new ArrayList<>();
  private final List<PlacedLimit> limits = new ArrayList<>();
  private final Hedge.Reader protection;
  private final Program program;

  private Model(Run run, List<Site> included, Links mode, Rules rules) {
    Workshop workshop = new Workshop(run, new Assembler(), rules, limits);
    Choice choice = run.problem().strategy().get(Strategy.Part.HEDGE);
    Hedge hedge = run.provider(Hedge.class, choice);
    Map<String, List<LinkPart>> ends = addLinks(workshop, included, mode, links);
    for (Site site : included) {
      run.control().throwIfCancelled();
      List<LinkPart> own = ends.getOrDefault(site.id(), List.of());
      sites.add(new SitePart(workshop, site, own, hedge.usesFlexibility()));
    }
    try (SolverSession solver = run.sideOptimizer()) {
      HedgePart view = new HedgePart(workshop, choice.settings(), sites, solver);
      protection = Workshop.blame("hedge '" + choice.type() + "'", () -> hedge.build(view));
    }
    sites.forEach(SitePart::balance);
    program = workshop.program().finish();
  }

  public static Model build(Run run, List<Site> sites, Links links) {
    return new Model(run, sites, links, Rules.STRICT);
  }

  public static Model build(Run run, List<Site> sites, Links links, Rules rules) {
    return new Model(run, sites, links, rules);
  }

  /** Adds the links that touch the sites, and sorts them by site. */
  private static Map<String, List<LinkPart>> addLinks(
      Workshop workshop, List<Site> included, Links mode, List<LinkPart> into) {
    Map<String, Site> byId = new HashMap<>();
    included.forEach(site -> byId.put(site.id(), site));
    Map<String, List<LinkPart>> ends = new HashMap<>();
    for (Link link : workshop.run().problem().links()) {
      Site from = byId.get(link.from());
      Site to = byId.get(link.to());
      if ((from != null && to != null) || (mode == Links.OPEN && (from != null || to != null))) {
        boolean reactive =
            from == null || to == null || from.network() != null || to.network() != null;
        LinkPart part = new LinkPart(workshop, link, from == null || to == null, reactive);
        into.add(part);
        ends.computeIfAbsent(link.from(), id -> new ArrayList<>()).add(part);
        ends.computeIfAbsent(link.to(), id -> new ArrayList<>()).add(part);
      }
    }
    return ends;
  }

  public Program program() {
    return program;
  }

  /** By link id, in the case's order. */
  public Map<String, Flow> flows() {
    Map<String, Flow> flows = new LinkedHashMap<>();
    links.forEach(part -> flows.put(part.link().id(), part.flow()));
    return flows;
  }

  public List<PlacedLimit> limits() {
    return limits;
  }

  /** The sites' plans, with marginal prices if the solution has duals. */
  public Map<String, SitePlan> readSites(Solution solution) {
    Map<String, SitePlan> plans = new LinkedHashMap<>();
    for (SitePart site : sites) {
      plans.put(site.id(), site.read(solution, protection.read(site.id(), solution.values())));
    }
    return plans;
  }

  public Map<String, LinkPlan> readLinks(Solution solution) {
    Map<String, LinkPlan> plans = new LinkedHashMap<>();
    links.forEach(part -> plans.put(part.link().id(), part.read(solution.values())));
    return plans;
  }
}
