package org.gridpact.solver.highs;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.program.Goal;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.api.program.Solution.Outcome;
import org.gridpact.api.program.SolverSession;
import org.gridpact.support.program.Deadline;
import org.gridpact.support.program.Feasibility;

/** A series of solves on one native instance, each started from the basis of the last. */
final class HighsSession implements SolverSession {
  // Values of HighsModelStatus.
  private static final int OPTIMAL = 7;
  private static final int INFEASIBLE = 8;
  private static final int UNBOUNDED_OR_INFEASIBLE = 9;
  private static final int UNBOUNDED = 10;
  private static final int TIME_LIMIT = 13;
  private static final int INTERRUPTED = 17;

  private static final int FEASIBLE_POINT = 2;
  private static final double[] NONE = {};

  private final Control control;
  private final Highs highs = new Highs();
  private final HighsModel model = new HighsModel(highs);
  private boolean closed;

  HighsSession(Control control) {
    this.control = control;
    highs.set("small_matrix_value", 1e-12);
  }

  @Override
  public synchronized Solution solve(Program program, Goal goal) {
    if (closed) {
      throw new IllegalStateException("The session is closed.");
    }
    if (!Set.of(Program.Feature.INTEGERS).containsAll(program.features())) {
      throw new IllegalArgumentException("highs does not take " + program.features());
    }
    if (program.columns().count() == 0) {
      return Feasibility.withoutColumns(program);
    }
    Deadline deadline = new Deadline(goal.timeLimit(), control);
    try {
      highs.set("presolve", "choose");
      Solution solution = attempt(program, goal, deadline);
      if (solution.outcome() == Outcome.FAILED) {
        // A stale basis or a presolve step is the usual cause.
        model.forget();
        highs.set("presolve", "off");
        solution = attempt(program, goal, deadline);
      }
      return solution;
    } catch (Highs.Refusal e) {
      return Solution.none(Outcome.FAILED);
    }
  }

  private Solution attempt(Program program, Goal goal, Deadline deadline) {
    if (deadline.passed()) {
      return deadline.stopped();
    }
    boolean integers = program.features().contains(Program.Feature.INTEGERS);
    if (integers) {
      // The search would take the last answer for a hint, and spend time on completing it.
      model.forget();
    }
    model.load(program);
    highs.set("mip_rel_gap", goal.gap());
    highs.set("mip_abs_gap", goal.gap());
    highs.set("time_limit", deadline.seconds());
    if (integers && goal.hint().length == program.columns().count()) {
      hint(program, goal.hint());
    }
    highs.run(deadline::passed);
    return switch (highs.ask("getModelStatus")) {
      case OPTIMAL -> read(program, integers, true);
      case INFEASIBLE -> Solution.none(Outcome.INFEASIBLE);
      case UNBOUNDED, UNBOUNDED_OR_INFEASIBLE -> unboundedIfFeasible(program, goal, deadline);
      case TIME_LIMIT, INTERRUPTED -> {
        boolean found = highs.count("primal_solution_status") == FEASIBLE_POINT;
        Solution best =
            found && !control.cancelled() ? read(program, integers, false) : deadline.stopped();
        yield best.hasValues() ? best : deadline.stopped();
      }
      default -> Solution.none(Outcome.FAILED);
    };
  }

  private void hint(Program program, double[] hint) {
    double[] clipped = Feasibility.clipped(program, hint);
    if (Arrays.stream(clipped).allMatch(Double::isFinite)) {
      int n = hint.length;
      highs.ask("setSparseSolution", n, IntStream.range(0, n).toArray(), clipped);
    }
  }

  private Solution unboundedIfFeasible(Program program, Goal goal, Deadline deadline) {
    double[] zero = new double[program.columns().count()];
    if (Arrays.equals(program.columns().cost(), zero)) {
      return Solution.none(Outcome.INFEASIBLE);
    }
    Solution any = attempt(program.withCosts(zero, zero), goal, deadline);
    return any.hasValues() ? Solution.none(Outcome.UNBOUNDED) : any;
  }

  private Solution read(Program program, boolean integers, boolean optimal) {
    int n = program.columns().count();
    int m = program.rows().count();
    double[] values = new double[n];
    double[] columnDuals = new double[n];
    double[] rowDuals = new double[m];
    highs.call("getSolution", values, columnDuals, new double[m], rowDuals);
    values = Feasibility.clipped(program, values);
    if (!Feasibility.holds(program, values)) {
      return Solution.none(Outcome.FAILED);
    }
    double objective = program.objectiveAt(values);
    double bound = optimal ? objective : Double.NEGATIVE_INFINITY;
    if (integers) {
      bound = Math.min(objective, highs.figure("mip_dual_bound", Double.NEGATIVE_INFINITY));
    }
    boolean duals = optimal && !integers;
    return new Solution(
        optimal ? Outcome.OPTIMAL : Outcome.FEASIBLE,
        values,
        objective,
        bound,
        duals ? rowDuals : NONE,
        duals ? columnDuals : NONE,
        Math.max(0, highs.count("simplex_iteration_count")));
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      highs.close();
    }
  }
}
