package org.gridpact.solver.conic.interior;

import org.jspecify.annotations.Nullable;

/**
 * The Nesterov-Todd scaling of the cones {@code 2·a·b ≥ Σ c²}, and their Jordan algebra.
 *
 * <p>The scaling R is triangular: a stretch of a against b, then a shear. It maps both the slack
 * and its dual to one point, λ = R⁻¹s = Rᵀz. Unlike the usual symmetric scaling it never adds a to
 * b, so a tiny current beside a voltage near 1 keeps its digits. Scaled vectors are held with (a +
 * b)/√2 and (a − b)/√2 in their first two places.
 */
final class RotatedCones {
  static final double HALF_ROOT = Math.sqrt(0.5);

  private final int count;
  private final int[] start;
  private final int base;

  /** Per cone, in the places of its slacks: the size η, the stretch t and the shear u. */
  private final double[] scaling;

  /** Per cone, in its first two places: 1/η and 1/t. */
  private final double[] inverse;

  /** Per cone, how far the slack of b gives way to a step of its dual. */
  private final double[] give;

  private final double[] lambda;
  private final double[] lambdaDeterminant;
  private final double[] first;
  private final double[] second;
  private final double[] product;

  RotatedCones(StandardForm form) {
    count = form.cones;
    start = form.coneStart;
    base = form.sides;
    scaling = new double[form.slacks - base];
    inverse = new double[form.slacks - base];
    lambda = new double[form.slacks - base];
    lambdaDeterminant = new double[count];
    give = new double[count];
    int largest = 0;
    for (int k = 0; k < count; k++) {
      largest = Math.max(largest, start[k + 1] - start[k]);
    }
    first = new double[largest];
    second = new double[largest];
    product = new double[largest];
  }

  /** 2·a·b − Σ c², kept above its own rounding error. */
  static double determinant(double[] v, int from, int to) {
    double both = 2 * v[from] * v[from + 1];
    double rest = both;
    for (int m = from + 2; m < to; m++) {
      rest -= v[m] * v[m];
    }
    return rest > 2e-16 * both ? rest : 2e-16 * both;
  }

  void scale(Point point, double regularisation) {
    double[] s = point.s;
    double[] z = point.z;
    for (int k = 0; k < count; k++) {
      int from = start[k];
      int to = start[k + 1];
      int at = from - base;
      double normS = Math.sqrt(determinant(s, from, to));
      double normZ = Math.sqrt(determinant(z, from, to));
      double ratio = normS / normZ;
      double inner = 0;
      for (int m = from; m < to; m++) {
        inner += s[m] * z[m];
      }
      double both = normS * normZ;
      double lead = s[from] + ratio * z[from + 1];
      scaling[at] = Math.sqrt(ratio);
      scaling[at + 1] = lead / (normS * Math.sqrt(1 + Math.max(1, inner / both)));
      inverse[at] = 1 / scaling[at];
      inverse[at + 1] = 1 / scaling[at + 1];
      for (int m = from + 2; m < to; m++) {
        scaling[m - base] = (s[m] - ratio * z[m]) / lead;
      }
      double normal = 1 + 0.5 * shear(k);
      give[k] = regularisation * normal * normal;
      scaleDual(k, z, first);
      double square = both;
      for (int r = 1; r < to - from; r++) {
        lambda[at + r] = first[r];
        square += first[r] * first[r];
      }
      lambda[at] = Math.sqrt(square);
      lambdaDeterminant[k] = both;
    }
  }

  /** The squared length of a cone's shear. */
  private double shear(int cone) {
    double sum = 0;
    for (int m = start[cone] + 2 - base; m < start[cone + 1] - base; m++) {
      sum += scaling[m] * scaling[m];
    }
    return sum;
  }

  /** H's entry for b with itself. It grows without bound along the normal of a binding cone. */
  private double stiffness(int cone) {
    double root = scaling[start[cone] - base + 1] * inverse[start[cone] - base];
    return root * root;
  }

