package org.gridpact.solver.ojalgo;

import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solver;
import org.gridpact.api.program.SolverSession;
import org.gridpact.support.program.BranchAndBound;
import org.gridpact.support.program.Deadline;
import org.gridpact.support.program.Feasibility;
import org.osgi.service.component.annotations.Component;

/** Linear programs with either integers or squares, on any processor that runs Java. */
@Component(service = Solver.class, property = Provider.TYPE + "=ojalgo")
public final class OjAlgoSolver implements Solver {
  private static final long POLL_MILLIS = 20;

  @Override
  public Description describe() {
    return Description.of(
        "ojAlgo: pure-Java simplex with branch and bound. Runs anywhere; suits small cases.",
        GAP,
        TIME_LIMIT);
  }

  @Override
  public boolean takes(Set<Program.Feature> features) {
    return features.size() <= 1 && !features.contains(Program.Feature.CONES);
  }

  @Override
  public double estimateSeconds(Program program) {
    double thousands = (program.columns().count() + program.rows().count()) / 1000.0;
    double simplex = 0.2 + 0.1 * thousands * thousands;
    return program.features().contains(Program.Feature.INTEGERS) ? 100 * simplex : simplex;
  }

  @Override
  public SolverSession open(Settings settings, Control control) {
    return (program, goal) -> solve(program, goal, control);
  }

  /**
   * Solves on a thread that ends before this returns. ojAlgo can be stopped only by an interrupt,
   * and it leaves thread-local values that would keep this bundle's classes alive.
   */
  private Solution solve(Program program, Goal goal, Control control) {
    if (!takes(program.features())) {
      throw new IllegalArgumentException("ojalgo does not take " + program.features());
    }
    if (program.columns().count() == 0) {
      return Feasibility.withoutColumns(program);
    }
    Deadline deadline = new Deadline(goal.timeLimit(), control);
    if (deadline.passed()) {
      return deadline.stopped();
    }
    FutureTask<Solution> task = new FutureTask<>(() -> search(program, goal));
    Thread worker = new Thread(task, "gridpact-ojalgo");
    worker.setDaemon(true);
    worker.start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          Solution solution = task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
          worker.join();
          return interrupted || control.cancelled()
              ? Solution.none(Solution.Outcome.CANCELLED)
              : solution;
        } catch (TimeoutException stillRunning) {
          if (interrupted || deadline.passed()) {
            worker.interrupt();
          }
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      throw new NoPlanException(
          NoPlanException.Reason.FAILED, "The solver ojalgo failed: " + e.getCause() + ".", e);
    } finally {
      worker.interrupt();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * ojAlgo's own integer search is not used: it gives no bound, and drops any node that it fails to
   * solve as if it were infeasible.
   */
  private static Solution search(Program program, Goal goal) {
    Relaxation relaxation = new Relaxation(program);
    Solution answer =
        program.features().contains(Program.Feature.QUADRATIC)
            ? Quadratic.solve(program)
            : relaxation.solve(program.columns().lower(), program.columns().upper());
    if (answer.hasValues() && program.features().contains(Program.Feature.INTEGERS)) {
      answer =
          new BranchAndBound(
                  program, goal.gap(), (lower, upper, cutoff) -> relaxation.solve(lower, upper))
              .search(answer, goal.hint(), (solves, gap) -> Relaxation.stopped());
    }
    boolean late = answer.outcome() == Solution.Outcome.FAILED && Relaxation.stopped();
    return late ? Solution.none(Solution.Outcome.TIME_LIMIT) : answer;
  }
}
