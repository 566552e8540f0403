package org.gridpact.solver.conic.interior;

import java.util.Arrays;

/** Finds steps from the factorised matrix, and refines them against the exact equations. */
final class NewtonSystem {
  private static final int MOST_REFINEMENTS = 6;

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
    double[] miss = residuals.slacks;
    double[] stiffness = products.stiffness;
    double[] x = step.x;
    double[] z = step.z;
    for (int j = 0; j < x.length; j++) {
      x[j] = -residuals.columns[j];
    }
    for (int m = 0; m < form.sides; m++) {
      z[m] = pull[m] - stiffness[m] * miss[m];
      x[form.slackColumn[m]] += form.slackFactor[m] * z[m];
    }
    int members = form.slacks - form.sides;
    System.arraycopy(pull, form.sides, z, form.sides, members);
    products.cones.subtractResponse(miss, z);
    double[] softened = step.s;
    System.arraycopy(z, form.sides, softened, form.sides, members);
    products.cones.soften(softened, null);
    for (int m = form.sides; m < form.slacks; m++) {
      x[form.slackColumn[m]] += form.slackFactor[m] * softened[m];
    }
    matrix.solve(x, residuals.rows, x, step.y);
    follow(step);
    Vectors.add(step.s, 1, miss);
  }

  /** Lets the slacks and their duals follow the columns. */
  private void follow(Point step) {
    double[] s = step.s;
    double[] z = step.z;
    double[] stiffness = products.stiffness;
    for (int m = 0; m < s.length; m++) {
      s[m] = form.slackFactor[m] * step.x[form.slackColumn[m]];
    }
    for (int m = 0; m < stiffness.length; m++) {
      z[m] -= stiffness[m] * s[m];
    }
    products.cones.subtractResponse(s, z);
    products.cones.soften(z, s);
  }

  /**
   * Corrects a step until it leaves no more than the given misses, or stops getting better.
   *
   * @return whether the step may have changed
   */
  boolean refine(Residuals residuals, Point step, Point scratch, double primalMay, double dualMay) {
    double error = misses(residuals, step, primalMay, dualMay);
    boolean needed = error > 1;
    for (int round = 0; round < MOST_REFINEMENTS && error > 1; round++) {
      Vectors.scale(dualMiss, -1);
      matrix.solve(dualMiss, primalMiss, scratch.x, scratch.y);
      Arrays.fill(scratch.z, 0);
      follow(scratch);
      step.move(scratch, 1, 1);
      double before = error;
      error = misses(residuals, step, primalMay, dualMay);
      if (!(error < 2 * before)) {
        step.move(scratch, -1, -1);
      }
      if (!(error < 0.5 * before)) {
        break;
      }
    }
    return needed;
  }

  /** The larger miss that a step leaves, as a multiple of what is allowed. */
  private double misses(Residuals residuals, Point step, double primalMay, double dualMay) {
    for (int j = 0; j < form.columns; j++) {
      dualMiss[j] = residuals.columns[j] + form.curvature[j] * step.x[j];
    }
    for (int m = 0; m < form.slacks; m++) {
      dualMiss[form.slackColumn[m]] -= form.slackFactor[m] * step.z[m];
    }
    System.arraycopy(residuals.rows, 0, primalMiss, 0, form.rows);
    form.subtractProducts(step.x, step.y, primalMiss, dualMiss);
    return Math.max(Vectors.largest(primalMiss) / primalMay, Vectors.largest(dualMiss) / dualMay);
  }
}
