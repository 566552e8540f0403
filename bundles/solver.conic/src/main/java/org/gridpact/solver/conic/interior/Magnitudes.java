package org.gridpact.solver.conic.interior;

/** Counts numbers by their power of two. Zeros and infinities are left out. */
final class Magnitudes {
  private static final int REACH = 100;

  private final int[] counts = new int[2 * REACH + 1];
  private int total;

  void add(double value) {
    int exponent = Math.getExponent(value);
    if (Math.abs(exponent) <= REACH) {
      counts[exponent + REACH]++;
      total++;
    }
  }

  /** A power of two; 0 if nothing was counted. */
  double largest() {
    for (int k = counts.length - 1; k >= 0; k--) {
      if (counts[k] > 0) {
        return Math.scalb(1.0, k - REACH);
      }
    }
    return 0;
  }

  /** A power of two; 1 if nothing was counted. */
  double median() {
    int seen = 0;
    for (int k = 0; k < counts.length && total > 0; k++) {
      seen += counts[k];
      if (2 * seen >= total) {
        return Math.scalb(1.0, k - REACH);
      }
    }
    return 1;
  }
}
