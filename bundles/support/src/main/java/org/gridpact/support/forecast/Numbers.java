package org.gridpact.support.forecast;

import java.util.Arrays;

/** Statistics of arrays in which NaN is a gap. */
public final class Numbers {
  private Numbers() {}

  /** The values that are not gaps, in ascending order. */
  public static double[] sorted(double[] values) {
    double[] known = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        known[count++] = value;
      }
    }
    Arrays.sort(known, 0, count);
    return Arrays.copyOf(known, count);
  }

  /** The interpolated quantile of sorted values; NaN if there are none. */
  public static double quantile(double[] sorted, double share) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double position = share * (sorted.length - 1);
    int below = (int) position;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }

  /** The mean over a range, which may reach outside the array; NaN if it holds only gaps. */
  public static double mean(double[] values, int from, int until) {
    double sum = 0;
    int count = 0;
    for (int i = Math.max(0, from); i < Math.min(until, values.length); i++) {
      if (!Double.isNaN(values[i])) {
        sum += values[i];
        count++;
      }
    }
    return sum / count;
  }

  /** Fills each gap on the line between its neighbours, or with the nearest value at an end. */
  public static void bridge(double[] values) {
    int last = -1;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        for (int gap = last + 1; gap < i; gap++) {
          values[gap] =
              last < 0
                  ? values[i]
                  : values[last] + (values[i] - values[last]) * (gap - last) / (i - last);
        }
        last = i;
      }
    }
    if (last >= 0) {
      Arrays.fill(values, last, values.length, values[last]);
    }
  }

  /** Adds a value to a 64-bit fingerprint. */
  public static long mix(long fingerprint, long value) {
    long mixed = (fingerprint ^ value) * 0x9E3779B97F4A7C15L + 1;
    return mixed ^ (mixed >>> 31);
  }

  /** Adds a range of an array to a fingerprint. What lies before the array counts as gaps. */
  public static long mix(long fingerprint, double[] values, int from, int until) {
    long mixed = fingerprint;
    for (int i = from; i < until; i++) {
      mixed = mix(mixed, Double.doubleToLongBits(i < 0 ? Double.NaN : values[i]));
    }
    return mixed;
  }
}
