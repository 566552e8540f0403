package org.gridpact.engine.solving;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.gridpact.api.Control;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Choice;
import org.gridpact.api.program.BarrierSession;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.api.program.Solver;
import org.gridpact.api.program.SolverSession;
import org.gridpact.support.program.Deadline;
import org.gridpact.support.program.Feasibility;

/**
 * Solves any program with the chosen solver, or with the fastest under {@code auto}. Its stages
 * share one time limit: integers and exclusive pairs, the repair of slack cones, the tie-break. An
 * answer with values keeps the whole program, and its bound is that of the pure cost.
 */
public final class Optimizer implements SolverSession {
  /** The share of the time that the relaxation may take if its cones look like needing a repair. */
  private static final double TIME_BEFORE_REPAIR = 0.6;

  private final Solvers solvers;
  private final Control control;
  private final Convex convex;
  private final Integers integers;
  private final Exclusions exclusions;

  public Optimizer(Choice solver, Providers providers, Control control) {
    this(Solvers.of(solver, providers, control), control);
  }

  Optimizer(Solvers solvers, Control control) {
    this.solvers = solvers;
    this.control = control;
    convex = new Convex(solvers);
    integers = new Integers(solvers, convex);
    exclusions = new Exclusions(integers, convex);
  }

  /** The gap and time limit that were chosen with the solver. */
  public Goal goal() {
    Settings settings = solvers.settings().withDefaults(List.of(Solver.GAP, Solver.TIME_LIMIT), 1);
    long nanos = (long) (1e9 * settings.number(Solver.TIME_LIMIT.name()));
    return new Goal(settings.number(Solver.GAP.name()), Duration.ofNanos(nanos));
  }

  @Override
  public Solution solve(Program program, Goal goal) {
    if (program.columns().count() == 0) {
      return Feasibility.withoutColumns(program);
    }
    Budget budget = new Budget(goal.gap(), new Deadline(goal.timeLimit(), control));
    solvers.begin();
    integers.forgetRoot();
    Budget first = budget;
    if (Slack.matters(program)) {
      boolean exact = Slack.tight(program, integers.root(program, budget));
      first = budget.share(0.95, exact ? 0.95 : TIME_BEFORE_REPAIR);
    }
    Solution answer = exclusions.solve(program, first, goal.hint());
    Program priced = program;
    if (answer.hasValues() && !Slack.tight(program, answer)) {
      ConeRepair.Repaired repaired = new ConeRepair(exclusions).repair(program, answer, budget);
      answer = Answers.withBound(repaired.answer(), answer.bound());
      priced = repaired.priced();
    }
    if (answer.hasValues()) {
      answer = new TieBreak(exclusions).apply(program, priced, answer, budget);
    }
    return control.cancelled() ? Solution.none(Outcome.CANCELLED) : judged(program, answer, budget);
  }

  private static Solution judged(Program program, Solution answer, Budget budget) {
    if (!answer.hasValues()) {
      return Solution.none(answer.outcome());
    }
    if (!Feasibility.holds(program, answer.values())
        || !Pairs.kept(program, answer.values())
        || !Slack.tight(program, answer)) {
      return Answers.FAILED;
    }
    // An answer well below its bound shows that the bound is false.
    boolean refuted = answer.bound() > answer.objective() + 2e-5 * Budget.scale(answer.objective());
    double bound =
        refuted ? Double.NEGATIVE_INFINITY : Math.min(answer.bound(), answer.objective());
    return Answers.with(
        answer, budget.closes(answer, bound) ? Outcome.OPTIMAL : Outcome.FEASIBLE, bound);
  }

  /** The types of the solvers whose answers were used so far, in the order of their first use. */
  public List<String> used() {
    return solvers.used();
  }

  /** An interior-point session for a convex program, if a solver at hand has one. */
  public Optional<BarrierSession> barrier(Program program) {
    return convex.barrier(program);
  }

  @Override
  public void close() {
    convex.close();
    integers.close();
  }
}
