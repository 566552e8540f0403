package org.gridpact.support.forecast;

import java.util.Arrays;

/** Tells faults of a meter from what really happened. A zero is a reading like any other. */
final class Cleaning {
  private static final int FEWEST_DAYS = 3;
  private static final double LONGEST_SPIKE_HOURS = 2;

  /** So many times beyond the fence, a value is a fault however long it lasts. */
  private static final double ABSURD = 10;

  /** An idle inverter draws up to this share of its peak, and reports it as negative output. */
  private static final double STANDBY_SHARE = 0.02;

  private Cleaning() {}

  /**
   * Turns outliers into gaps, and counts them. The IQR fence is drawn around the days' peaks: one
   * around all values would cut off every real peak of a household.
   */
  static int dropOutliers(double[] values, Clock clock) {
    double[] peaks = peaks(values, clock.periodsIn(24));
    if (peaks.length < FEWEST_DAYS) {
      return 0;
    }
    // Ranks are rounded down, so that in a short history an outlier does not set its own fence.
    double upper = peaks[(peaks.length - 1) * 3 / 4];
    double range = upper - peaks[(peaks.length - 1) / 4];
    double habitual = Math.min(peaks[(peaks.length - 1) * 19 / 20], ABSURD * upper);
    double fence = Math.max(upper + 3 * Math.max(range, upper / 2), 1.5 * habitual);
    int dropped = 0;
    int from = 0;
    while (from < values.length) {
      int until = from;
      while (until < values.length && Math.abs(values[until]) > fence) {
        until++;
      }
      boolean spike = until - from <= clock.periodsIn(LONGEST_SPIKE_HOURS);
      for (int i = from; i < until; i++) {
        if (spike || Math.abs(values[i]) > ABSURD * fence) {
          values[i] = Double.NaN;
          dropped++;
        }
      }
      from = until + 1;
    }
    return dropped;
  }

  /** Sets standby draw to zero, and tells whether the series is then never negative. */
  static boolean dropStandby(double[] values, Clock clock) {
    double limit = -STANDBY_SHARE * Numbers.quantile(peaks(values, clock.periodsIn(24)), 0.9);
    int negative = 0;
    for (double value : values) {
      negative += value < limit ? 1 : 0;
    }
    if (negative > values.length / 200) {
      return false;
    }
    // The odd clearly negative value in such a series is a counter that was reset.
    Arrays.setAll(values, i -> values[i] < limit ? Double.NaN : Math.max(0, values[i]));
    return true;
  }

  /** Whether the series is dark at night and rises gently each morning, as solar output does. */
  static boolean followsTheSun(double[] values, Clock clock) {
    int day = clock.periodsIn(24);
    int dawns = 0;
    int others = 0;
    for (int i = Math.max(1, values.length - 28 * day); i < values.length; i++) {
      double hour = clock.hour(i);
      if (values[i] > 0 && (hour < 2 || hour >= 23)) {
        others++;
      } else if (values[i] > 0 && values[i - 1] == 0 && hour < 11) {
        boolean gentle = values[i] < Numbers.mean(values, i + 1, i + 1 + day / 4) / 2;
        dawns += gentle ? 1 : 0;
        others += gentle ? 0 : 1;
      }
    }
    return dawns > 2 * others;
  }

  /** The largest size of each day that is not all zeros, in ascending order. */
  private static double[] peaks(double[] values, int day) {
    double[] peaks = new double[values.length / day + 1];
    for (int i = 0; i < values.length; i++) {
      int back = (values.length - 1 - i) / day;
      if (Math.abs(values[i]) > peaks[back]) {
        peaks[back] = Math.abs(values[i]);
      }
    }
    return Arrays.stream(peaks).filter(peak -> peak > 0).sorted().toArray();
  }
}
