package org.gridpact.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solver;
import org.gridpact.api.program.SolverSession;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;

/** Plans a case in a live container, and hands its whole program to HiGHS for a baseline. */
final class SolverBench implements AutoCloseable {
  private static final Goal GOAL = new Goal(1e-4, Duration.ofMinutes(20));

  private final Container container = Container.start(FrameworkKind.EQUINOX);
  private final Providers providers = container.service(Catalog.class).snapshot();
  private final Planner planner = container.service(Planner.class);

  CaseReader reader() {
    return container.service(CaseReader.class);
  }

  /** The case with the given solver and hedge, and without settlement. */
  Case read(CaseFile file, String solver, String hedge) {
    String strategy =
        "{\"solver\": {\"type\": \"%s\", \"timeLimitSeconds\": %d}, \"hedge\": %s, \"settlement\": {\"type\": \"none\"}}"
            .formatted(solver, GOAL.timeLimit().toSeconds(), hedge);
    return file.read(providers, ReadOptions.DEFAULT.withStrategy(strategy));
  }

  /** Builds, solves and validates. A plan that is not optimal is no result to time. */
  Plan plan(Case problem) {
    Plan plan = planner.plan(problem, providers, Control.NONE);
    if (plan.status() != Plan.Status.OPTIMAL) {
      throw new IllegalStateException(problem.name() + " was left at a gap of " + plan.gap());
    }
    return plan;
  }

  /** The time that HiGHS alone takes for the integer program of a case whose solver is highs. */
  double highsSeconds(Case problem, double objective, int warmUps, int runs) throws Exception {
    Solver highs = providers.get(Solver.class, "highs", Place.NOWHERE);
    Program program = programOf(problem, highs);
    return Figures.medianSeconds(
        warmUps,
        runs,
        () -> {
          try (SolverSession session = highs.open(Settings.of(Map.of()), Control.NONE)) {
            Solution solution = session.solve(program, GOAL);
            if (!(Math.abs(solution.objective() - objective) <= 2e-4 * Math.abs(objective))) {
              throw new IllegalStateException(
                  "HiGHS found " + solution.objective() + ", not " + objective);
            }
            return solution;
          }
        });
  }

  /** Plans until the first program with integers reaches the solver. */
  private Program programOf(Case problem, Solver highs) {
    List<Program> seen = new ArrayList<>();
    Solver spy = new Spy(highs, seen);
    try {
      planner.plan(problem, new Replaced(providers, spy), Control.NONE);
    } catch (NoPlanException e) {
      if (!seen.isEmpty()) {
        return seen.get(0);
      }
      throw e;
    }
    throw new IllegalStateException(problem.name() + " has no integers");
  }

  private record Spy(Solver real, List<Program> seen) implements Solver {
    @Override
    public Description describe() {
      return real.describe();
    }

    @Override
    public boolean takes(Set<Program.Feature> features) {
      return real.takes(features);
    }

    @Override
    public SolverSession open(Settings settings, Control control) {
      return (program, goal) -> {
        if (program.features().contains(Program.Feature.INTEGERS)) {
          seen.add(program);
          return Solution.none(Solution.Outcome.CANCELLED);
        }
        try (SolverSession session = real.open(settings, control)) {
          return session.solve(program, goal);
        }
      };
    }
  }

  private record Replaced(Providers real, Solver solver) implements Providers {
    @Override
    public List<String> types(Class<? extends Provider> point) {
      return real.types(point);
    }

    @Override
    public <P extends Provider> Optional<P> find(Class<P> point, String type) {
      return point == Solver.class ? Optional.of(point.cast(solver)) : real.find(point, type);
    }

    @Override
    public <P extends Provider> P get(Class<P> point, String type, Place place) {
      return point == Solver.class ? point.cast(solver) : real.get(point, type, place);
    }

    @Override
    public boolean stale() {
      return real.stale();
    }
  }

  @Override
  public void close() {
    container.close();
  }
}