  /**
   * Regularises a step: each cone gives way a little along its normal, as the rows do. Without
   * that, the rounding of H would drown the slight curvature along the cone's surface.
   */
  void soften(double[] dualStep, double @Nullable [] slackStep) {
    for (int k = 0; k < count; k++) {
      int from = start[k];
      double eased = dualStep[from + 1] / (1 + give[k] * stiffness(k));
      double relief = dualStep[from + 1] - eased;
      for (int m = from + 2; m < start[k + 1]; m++) {
        double u = scaling[m - base];
        dualStep[m] += relief * u;
        dualStep[from] -= 0.5 * relief * u * u;
      }
      dualStep[from + 1] = eased;
      if (slackStep != null) {
        slackStep[from + 1] += give[k] * eased;
      }
    }
  }

  /** out = R⁻¹·v. */
  private void scalePrimal(int cone, double[] v, double[] out) {
    int from = start[cone];
    int at = from - base;
    double shrink = inverse[at];
    double a = v[from];
    double b = v[from + 1];
    for (int r = 2, size = start[cone + 1] - from; r < size; r++) {
      double u = scaling[at + r];
      b -= u * (v[from + r] - 0.5 * u * a);
      out[r] = (v[from + r] - u * a) * shrink;
    }
    a *= inverse[at + 1];
    b *= scaling[at + 1];
    out[0] = (a + b) * HALF_ROOT * shrink;
    out[1] = (a - b) * HALF_ROOT * shrink;
  }

  /** out = Rᵀ·v. */
  private void scaleDual(int cone, double[] v, double[] out) {
    int from = start[cone];
    int at = from - base;
    double eta = scaling[at];
    double a = v[from];
    double b = v[from + 1];
    for (int r = 2, size = start[cone + 1] - from; r < size; r++) {
      double u = scaling[at + r];
      a += u * (v[from + r] + 0.5 * u * b);
      out[r] = (v[from + r] + u * b) * eta;
    }
    a *= scaling[at + 1];
    b *= inverse[at + 1];
    out[0] = (a + b) * HALF_ROOT * eta;
    out[1] = (a - b) * HALF_ROOT * eta;
  }

  /** out += factor·R⁻ᵀ·v. */
  private void addUnscaled(int cone, double factor, double[] v, double[] out) {
    int from = start[cone];
    int at = from - base;
    double shrink = factor * inverse[at];
    double a = (v[0] + v[1]) * HALF_ROOT * inverse[at + 1];
    double b = (v[0] - v[1]) * HALF_ROOT * scaling[at + 1];
    for (int r = 2, size = start[cone + 1] - from; r < size; r++) {
      double u = scaling[at + r];
      a -= u * (v[r] - 0.5 * u * b);
      out[from + r] += (v[r] - u * b) * shrink;
    }
    out[from] += a * shrink;
    out[from + 1] += b * shrink;
  }

  /** out −= H·v, where H = R⁻ᵀR⁻¹ is how a dual answers a step of its slack. */
  void subtractResponse(double[] v, double[] out) {
    for (int k = 0; k < count; k++) {
      scalePrimal(k, v, first);
      addUnscaled(k, -1, first, out);
    }
  }

  /** Writes the lower triangle of one cone's softened H, row after row. */
  void hessian(int cone, double[] out) {
    int at = start[cone] - base;
    double weight = inverse[at] * inverse[at];
    double stiff = stiffness(cone) / (1 + give[cone] * stiffness(cone));
    double half = 0.5 * shear(cone);
    out[0] = weight * (inverse[at + 1] * inverse[at + 1] + 2 * half) + stiff * half * half;
    out[1] = stiff * half;
    out[2] = stiff;
    for (int r = 2, p = 3; r < start[cone + 1] - start[cone]; r++) {
      double u = scaling[at + r];
      out[p++] = -u * (weight + stiff * half);
      out[p++] = -u * stiff;
      for (int c = 2; c <= r; c++) {
        out[p++] = u * stiff * scaling[at + c] + (c == r ? weight : 0);
      }
    }
  }

