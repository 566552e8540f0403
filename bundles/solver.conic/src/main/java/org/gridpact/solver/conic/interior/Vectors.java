package org.gridpact.solver.conic.interior;

/** Arithmetic on whole arrays. */
final class Vectors {
  private Vectors() {}

  /** The larger of a maximum so far and a value's magnitude. */
  static double larger(double maximum, double value) {
    double size = Math.abs(value);
    return size > maximum ? size : maximum;
  }

  static double largest(double[] values) {
    double maximum = 0;
    for (double value : values) {
      maximum = larger(maximum, value);
    }
    return maximum;
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < first.length; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }

  static void add(double[] to, double factor, double[] step) {
    for (int k = 0; k < to.length; k++) {
      to[k] += factor * step[k];
    }
  }

  static void scale(double[] values, double factor) {
    for (int k = 0; k < values.length; k++) {
      values[k] *= factor;
    }
  }
}
