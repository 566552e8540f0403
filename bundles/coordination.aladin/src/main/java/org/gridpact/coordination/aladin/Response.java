package org.gridpact.coordination.aladin;

import java.util.Arrays;
import org.gridpact.api.coordination.Offer;

/**
 * One site's damped linear response to prices, in units where its penalty is 1. There its
 * sensitivity S has eigenvalues from 0 (rigid) to 1 (indifferent); this holds S + damping[i] / 2.
 */
final class Response {
  /** Taken for every eigenvalue, this gives the step of ADMM. */
  private static final double UNKNOWN = 0.5;

  private final double[] diagonal;

  /** The Cholesky factor's rows; empty if only the diagonal is known. */
  private final double[][] factor;

  /**
   * Scales, damps and factorises. A matrix that no convex site can have is cut to its diagonal.
   *
   * @param root the square root of each quantity's penalty
   */
  Response(Offer offer, double[] root, double[] damping) {
    double[][] rows =
        Arrays.stream(damping).anyMatch(value -> value < 1) ? offer.sensitivity() : new double[0][];
    int size = root.length;
    diagonal = new double[size];
    for (int i = 0; i < size; i++) {
      double own = rows.length == 0 ? UNKNOWN : root[i] * root[i] * rows[i][rows[i].length - 1];
      diagonal[i] = Math.max(0, Math.min(1, own)) + damping[i] / 2;
    }
    factor = rows.length > 1 && isFull(offer) ? factorise(rows, root) : new double[0][];
  }

  static boolean isFull(Offer offer) {
    double[][] rows = offer.sensitivity();
    int size = offer.power().length;
    return size == 0 || (rows.length == size && rows[size - 1].length == size);
  }

  private double[][] factorise(double[][] rows, double[] root) {
    double[][] lower = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      lower[i] = new double[i + 1];
      for (int k = 0; k < i; k++) {
        lower[i][k] = (root[i] * root[k] * rows[i][k] - dot(lower[i], lower[k], k)) / lower[k][k];
      }
      double pivot = diagonal[i] - dot(lower[i], lower[i], i);
      if (!(pivot > 0)) {
        return new double[0][];
      }
      lower[i][i] = Math.sqrt(pivot);
    }
    return lower;
  }

  double diagonal(int i) {
    return diagonal[i];
  }

  /** The change of prices that would take these powers away. */
  double[] solve(double[] power) {
    double[] x = power.clone();
    if (factor.length == 0) {
      Arrays.setAll(x, i -> power[i] / diagonal[i]);
    }
    for (int i = 0; i < factor.length; i++) {
      x[i] = (x[i] - dot(factor[i], x, i)) / factor[i][i];
    }
    for (int i = factor.length - 1; i >= 0; i--) {
      double[] row = factor[i];
      double value = x[i] / row[i];
      x[i] = value;
      for (int k = 0; k < i; k++) {
        x[k] -= row[k] * value;
      }
    }
    return x;
  }

  static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
