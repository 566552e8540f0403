package org.gridpact.solver.conic.interior;

import java.util.Arrays;

/** Finds steps from the factorised matrix, and refines them against the exact equations. */
final class NewtonSystem {
  private final StandardForm form;
  private final KktMatrix matrix;
  private final Complementarity products;
  private final double[] dualMiss;
  private final double[] primalMiss;

  NewtonSystem(StandardForm form, KktMatrix matrix, Complementarity products) {
    this.form = form;
    this.matrix = matrix;
    this.products = products;
    dualMiss = new double[form.columns];
    primalMiss = new double[form.rows];
  }

  void factor(double[] x, double regularisation, Runnable checkpoint) {
    double[] diagonal = matrix.diagonal;
    for (int j = 0; j < form.columns; j++) {
      // A column that has outgrown its scale would be held back by the full amount.
      diagonal[j] =
          form.curvature[j] + regularisation * (KktMatrix.LEAST_SHARE + 1 / (1 + x[j] * x[j]));
    }
    for (int m = 0; m < form.sides; m++) {
      diagonal[form.slackColumn[m]] += products.stiffness[m];
    }
    matrix.factor(regularisation, products.cones, checkpoint);
  }

  /** The step that removes the residuals and follows the pull. */
  void solve(Residuals residuals, double[] pull, Point step) {
    System.arraycopy(pull, 0, step.z, 0, form.slacks);
    products.subtractResponse(residuals.slacks, step.z);
    for (int j = 0; j < form.columns; j++) {
      step.x[j] = -residuals.columns[j];
    }
    double[] push = step.s;
    System.arraycopy(step.z, 0, push, 0, form.slacks);
    products.cones.soften(push, null);
    for (int m = 0; m < form.slacks; m++) {
      step.x[form.slackColumn[m]] += form.slackFactor[m] * push[m];
    }
    matrix.solve(step.x, residuals.rows, step.x, step.y);
    follow(step);
    Vectors.add(step.s, 1, residuals.slacks);
  }

  /** Lets the slacks and their duals follow the columns. */
  private void follow(Point step) {
    for (int m = 0; m < form.slacks; m++) {
      step.s[m] = form.slackFactor[m] * step.x[form.slackColumn[m]];
    }
    products.subtractResponse(step.s, step.z);
    products.cones.soften(step.z, step.s);
  }

  /**
   * Corrects a step until it leaves no more than the given misses, or stops getting better.
   *
   * @return the larger miss that is left, as a multiple of what was allowed
   */
  double refine(Residuals residuals, Point step, Point scratch, double primalMay, double dualMay) {
    double error = misses(residuals, step, primalMay, dualMay);
    for (int round = 0; round < 6 && error > 1; round++) {
      matrix.solve(dualMiss, primalMiss, scratch.x, scratch.y);
      Arrays.fill(scratch.z, 0);
      follow(scratch);
      step.move(scratch, 1, 1);
      double before = error;
      error = misses(residuals, step, primalMay, dualMay);
      if (!(error < 2 * before)) {
        step.move(scratch, -1, -1);
        return before;
      }
      if (error > 0.5 * before) {
        break;
      }
    }
    return error;
  }

  private double misses(Residuals residuals, Point step, double primalMay, double dualMay) {
    for (int j = 0; j < form.columns; j++) {
      dualMiss[j] = residuals.columns[j] + form.curvature[j] * step.x[j];
    }
    for (int m = 0; m < form.slacks; m++) {
      dualMiss[form.slackColumn[m]] -= form.slackFactor[m] * step.z[m];
    }
    System.arraycopy(residuals.rows, 0, primalMiss, 0, form.rows);
    form.subtractProducts(step.x, step.y, primalMiss, dualMiss);
    Vectors.scale(dualMiss, -1);
    return Math.max(Vectors.largest(primalMiss) / primalMay, Vectors.largest(dualMiss) / dualMay);
  }
}
