package org.gridpact.solver.conic.interior;

/** Columns, row duals, slacks and their duals: an iterate, or a step from one. */
final class Point {
  final double[] x;
  final double[] y;
  final double[] s;
  final double[] z;

  Point(StandardForm form) {
    x = new double[form.columns];
    y = new double[form.rows];
    s = new double[form.slacks];
    z = new double[form.slacks];
  }

  void move(Point step, double primal, double dual) {
    Vectors.add(x, primal, step.x);
    Vectors.add(s, primal, step.s);
    Vectors.add(y, dual, step.y);
    Vectors.add(z, dual, step.z);
  }

  void scaleDuals(double factor) {
    Vectors.scale(y, factor);
    Vectors.scale(z, factor);
  }
}
