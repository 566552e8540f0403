package org.gridpact.solver.conic.interior;

/** By how much a point misses each optimality condition. */
final class Residuals {
  private final StandardForm form;

  /** rhs − A·x. */
  final double[] rows;

  /** factor·x + constant − s. */
  final double[] slacks;

  /** The cost gradient less the duals' part. */
  final double[] columns;

  double primalError;
  double dualError;
  double objective;

  /** The sum of the products of slacks and their duals. */
  double complementarity;

  /** How far the misses could move the objective. */
  double drift;

  /** The dual objective without costs; positive along a ray that shows infeasibility. */
  double farkas;

  double largestValue;
  double largestDual;

  Residuals(StandardForm form) {
    this.form = form;
    rows = new double[form.rows];
    slacks = new double[form.slacks];
    columns = new double[form.columns];
  }

  void measure(Point point) {
    double[] x = point.x;
    double cost = form.offset;
    for (int j = 0; j < form.columns; j++) {
      double bend = form.curvature[j] * x[j];
      columns[j] = form.cost[j] + bend;
      cost += (form.cost[j] + 0.5 * bend) * x[j];
    }
    System.arraycopy(form.rhs, 0, rows, 0, form.rows);
    form.subtractProducts(x, point.y, rows, columns);
    double products = 0;
    double primalDrift = 0;
    double ray = 0;
    double slackError = 0;
    for (int m = 0; m < form.slacks; m++) {
      int j = form.slackColumn[m];
      double s = point.s[m];
      double z = point.z[m];
      double miss = form.slackFactor[m] * x[j] + form.slackConstant[m] - s;
      slacks[m] = miss;
      // Far from a bound, the miss is the rounding of the bound itself.
      if (Math.abs(miss) > slackError + 1e-15 * Math.abs(s)) {
        slackError = Math.abs(miss);
      }
      columns[j] -= form.slackFactor[m] * z;
      products += s * z;
      primalDrift += miss * z;
      ray -= form.slackConstant[m] * z;
    }
    objective = cost;
    complementarity = products;
    farkas = ray + Vectors.dot(form.rhs, point.y);
    drift = Math.abs(primalDrift - Vectors.dot(rows, point.y)) + Math.abs(Vectors.dot(columns, x));
    primalError = Math.max(slackError, Vectors.largest(rows));
    dualError = Vectors.largest(columns);
    largestValue = Vectors.largest(x);
    largestDual = Vectors.largest(point.y);
  }

  /** The mean product of a slack and its dual. */
  double barrier() {
    return complementarity / Math.max(1, form.degree());
  }

  double relativeGap() {
    return (complementarity + drift) / Math.max(Math.abs(objective), Math.min(1, form.money));
  }

  double infeasibility() {
    return Math.max(primalError / (1 + largestValue), dualError / (1 + largestDual));
  }
}
