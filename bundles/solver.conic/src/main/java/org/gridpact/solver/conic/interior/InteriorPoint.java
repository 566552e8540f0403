package org.gridpact.solver.conic.interior;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gridpact.api.program.Program;
import org.gridpact.solver.conic.sparse.Structure;
import org.jspecify.annotations.Nullable;

/** Follows the central path of one form, from a point that need not be feasible. */
public final class InteriorPoint {
  /** The relative gap that the method aims at. */
  private static final double GAP = 1e-9;

  /** A warm start's barrier, as a share of the largest change in a cost. */
  private static final double WARM_SHARE = 5e-4;

  private static final double LEAST_WARM_BARRIER = 1e-9;
  private static final int MOST_ITERATIONS = 400;
  private static final int MOST_CENTRING_STEPS = 25;

  private final Translation translation;
  private final StandardForm form;
  private final KktMatrix matrix;
  private final Point point;
  private final Residuals residuals;
  private final Stepper stepper;
  private boolean arrived;

  /** Reuses the ordering of an earlier method if the pattern is the same. */
  public InteriorPoint(Translation translation, @Nullable Structure earlier, Runnable checkpoint) {
    this.translation = translation;
    form = translation.form;
    matrix = new KktMatrix(form, earlier, checkpoint);
    point = new Point(form);
    residuals = new Residuals(form);
    stepper = new Stepper(form, matrix, point, residuals);
  }

  public Structure structure() {
    return matrix.structure;
  }

  /** Whether the last run reached its goal, so that the next can go on from there. */
  public boolean arrived() {
    return arrived;
  }

  /**
   * Runs until the referee is content or no more progress is made.
   *
   * @param program the source of the costs; its limits must be those that were translated
   * @param barrier where on the central path to stop, in money; 0 for the optimum
   * @return whether it got there
   */
  public boolean run(Program program, Tactics tactics, double barrier, Referee referee) {
    arrived = false;
    double money = form.money;
    translation.setCosts(program);
    double floor = barrier * form.money;
    stepper.begin(tactics);
    if (tactics.caution() > 0) {
      ColdStart.place(form, matrix, point, tactics.caution(), referee::checkpoint);
    } else {
      point.scaleDuals(form.money / money);
      residuals.measure(point);
      double room = Math.max(LEAST_WARM_BARRIER, WARM_SHARE * residuals.dualError);
      if (residuals.barrier() < room || residuals.barrier() < 0.3 * floor) {
        WarmStart.centre(form, point, Math.max(room, floor));
      }
    }
    arrived = follow(tactics, floor, referee);
    return arrived;
  }

  private boolean follow(Tactics tactics, double floor, Referee referee) {
    Runnable checkpoint = referee::checkpoint;
    double best = Double.POSITIVE_INFINITY;
    int idle = 0;
    int centringSteps = 0;
    for (int k = 0; k < MOST_ITERATIONS; k++) {
      residuals.measure(point);
      double gap = residuals.relativeGap();
      double infeasibility = residuals.infeasibility();
      if (!Double.isFinite(gap + infeasibility)) {
        return false;
      }
      if (floor > 0 && residuals.barrier() < 1.5 * floor && infeasibility < 1e-8) {
        boolean centred = ++centringSteps > MOST_CENTRING_STEPS || stepper.offCentre(floor) < 1e-5;
        if (centred && referee.accepts(Double.POSITIVE_INFINITY)) {
          return true;
        }
        idle = centringSteps > MOST_CENTRING_STEPS ? idle : 0;
      } else if (floor == 0 && infeasibility < 1e-7 && gap < (idle > 0 ? 1e-5 : 3 * GAP)) {
        if (referee.accepts(GAP)) {
          return true;
        }
      }
      if (residuals.farkas > 1e5 * (1 + Math.abs(residuals.objective)) && referee.refutes()) {
        return false;
      }
      double merit = residuals.barrier() + residuals.primalError + residuals.dualError;
      idle = merit < 0.9 * best ? 0 : idle + 1;
      best = idle == 0 ? merit : best;
      boolean jammed = idle > 1 && Math.max(stepper.primalLength, stepper.dualLength) < 1e-4;
      if (jammed || idle > (gap < 1e-7 ? 3 : tactics.patience())) {
        break;
      }
      stepper.advance(floor, checkpoint);
      referee.countIteration();
    }
    return referee.accepts(floor > 0 ? Double.POSITIVE_INFINITY : GAP) && floor == 0;
  }

  /** Writes the current point in the program's terms. */
  public void read(double[] values, double[] rowDuals, double[] coneDuals) {
    translation.read(point, values, rowDuals, coneDuals);
  }

  /** −∂x/∂cost over some of the program's columns, at the current point. */
  public double[][] sensitivity(int[] columns, Runnable checkpoint) {
    stepper.factor(checkpoint);
    int[] free =
        IntStream.range(0, columns.length)
            .filter(a -> translation.columnAt(columns[a]) >= 0)
            .toArray();
    double[][] inverse =
        matrix.inverseBetween(
            Arrays.stream(free).map(a -> translation.columnAt(columns[a])).toArray(), checkpoint);
    double[][] result = new double[columns.length][columns.length];
    for (int a = 0; a < free.length; a++) {
      for (int b = 0; b < free.length; b++) {
        double units = translation.unit(columns[free[a]]) * translation.unit(columns[free[b]]);
        result[free[a]][free[b]] = inverse[a][b] * units * form.money;
      }
    }
    return result;
  }
}
