package org.gridpact.solver.conic.interior;

/** The linearised condition that slacks and duals multiply to the barrier: Δz = pull − H·Δs. */
final class Complementarity {
  private final int sides;
  private final Point point;
  final RotatedCones cones;

  /** H for the bounds: z/s. */
  final double[] stiffness;

  private final double[] inverseSlack;

  Complementarity(StandardForm form, Point point) {
    this.point = point;
    sides = form.sides;
    cones = new RotatedCones(form);
    stiffness = new double[sides];
    inverseSlack = new double[sides];
  }

  /** Linearises at the point as it is now. */
  void linearise(double regularisation) {
    double[] s = point.s;
    double[] z = point.z;
    for (int m = 0; m < sides; m++) {
      inverseSlack[m] = 1 / s[m];
      stiffness[m] = z[m] * inverseSlack[m];
    }
    cones.scale(point, regularisation);
  }

  /** The pull towards products of 0. */
  void pullToZero(double[] pull) {
    double[] z = point.z;
    for (int m = 0; m < pull.length; m++) {
      pull[m] = -z[m];
    }
  }

  /** Adds the pull to the barrier, less {@code weight} times a predicted step's own products. */
  void addCentring(double barrier, double weight, Point step, double[] pull) {
    double[] ds = step.s;
    double[] dz = step.z;
    for (int m = 0; m < sides; m++) {
      pull[m] += (barrier - weight * ds[m] * dz[m]) * inverseSlack[m];
    }
    cones.addCentring(barrier, weight, step, pull);
  }

  /** Adds the pull that brings the products after a trial step into a band. */
  void addCorrection(Point step, double primal, double dual, Band band, double[] pull) {
    for (int m = 0; m < sides; m++) {
      double product = (point.s[m] + primal * step.s[m]) * (point.z[m] + dual * step.z[m]);
      pull[m] += band.correction(product) * inverseSlack[m];
    }
    cones.addCorrection(step, primal, dual, band, pull);
  }

  /** The longest step, up to {@code limit}, that keeps slacks or duals in their cones. */
  double longestStep(double[] v, double[] step, double limit) {
    double longest = limit;
    for (int m = 0; m < sides; m++) {
      if (v[m] + longest * step[m] < 0) {
        longest = -v[m] / step[m];
      }
    }
    return cones.longestStep(v, step, longest);
  }

  /** The sum of the products after a step. */
  double sumAfter(Point step, double primal, double dual) {
    double sum = 0;
    for (int m = 0; m < point.s.length; m++) {
      sum += (point.s[m] + primal * step.s[m]) * (point.z[m] + dual * step.z[m]);
    }
    return sum;
  }

  /** The largest relative distance of a product from the barrier. */
  double offCentre(double barrier) {
    double worst = cones.offCentre(point, barrier);
    for (int m = 0; m < sides; m++) {
      worst = Vectors.larger(worst, point.s[m] * point.z[m] / barrier - 1);
    }
    return worst;
  }
}
