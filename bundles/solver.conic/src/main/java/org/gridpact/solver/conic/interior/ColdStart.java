package org.gridpact.solver.conic.interior;

import java.util.Arrays;

/** A well-centred first point near the least-squares solution of the rows. */
final class ColdStart {
  /** The least distance from a limit, in units of the scaled form. */
  private static final double MARGIN = 0.5;

  private ColdStart() {}

  /** Sets {@code point}. A larger {@code caution} starts further from every limit. */
  static void place(
      StandardForm form, KktMatrix matrix, Point point, double caution, Runnable checkpoint) {
    for (int j = 0; j < form.columns; j++) {
      double low = form.lower[j];
      double high = form.upper[j];
      double margin = Math.min(1, 0.5 * (high - low));
      double weight = 1 / Math.max(1e-6, margin * margin);
      matrix.diagonal[j] = weight;
      point.x[j] = weight * Math.max(low + margin, Math.min(high - margin, 0));
    }
    matrix.factor(1e-8, null, checkpoint);
    matrix.solve(point.x, form.rhs, point.x, point.y);
    Arrays.fill(point.y, 0);
    double outside = 0;
    for (int m = 0; m < form.slacks; m++) {
      point.s[m] = form.slackFactor[m] * point.x[form.slackColumn[m]] + form.slackConstant[m];
      if (m < form.sides && point.s[m] < 0) {
        outside += point.s[m] * point.s[m];
      }
    }
    double slopes = 0;
    for (int j = 0; j < form.columns; j++) {
      double slope = form.cost[j] + form.curvature[j] * point.x[j];
      slopes += slope * slope;
    }
    double margin = caution * (MARGIN + Math.sqrt(outside / Math.max(1, form.sides)));
    double barrier = 0.3 * margin * caution * (1 + Math.sqrt(slopes / Math.max(1, form.columns)));
    for (int m = 0; m < form.sides; m++) {
      point.s[m] = Math.max(Math.abs(point.s[m]), margin);
      // A dear column, such as shed load, starts with the dual that will hold it at its bound.
      double push = form.slackFactor[m] * form.cost[form.slackColumn[m]];
      point.z[m] = barrier / point.s[m] + Math.max(0, push) * Math.min(1, 2 * margin / point.s[m]);
    }
    for (int k = 0; k < form.cones; k++) {
      centreCone(point, form.coneStart[k], form.coneStart[k + 1], margin, barrier);
    }
  }

  private static void centreCone(Point point, int from, int to, double margin, double barrier) {
    double[] s = point.s;
    double legs = 0;
    for (int m = from + 2; m < to; m++) {
      legs += s[m] * s[m];
    }
    double a = Math.max(Math.abs(s[from]), margin);
    double b = Math.max(Math.abs(s[from + 1]), margin);
    double growth = Math.max(1, Math.sqrt(legs / (a * b)));
    s[from] = a * growth;
    s[from + 1] = b * growth;
    centreDual(point, from, to, barrier);
  }

  /** Sets a cone's dual so that its product with the slack is the barrier. */
  static void centreDual(Point point, int from, int to, double barrier) {
    double factor = barrier / RotatedCones.determinant(point.s, from, to);
    point.z[from] = factor * point.s[from + 1];
    point.z[from + 1] = factor * point.s[from];
    for (int m = from + 2; m < to; m++) {
      point.z[m] = -factor * point.s[m];
    }
  }
}