  /** out += R⁻ᵀ(λ \ (barrier·e − weight·Δs∘Δz)): the pull to the central path. */
  void addCentring(double barrier, double weight, Point step, double[] out) {
    for (int k = 0; k < count; k++) {
      scalePrimal(k, step.s, first);
      scaleDual(k, step.z, second);
      multiply(start[k + 1] - start[k], -weight);
      product[0] += barrier;
      addQuotient(k, out);
    }
  }

  /** out += the pull that brings the products after a trial step into a band. */
  void addCorrection(Point step, double primal, double dual, Band band, double[] out) {
    for (int k = 0; k < count; k++) {
      double radius = productAfter(k, step, primal, dual);
      double high = band.correction(product[0] + radius);
      double low = band.correction(product[0] - radius);
      if (high != 0 || low != 0) {
        product[0] = 0.5 * (high + low);
        double turn = radius > 0 ? 0.5 * (high - low) / radius : 0;
        for (int r = 1, size = start[k + 1] - start[k]; r < size; r++) {
          product[r] *= turn;
        }
        addQuotient(k, out);
      }
    }
  }

  /** The largest relative distance of a product from the barrier. */
  double offCentre(Point point, double barrier) {
    double worst = 0;
    for (int k = 0; k < count; k++) {
      double radius = productAfter(k, point, 0, 0);
      worst = Math.max(worst, (Math.abs(product[0] - barrier) + radius) / barrier);
    }
    return worst;
  }

  /** Leaves the scaled product in {@code product}; returns half the spread of its eigenvalues. */
  private double productAfter(int cone, Point step, double primal, double dual) {
    int size = start[cone + 1] - start[cone];
    int at = start[cone] - base;
    scalePrimal(cone, step.s, first);
    scaleDual(cone, step.z, second);
    for (int r = 0; r < size; r++) {
      first[r] = lambda[at + r] + primal * first[r];
      second[r] = lambda[at + r] + dual * second[r];
    }
    multiply(size, 1);
    double square = 0;
    for (int r = 1; r < size; r++) {
      square += product[r] * product[r];
    }
    return Math.sqrt(square);
  }

  private void multiply(int size, double factor) {
    double inner = first[0] * second[0];
    for (int r = 1; r < size; r++) {
      inner += first[r] * second[r];
      product[r] = factor * (first[0] * second[r] + second[0] * first[r]);
    }
    product[0] = factor * inner;
  }

  /** out += R⁻ᵀ(λ \ product). */
  private void addQuotient(int cone, double[] out) {
    int size = start[cone + 1] - start[cone];
    int at = start[cone] - base;
    double head = lambda[at] * product[0];
    for (int r = 1; r < size; r++) {
      head -= lambda[at + r] * product[r];
    }
    head /= lambdaDeterminant[cone];
    double shrink = 1 / lambda[at];
    product[0] = head;
    for (int r = 1; r < size; r++) {
      product[r] = (product[r] - head * lambda[at + r]) * shrink;
    }
    addUnscaled(cone, 1, product, out);
  }

  /** The longest step, up to {@code limit}, that keeps {@code v} in the cones. */
  double longestStep(double[] v, double[] step, double limit) {
    double speed = 1 / limit;
    for (int k = 0; k < count; k++) {
      int from = start[k];
      int to = start[k + 1];
      // Shear v onto its axis; the step's smaller eigenvalue then says where it leaves the cone.
      double shrink = 1 / v[from];
      double a = step[from] * shrink;
      double b = step[from + 1];
      double legs = 0;
      for (int m = from + 2; m < to; m++) {
        double leg = step[m] - v[m] * a;
        b -= v[m] * shrink * (step[m] - 0.5 * v[m] * a);
        legs += leg * leg;
      }
      double scale = 1 / determinant(v, from, to);
      b *= 2 * v[from] * scale;
      double spread = 0.25 * (a - b) * (a - b) + legs * scale;
      double room = speed + 0.5 * (a + b);
      if (room < 0 || spread > room * room) {
        speed = Math.max(speed, Math.sqrt(spread) - 0.5 * (a + b));
      }
    }
    return 1 / speed;
  }
}
