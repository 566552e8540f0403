package org.gridpact.coordination.aladin;

import java.util.Arrays;
import org.gridpact.api.coordination.Offer;

/**
 * One site's damped linear response to prices, in units where its penalty is 1. There its
 * sensitivity S has eigenvalues from 0 (rigid) to 1 (indifferent). This holds the inverse of S +
 * damping / 2.
 */
final class Response {
  /** Taken for every eigenvalue, this gives the step of ADMM. */
  private static final double UNKNOWN = 0.5;

  private final double[] diagonal;

  /** Empty if only the diagonal is known. */
  private final double[][] inverse;

  /**
   * Scales, damps and inverts. A matrix that no convex site can have is cut to its diagonal.
   *
   * @param root the square root of each quantity's penalty
   */
  Response(Offer offer, double[] root, double[] damping) {
    double[][] rows =
        Arrays.stream(damping).anyMatch(value -> value < 1) ? offer.sensitivity() : new double[0][];
    diagonal = new double[root.length];
    for (int i = 0; i < root.length; i++) {
      double own = rows.length == 0 ? UNKNOWN : root[i] * root[i] * rows[i][rows[i].length - 1];
      diagonal[i] = Math.max(0, Math.min(1, own)) + damping[i] / 2;
    }
    inverse = rows.length > 1 && isFull(offer) ? invert(matrix(rows, root)) : new double[0][];
  }

  static boolean isFull(Offer offer) {
    double[][] rows = offer.sensitivity();
    int size = offer.power().length;
    return size == 0 || (rows.length == size && rows[size - 1].length == size);
  }

  private double[][] matrix(double[][] rows, double[] root) {
    double[][] matrix = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < i; k++) {
        matrix[i][k] = matrix[k][i] = root[i] * root[k] * rows[i][k];
      }
      matrix[i][i] = diagonal[i];
    }
    return matrix;
  }

  /** Gauss–Jordan in place, whole rows at a time, which Java vectorises. Empty if not definite. */
  private static double[][] invert(double[][] matrix) {
    for (int k = 0; k < matrix.length; k++) {
      double[] lead = matrix[k];
      double pivot = lead[k];
      if (!(pivot > 0)) {
        return new double[0][];
      }
      lead[k] = 1;
      Arrays.setAll(lead, j -> lead[j] / pivot);
      for (int i = 0; i < matrix.length; i++) {
        double factor = matrix[i][k];
        if (i != k && factor != 0) {
          matrix[i][k] = 0;
          add(matrix[i], -factor, lead);
        }
      }
    }
    return matrix;
  }

  /** How much one quantity's price must change to take one unit of it alone away. */
  double stiffness(int i) {
    return inverse.length == 0 ? 1 / diagonal[i] : inverse[i][i];
  }

  /** The change of prices that would take these powers away. */
  double[] solve(double[] power) {
    double[] price = new double[power.length];
    for (int i = 0; i < power.length; i++) {
      if (inverse.length == 0) {
        price[i] = power[i] / diagonal[i];
      } else {
        add(price, power[i], inverse[i]);
      }
    }
    return price;
  }

  static void add(double[] sum, double factor, double[] term) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * term[k];
    }
  }
}
