package org.gridpact.studies.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.engine.Validation;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.api.uncertainty.HedgeAudit;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.support.uncertainty.Region;
import org.jspecify.annotations.Nullable;

/** Plans cases and replays errors against the plans. */
public record Judge(Planner planner, Providers providers, Control control) {
  private static final Choice NONE = new Choice("none", Settings.of(Map.of()));

  /** The same case, planned for its forecast. */
  public static Case unhedged(Case problem) {
    return problem.withStrategy(problem.strategy().with(Strategy.Part.HEDGE, NONE));
  }

  /** Plans the case, whose forecasts have been made, and judges that plan. */
  public Verdict judge(Case problem, Days days) {
    // Payments between sites do not change the whole cost, and would take a solve per site.
    Case unsettled = problem.withStrategy(problem.strategy().with(Strategy.Part.SETTLEMENT, NONE));
    return judge(problem, planner.plan(unsettled, providers, control), days);
  }

  /** Judges a plan of the case. */
  public Verdict judge(Case problem, Plan plan, Days days) {
    Validation validation = planner.validate(problem, plan, providers);
    if (!validation.faults().isEmpty()) {
      throw new InputException(
          new Fault(
              Place.NOWHERE,
              "The plan does not fit the case: " + validation.faults().get(0),
              "Plan the case again."));
    }
    List<HedgeAudit.AuditedSite> sites =
        validation.sites().stream().filter(site -> !site.exposure().errors().isEmpty()).toList();
    if (sites.isEmpty()) {
      throw new InputException(
          new Fault(
              Place.NOWHERE,
              "Nothing in the case \""
                  + problem.name()
                  + "\" is uncertain, so nothing can go wrong.",
              "Give a load or renewable an \"error\" with bounds, samples or a history."));
    }
    Verdict.Costs best = null;
    Verdict.Costs rule = null;
    List<Verdict.Held> held = new ArrayList<>();
    Choice choice = problem.strategy().get(Strategy.Part.SOLVER);
    try (SolverSession solver = planner.solver(choice, providers, control)) {
      for (HedgeAudit.AuditedSite site : sites) {
        control.throwIfCancelled();
        control.progress("replaying", Map.of("share", (double) held.size() / sites.size()));
        Replay replay = new Replay(site, problem.horizon());
        double[][][] errorsKw = days.at(site.exposure());
        best = add(best, replay.best(errorsKw, solver), plan);
        rule = add(rule, Arrays.stream(errorsKw).map(replay::byRule).toList(), plan);
        held.add(held(site.exposure(), replay, errorsKw, solver));
      }
    }
    return new Verdict(plan, Objects.requireNonNull(best), Objects.requireNonNull(rule), held);
  }

  private static Verdict.Costs add(
      Verdict.@Nullable Costs soFar, List<Replay.Day> days, Plan plan) {
    Verdict.Costs sums = soFar;
    if (sums == null) {
      sums = new Verdict.Costs(new double[days.size()], new double[days.size()]);
      Arrays.fill(sums.money(), plan.objective() - plan.recourseCost());
    }
    for (int d = 0; d < days.size(); d++) {
      sums.money()[d] += days.get(d).cost();
      sums.unservedKwh()[d] += days.get(d).unservedKwh();
    }
    return sums;
  }

  private static Verdict.Held held(
      Exposure site, Replay replay, double[][][] days, SolverSession solver) {
    int periods = days[0][0].length;
    Polyhedron set = site.set();
    double worstSumKw = Double.NaN;
    if (set != null) {
      double[] shortfall = new double[periods];
      Arrays.fill(shortfall, -1);
      worstSumKw = Region.ofNetErrors(site.errors(), set, () -> solver).max(shortfall);
    }
    double periodsHeld = 0;
    double daysHeld = 0;
    double sumsHeld = set == null ? Double.NaN : 0;
    for (double[][] day : days) {
      double[] netKw = replay.netErrorKw(day);
      long count = IntStream.range(0, periods).filter(t -> replay.held(t, netKw[t])).count();
      periodsHeld += (double) count / periods;
      daysHeld += count == periods ? 1 : 0;
      sumsHeld += -Arrays.stream(netKw).sum() <= worstSumKw + 1e-6 ? 1 : 0;
    }
    return new Verdict.Held(
        site, periodsHeld / days.length, daysHeld / days.length, sumsHeld / days.length);
  }

  /** What the strategy's set promises for the day's summed shortfall at a site, if anything. */
  public OptionalDouble violationBound(Case problem, Exposure site) {
    Optional<Choice> set = problem.strategy().find(Strategy.Part.UNCERTAINTY);
    if (site.set() == null || set.isEmpty()) {
      return OptionalDouble.empty();
    }
    Settings settings = set.get().settings();
    // A set that the engine sized has no stated size to work the bound out from.
    return settings.has(UncertaintySet.RELIABILITY.name())
        ? OptionalDouble.empty()
        : providers
            .get(UncertaintySet.class, set.get().type(), settings.place())
            .violationBound(site.errors(), settings, problem.horizon());
  }
}
