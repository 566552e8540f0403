package org.gridpact.solver.conic;

import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.solver.conic.interior.Referee;
import org.gridpact.solver.conic.interior.Tactics;

/** One solve: runs the method, checks what it offers, and keeps the best checked answer. */
final class Search implements Referee {
  private final Program program;
  private final Workspace workspace;
  private final Stopwatch watch;
  private final int iterationsBefore;
  private final double[] values;
  private final double[] rowDuals;
  private final double[] columnDuals;
  private double objective = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private double gap = Double.POSITIVE_INFINITY;
  private boolean refuted;

  Search(Program program, Workspace workspace, Stopwatch watch) {
    this.program = program;
    this.workspace = workspace;
    this.watch = watch;
    iterationsBefore = workspace.method.iterations();
    values = new double[program.columns().count()];
    rowDuals = new double[program.rows().count()];
    columnDuals = new double[values.length];
    workspace.translation.setCosts(program);
  }

  /** Says whether the optimum, or the point at a positive barrier, was reached. */
  boolean run(Tactics tactics, double barrier) {
    return workspace.method.run(tactics, barrier, this);
  }

  @Override
  public void checkpoint() {
    watch.run();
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
    if (Double.isFinite(cost) && (distance <= gap || Double.isInfinite(wanted))) {
      gap = distance;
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
    workspace.method.read(found.values, found.rowDuals, found.coneDuals);
    return found;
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

  Solution answer(Solution.Outcome outcome) {
    int iterations = workspace.method.iterations() - iterationsBefore;
    return new Solution(outcome, values, objective, bound, rowDuals, columnDuals, iterations);
  }
}
