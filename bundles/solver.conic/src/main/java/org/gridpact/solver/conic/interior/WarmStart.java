package org.gridpact.solver.conic.interior;

/**
 * Moves an earlier answer away from its limits, to where every slack and its dual multiply to one
 * barrier. Their difference is kept, so what was clearly binding or clearly free stays so.
 */
final class WarmStart {
  private WarmStart() {}

  static void centre(StandardForm form, Point point, double barrier) {
    for (int m = 0; m < form.sides; m++) {
      point.s[m] = positivePart(point.s[m] - point.z[m], barrier);
      point.z[m] = barrier / point.s[m];
    }
    for (int k = 0; k < form.cones; k++) {
      centreCone(point, form.coneStart[k], form.coneStart[k + 1], barrier);
    }
  }

  /** The positive s for which s − barrier/s is the given difference. */
  private static double positivePart(double difference, double barrier) {
    double root = Math.sqrt(difference * difference + 4 * barrier);
    return difference > 0 ? 0.5 * (root + difference) : 2 * barrier / (root - difference);
  }

  /** The same for the two eigenvalues of the difference. */
  private static void centreCone(Point point, int from, int to, double barrier) {
    double[] s = point.s;
    for (int m = from; m < to; m++) {
      s[m] -= point.z[m];
    }
    double mean = (s[from] + s[from + 1]) * RotatedCones.HALF_ROOT;
    double tilt = (s[from] - s[from + 1]) * RotatedCones.HALF_ROOT;
    double square = tilt * tilt;
    for (int m = from + 2; m < to; m++) {
      square += s[m] * s[m];
    }
    double radius = Math.sqrt(square);
    double high = positivePart(mean + radius, barrier);
    double low = positivePart(mean - radius, barrier);
    double shrink = radius > 0 ? 0.5 * (high - low) / radius : 0;
    s[from] = (0.5 * (high + low) + shrink * tilt) * RotatedCones.HALF_ROOT;
    s[from + 1] = (0.5 * (high + low) - shrink * tilt) * RotatedCones.HALF_ROOT;
    for (int m = from + 2; m < to; m++) {
      s[m] *= shrink;
    }
    ColdStart.centreDual(point, from, to, barrier);
  }
}
