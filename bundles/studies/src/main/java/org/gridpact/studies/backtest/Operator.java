package org.gridpact.studies.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.studies.replay.Judge;
import org.gridpact.studies.replay.Replay;
import org.jspecify.annotations.Nullable;

/** Takes a life through one day: makes its plan, and runs every site on what really happened. */
record Operator(Planner planner, Providers providers, Control control) {
  private static final Choice NONE = new Choice("none", Settings.of(Map.of()));
  private static final Choice CENTRAL = new Choice("central", Settings.of(Map.of()));

  /** A plan for the forecast, with the strategy's real-time rules. */
  void follow(Life life, Case expected, Case actual, int periods) {
    Case problem = life.resumed(expected, providers);
    Life.Day day = life.begin(problem.horizon());
    Plan plan = plan(problem, life);
    if (plan == null) {
      day.planned = false;
      problem = Judge.unhedged(problem);
      plan = plan(problem, life);
    }
    Map<String, Map<String, double[]>> moves = new HashMap<>();
    if (plan != null) {
      for (HedgeAudit.AuditedSite site : planner.validate(problem, plan, providers).sites()) {
        moves.put(site.exposure().site().id(), respond(site, actual, periods, day));
      }
    }
    run(life, day, problem, actual, plan, moves, periods, plan == null);
  }

  /** No planning: stores follow the surplus, and whatever needs a schedule ignores the prices. */
  void consumeOwn(Life life, Case expected, Case actual, int periods) {
    Case problem = life.resumed(plain(expected), providers);
    List<Site> flat =
        problem.sites().stream()
            .map(site -> site.withAssets(site.assets().stream().map(this::flatTariff).toList()))
            .toList();
    Plan plan = plan(problem.withSites(flat), life);
    run(life, life.begin(problem.horizon()), problem, actual, plan, Map.of(), periods, true);
  }

  /** A plan for what is really going to happen. */
  void foresee(Life life, Case actual, int periods) {
    Case problem = life.resumed(plain(actual), providers);
    Life.Day day = life.begin(problem.horizon());
    Plan plan = plan(problem, life);
    day.planned = plan != null;
    run(life, day, problem, actual, plan, Map.of(), periods, plan == null);
  }

  private static Case plain(Case problem) {
    return Judge.unhedged(
        problem.withStrategy(problem.strategy().with(Strategy.Part.COORDINATOR, CENTRAL)));
  }

  private Asset flatTariff(Asset asset) {
    ComponentModel model = model(asset);
    Settings settings = asset.settings();
    for (Setting setting : model.describe().settings()) {
      if (model.role() == Role.GRID
          && setting.unit() == Unit.PRICE_PER_KWH
          && settings.values().get(setting.name()) instanceof double[] prices) {
        double[] flat = new double[prices.length];
        Arrays.fill(flat, Arrays.stream(prices).average().orElse(0));
        settings = settings.with(setting.name(), flat);
      }
    }
    return asset.withSettings(settings);
  }

  /** Null if the day has no plan. Payments between sites would not change the whole bill. */
  private @Nullable Plan plan(Case problem, Life life) {
    try {
      Strategy unsettled = problem.strategy().with(Strategy.Part.SETTLEMENT, NONE);
      return planner.plan(problem.withStrategy(unsettled), providers, control);
    } catch (NoPlanException none) {
      if (none.reason() == NoPlanException.Reason.CANCELLED) {
        throw none;
      }
      String reason = String.valueOf(none.getMessage()).lines().findFirst().orElse("");
      control.warn(
          "%s has no plan for %s. %s".formatted(life.label(), problem.horizon().label(0), reason));
      return null;
    }
  }

  /** Each asset's moves under the plan's rules. Also counts the periods in which they held. */
  private static Map<String, double[]> respond(
      HedgeAudit.AuditedSite site, Case actual, int periods, Life.Day day) {
    List<ErrorSource> sources = site.exposure().errors();
    if (sources.isEmpty()) {
      return Map.of();
    }
    Site real =
        actual.sites().stream()
            .filter(other -> other.id().equals(site.exposure().site().id()))
            .findFirst()
            .orElseThrow();
    double[][] errorsKw = new double[sources.size()][actual.horizon().periods()];
    for (int i = 0; i < errorsKw.length; i++) {
      ErrorSource source = sources.get(i);
      for (Asset asset : real.assets()) {
        if (asset.id().equals(source.asset())
            && asset.settings().values().get(Machine.POWER) instanceof double[] kw) {
          Arrays.setAll(errorsKw[i], t -> kw[t] - source.forecastKw()[t]);
        }
      }
    }
    Replay replay = new Replay(site, actual.horizon());
    double[] netKw = replay.netErrorKw(errorsKw);
    day.protectedPeriods += periods;
    day.held += (int) IntStream.range(0, periods).filter(t -> replay.held(t, netKw[t])).count();
    return replay.byRule(errorsKw).movesKw();
  }

  private void run(
      Life life,
      Life.Day day,
      Case problem,
      Case actual,
      @Nullable Plan plan,
      Map<String, Map<String, double[]>> moves,
      int periods,
      boolean storesFirst) {
    Horizon horizon = problem.horizon();
    for (int s = 0; s < problem.sites().size(); s++) {
      Site site = problem.sites().get(s);
      SitePlan planned = plan == null ? null : plan.sites().get(site.id());
      List<Machine> machines = new ArrayList<>();
      for (int a = 0; a < site.assets().size(); a++) {
        Asset asset = site.assets().get(a);
        machines.add(
            new Machine(
                model(asset),
                asset,
                actual.sites().get(s).assets().get(a).settings(),
                planned == null ? null : planned.assets().get(asset.id()),
                moves.getOrDefault(site.id(), Map.of()).get(asset.id()),
                horizon));
      }
      new SiteRun(site, planned, machines, horizon, storesFirst).run(periods, day);
      machines.forEach(machine -> life.remember(site, machine.asset(), machine.past(periods)));
    }
    for (Link link : problem.links()) {
      LinkPlan flow = plan == null ? null : plan.links().get(link.id());
      for (int t = 0; flow != null && t < periods; t++) {
        day.bill += horizon.stepHours() * link.feePrice()[t] * Math.abs(flow.flowKw()[t]);
      }
    }
  }

  private ComponentModel model(Asset asset) {
    return providers.get(ComponentModel.class, asset.type(), asset.settings().place());
  }
}
