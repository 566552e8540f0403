package org.gridpact.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gridpact.api.Control;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.coordination.Participant;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.engine.Validation;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.Insight;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solver;
import org.gridpact.api.program.SolverSession;
import org.gridpact.engine.agent.Agreement;
import org.gridpact.engine.agent.Coordinating;
import org.gridpact.engine.agent.remote.Participation;
import org.gridpact.engine.audit.Validator;
import org.gridpact.engine.explain.Decisions;
import org.gridpact.engine.forecast.Forecasts;
import org.gridpact.engine.solving.Optimizer;
import org.gridpact.engine.uncertainty.Exposures;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Runs the steps from a case to a validated, settled plan. */
@Component(service = {Planner.class, Participant.class})
public final class Engine implements Planner, Participant {
  private static final int FAULTS_SHOWN = 5;

  /** How far a cost may fall below its bound through rounding, as a share of the cost. */
  private static final double BOUND_SLACK = 2e-5;

  @Override
  public Plan plan(Case problem, Providers providers, Control control) {
    return guarded(providers, () -> plan(new Run(problem, providers, control, null)));
  }

  @Override
  public Plan replan(Case problem, Plan previous, Providers providers, Control control) {
    return guarded(providers, () -> plan(new Run(problem, providers, control, previous)));
  }

  @Override
  public void check(Case problem, Providers providers) {
    Exposures.check(problem, providers);
  }

  @Override
  public Case forecast(Case problem, Providers providers, Control control) {
    return guarded(providers, () -> Forecasts.resolve(problem, providers, control));
  }

  @Override
  public Validation validate(Case problem, Plan plan, Providers providers) {
    return guarded(
        providers, () -> Validator.check(new Run(problem, providers, Control.NONE, null), plan));
  }

  @Override
  public SolverSession solver(Choice solver, Providers providers, Control control) {
    return new Optimizer(solver, providers, control);
  }

  @Override
  public Plan takePart(Case problem, Duration wait, Providers providers, Control control) {
    return guarded(
        providers,
        () -> {
          Run run = new Run(problem, providers, control, null);
          // Those two parts ran on the coordinator's machine, whatever this case says of them.
          Strategy own =
              run.problem()
                  .strategy()
                  .without(Strategy.Part.COORDINATOR)
                  .without(Strategy.Part.SETTLEMENT);
          return publish(run, Participation.run(run, wait), own);
        });
  }

  private static Plan plan(Run run) {
    return publish(run, Coordinating.coordinate(run), run.problem().strategy());
  }

  private static Plan publish(Run run, Agreement agreement, Strategy strategy) {
    run.control().throwIfCancelled();
    Plan plan = assemble(run, agreement, strategy);
    run.control().progress("Validating", Map.of());
    List<String> faults = Validator.check(run, plan).faults();
    run.control().throwIfCancelled();
    if (!faults.isEmpty()) {
      throw new NoPlanException(
          NoPlanException.Reason.FAILED,
          "The plan failed validation and was not published:\n"
              + String.join("\n", faults.subList(0, Math.min(FAULTS_SHOWN, faults.size()))));
    }
    return plan;
  }

  private static Plan assemble(Run run, Agreement agreement, Strategy strategy) {
    Case problem = run.problem();
    Choice solver = problem.strategy().get(Strategy.Part.SOLVER);
    Double gap = provenGap(run, agreement);
    boolean optimal = gap != null && gap <= solver.settings().number(Solver.GAP.name(), 1e-4);
    List<String> solvers = run.solversUsed();
    Strategy used =
        solvers.size() == 1
            ? strategy.with(Strategy.Part.SOLVER, new Choice(solvers.get(0), solver.settings()))
            : strategy;
    List<Insight> insights = new ArrayList<>(Decisions.explain(problem, agreement.sites()));
    insights.addAll(agreement.insights());
    return new Plan(
        problem.name(),
        problem.currency(),
        problem.horizon(),
        optimal ? Plan.Status.OPTIMAL : Plan.Status.FEASIBLE,
        gap,
        agreement.objective(),
        agreement.sites().values().stream().mapToDouble(s -> s.protection().recourseCost()).sum(),
        used,
        solvers,
        run.warnings(),
        agreement.sites(),
        agreement.links(),
        agreement.settlement(),
        agreement.log(),
        insights);
  }

  private static @Nullable Double provenGap(Run run, Agreement agreement) {
    if (!Double.isFinite(agreement.bound())) {
      return null;
    }
    if (Solution.gap(agreement.bound(), agreement.objective()) > BOUND_SLACK) {
      run.control().warn("The plan costs less than the bound claimed for it, so no gap is proven.");
      return null;
    }
    return Solution.gap(agreement.objective(), agreement.bound());
  }

  /** Whatever a provider throws reaches the caller as one of the two documented exceptions. */
  private static <T> T guarded(Providers providers, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException | NoPlanException known) {
      throw known;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      throw providers.stale()
          ? new NoPlanException(NoPlanException.Reason.CANCELLED, "A provider in use has left.")
          : new NoPlanException(NoPlanException.Reason.FAILED, "Planning failed: " + fault, fault);
    }
  }
}
