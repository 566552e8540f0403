package org.gridpact.solver.conic;

import org.gridpact.api.Control;
import org.gridpact.api.program.BarrierSession;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.solver.conic.presolve.Presolve;
import org.gridpact.solver.conic.sparse.Crew;
import org.gridpact.solver.conic.sparse.Structure;
import org.jspecify.annotations.Nullable;

/**
 * A series of solves that share their presolve, scaling, ordering and last point where they can.
 */
final class ConicSession implements BarrierSession {
  /** What the least violation must exceed to prove anything. */
  private static final double PROOF = 1e-6;

  /** No wider gap is called optimal, whatever the goal allows. */
  private static final double WIDEST_GAP = 1e-6;

  private final Control control;
  private @Nullable Workspace workspace;
  private @Nullable Structure structure;
  private boolean answered;

  ConicSession(Control control) {
    this.control = control;
  }

  @Override
  public Solution solve(Program program, Goal goal) {
    return Crew.occupy(() -> solveTo(program, 0, goal));
  }

  @Override
  public Solution solveToBarrier(Program program, double barrier, Goal goal) {
    if (!(barrier > 0 && Double.isFinite(barrier))) {
      throw new IllegalArgumentException("The barrier is " + barrier + ". Give a positive amount.");
    }
    return Crew.occupy(() -> solveTo(program, barrier, goal));
  }

  private Solution solveTo(Program program, double barrier, Goal goal) {
    answered = false;
    Admission.check(program);
    Stopwatch watch = new Stopwatch(control, goal.timeLimit());
    Search search = null;
    Outcome outcome;
    try {
      search = prepare(program, barrier, watch);
      outcome = search == null ? Outcome.INFEASIBLE : conclude(search, program, watch);
    } catch (Stopwatch.Stopped stopped) {
      boolean late = stopped.outcome == Outcome.TIME_LIMIT;
      outcome = late && search != null && search.hasValues() ? Outcome.FEASIBLE : stopped.outcome;
    }
    if (search == null || outcome != Outcome.FEASIBLE) {
      return Solution.none(outcome);
    }
    answered = true;
    double allowed = Math.max(Search.CLOSE_ENOUGH, Math.min(goal.gap(), WIDEST_GAP));
    return search.answer(barrier == 0 && search.gap() <= allowed ? Outcome.OPTIMAL : outcome);
  }

  /** Null if presolve shows that the program is infeasible. */
  private @Nullable Search prepare(Program program, double barrier, Stopwatch watch) {
    watch.run();
    if (workspace == null || !workspace.fits(program)) {
      // The old one's memory is free for the new one.
      workspace = null;
      Presolve presolve = new Presolve(program);
      if (presolve.infeasible()) {
        return null;
      }
      watch.run();
      workspace = new Workspace(program, presolve, structure, watch);
      structure = workspace.method().structure();
    }
    return new Search(program, barrier, workspace, watch);
  }

  /** Gives {@code FEASIBLE} for any ending with values. */
  private Outcome conclude(Search search, Program program, Stopwatch watch) {
    search.tryQuickly();
    if (!search.done() && !(search.gap() < 1e-3)) {
      boolean feasible = search.hasValues();
      if (!feasible) {
        Search probe = probe(Probes.leastViolation(program), PROOF, watch);
        Solution least =
            probe == null ? Solution.none(Outcome.FAILED) : probe.answer(Outcome.FEASIBLE);
        if (least.bound() > Math.max(PROOF, 0.5 * least.objective())) {
          return Outcome.INFEASIBLE;
        }
        feasible = least.objective() <= PROOF;
      }
      if (feasible && hasRay(program, watch)) {
        return Outcome.UNBOUNDED;
      }
    }
    search.tryHarder();
    if (search.hasValues()) {
      return Outcome.FEASIBLE;
    }
    return search.refuted() ? Outcome.INFEASIBLE : Outcome.FAILED;
  }

  private boolean hasRay(Program program, Stopwatch watch) {
    Program rays = Probes.steepestRay(program);
    Search probe = probe(rays, Double.NEGATIVE_INFINITY, watch);
    if (probe == null) {
      return false;
    }
    return probe.hasValues() && Probes.descends(rays, probe.answer(Outcome.FEASIBLE), probe.miss());
  }

  /** An answer that costs no more than {@code enough} needs no proof. */
  private @Nullable Search probe(Program program, double enough, Stopwatch watch) {
    Search search = new ConicSession(control).prepare(program, 0, watch);
    if (search != null) {
      search.tryQuickly();
      if (search.answer(Outcome.FEASIBLE).objective() > enough) {
        search.tryHarder();
      }
    }
    return search;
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
