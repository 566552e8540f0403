package org.gridpact.solver.conic;

import org.gridpact.api.Control;
import org.gridpact.api.program.BarrierSession;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.solver.conic.presolve.Presolve;
import org.gridpact.solver.conic.sparse.Structure;
import org.jspecify.annotations.Nullable;

/** A series of solves that share their presolve, scaling and ordering where they can. */
final class ConicSession implements BarrierSession {

  /** What a probe's optimum must exceed to prove anything. */
  private static final double PROOF = 1e-6;

  private final Control control;
  private @Nullable Workspace workspace;
  private @Nullable Structure structure;
  private boolean answered;

  ConicSession(Control control) {
    this.control = control;
  }

  @Override
  public Solution solve(Program program, Goal goal) {
    return solveTo(program, 0, goal);
  }

  @Override
  public Solution solveToBarrier(Program program, double barrier, Goal goal) {
    if (!(barrier > 0 && Double.isFinite(barrier))) {
      throw new IllegalArgumentException("The barrier is " + barrier + ". Give a positive amount.");
    }
    return solveTo(program, barrier, goal);
  }

  private Solution solveTo(Program program, double barrier, Goal goal) {
    answered = false;
    Admission.check(program);
    Stopwatch watch = new Stopwatch(control, goal.timeLimit());
    Search search = null;
    try {
      search = prepare(program, barrier, watch);
      Outcome outcome =
          search == null ? Outcome.INFEASIBLE : conclude(search, program, barrier, goal, watch);
      answered = outcome == Outcome.OPTIMAL || outcome == Outcome.FEASIBLE;
      return search != null && answered ? search.answer(outcome) : Solution.none(outcome);
    } catch (Stopwatch.Stopped stopped) {
      answered = stopped.outcome == Outcome.TIME_LIMIT && search != null && search.hasValues();
      return search != null && answered
          ? search.answer(Outcome.FEASIBLE)
          : Solution.none(stopped.outcome);
    }
  }

  /** Null if presolve shows that the program is infeasible. */
  private @Nullable Search prepare(Program program, double barrier, Stopwatch watch) {
    watch.run();
    if (workspace == null || !workspace.fits(program)) {
      workspace = null;
      Presolve presolve = new Presolve(program);
      if (presolve.infeasible()) {
        return null;
      }
      workspace = new Workspace(program, presolve, structure, watch);
      structure = workspace.method().structure();
    }
    return new Search(program, barrier, workspace, watch);
  }

  private Outcome conclude(
      Search search, Program program, double barrier, Goal goal, Stopwatch watch) {
    search.tryQuickly();
    if (!search.done() && !(search.gap() < 1e-3)) {
      if (!search.hasValues()) {
        Solution least = probe(Probes.leastViolation(program), watch);
        if (least.bound() > PROOF && least.bound() > 0.5 * least.objective()) {
          return Outcome.INFEASIBLE;
        }
        if (least.objective() <= PROOF && hasRay(program, watch)) {
          return Outcome.UNBOUNDED;
        }
      } else if (hasRay(program, watch)) {
        return Outcome.UNBOUNDED;
      }
    }
    search.tryHarder();
    if (!search.hasValues()) {
      return search.refuted() ? Outcome.INFEASIBLE : Outcome.FAILED;
    }
    double allowed = Math.max(Search.CLOSE_ENOUGH, Math.min(goal.gap(), 1e-6));
    return barrier == 0 && search.gap() <= allowed ? Outcome.OPTIMAL : Outcome.FEASIBLE;
  }

  private boolean hasRay(Program program, Stopwatch watch) {
    Solution ray = probe(Probes.steepestRay(program), watch);
    return ray.objective() < -PROOF && ray.bound() > 2 * ray.objective();
  }

  private Solution probe(Program program, Stopwatch watch) {
    Search search = new ConicSession(control).prepare(program, 0, watch);
    if (search == null) {
      return Solution.none(Outcome.INFEASIBLE);
    }
    search.tryQuickly();
    search.tryHarder();
    return search.answer(search.hasValues() ? Outcome.FEASIBLE : Outcome.FAILED);
  }

  @Override
  public double[][] sensitivity(int[] columns) {
    if (workspace == null || !answered) {
      throw new IllegalStateException("The last solve gave no answer, so it has no sensitivity.");
    }
    return workspace.method().sensitivity(columns, control::throwIfCancelled);
  }

  @Override
  public void close() {
    workspace = null;
    structure = null;
  }
}
