package org.gridpact.solver.conic;

import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.solver.conic.interior.Referee;
import org.gridpact.solver.conic.interior.Tactics;
import org.gridpact.solver.conic.presolve.Tolerance;

/** One solve: runs the method, checks what it offers, and keeps the best checked answer. */
final class Search implements Referee {
  /** A gap that is not worth another attempt. */
  static final double CLOSE_ENOUGH = 1e-7;

  private final Program program;
  private double barrier;
  private final Workspace workspace;
  private final Stopwatch watch;
  private final double[] values;
  private final double[] rowDuals;
  private final double[] columnDuals;
  private double objective = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private double gap = Double.POSITIVE_INFINITY;
  private double miss;
  private boolean refuted;
  private boolean done;
  private int iterations;

  /** A barrier of 0 asks for the optimum. */
  Search(Program program, double barrier, Workspace workspace, Stopwatch watch) {
    this.program = program;
    this.barrier = barrier;
    this.workspace = workspace;
    this.watch = watch;
    values = new double[program.columns().count()];
    rowDuals = new double[program.rows().count()];
    columnDuals = new double[values.length];
  }

  /** Goes on from the last answer if there is one, and starts afresh if that fails. */
  void tryQuickly() {
    if (workspace.method().arrived()) {
      attempt(Tactics.WARM);
    }
    attempt(Tactics.BOLD);
    if (!done && barrier > 0) {
      // A program without a strict interior has no central path, so its optimum must do.
      barrier = 0;
      attempt(Tactics.BOLD);
    }
  }

  /** Tries again with more care, and with the sizes that the last attempt has shown. */
  void tryHarder() {
    if (!done) {
      workspace.rescale(read().values, watch);
      attempt(Tactics.BOLD);
      attempt(Tactics.STEADY);
    }
    if (!done) {
      workspace.rescale(new double[0], watch);
      attempt(Tactics.STEADY);
      attempt(Tactics.DISTANT);
    }
  }

  private void attempt(Tactics tactics) {
    done =
        done
            || workspace.method().run(program, tactics, barrier, this)
            || refuted
            || (barrier == 0 && gap <= CLOSE_ENOUGH);
  }

  @Override
  public void checkpoint() {
    watch.run();
  }

  @Override
  public void countIteration() {
    iterations++;
  }

  @Override
  public boolean accepts(double wanted) {
    Certificate found = read();
    double violation = found.violation(program);
    if (!(violation <= 1)) {
      return false;
    }
    double cost = program.objectiveAt(found.values);
    double proven = found.bound(program, 1);
    proven = Double.isNaN(proven) ? Double.NEGATIVE_INFINITY : proven;
    // A cost below its bound is bought with missed limits, and counts as a gap too.
    double distance = Math.abs(cost - proven) / Math.max(1, Math.abs(cost));
    if (Double.isFinite(cost) && (distance <= gap || barrier > 0)) {
      gap = distance;
      miss = violation * Tolerance.ofRow(1, 0);
      objective = cost;
      bound = Math.min(cost, proven);
      System.arraycopy(found.values, 0, values, 0, values.length);
      System.arraycopy(found.rowDuals, 0, rowDuals, 0, rowDuals.length);
      System.arraycopy(found.columnDuals, 0, columnDuals, 0, columnDuals.length);
    }
    return distance <= wanted;
  }

  @Override
  public boolean refutes() {
    refuted = read().bound(program, 0) > 0;
    return refuted;
  }

  private Certificate read() {
    Certificate found = workspace.certificate;
    workspace.method().read(found.values, found.rowDuals, found.coneDuals);
    return found;
  }

  /** Whether it has its answer, or has shown that there is none. */
  boolean done() {
    return done;
  }

  boolean refuted() {
    return refuted;
  }

  boolean hasValues() {
    return objective < Double.POSITIVE_INFINITY;
  }

  /** The proven gap of the best answer; infinite if there is none. */
  double gap() {
    return gap;
  }

  /** About the most by which the best answer misses a row or a cone. */
  double miss() {
    return miss;
  }

  Solution answer(Solution.Outcome outcome) {
    return new Solution(outcome, values, objective, bound, rowDuals, columnDuals, iterations);
  }
}
