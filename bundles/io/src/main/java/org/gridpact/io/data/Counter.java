package org.gridpact.io.data;

import java.util.Arrays;

/** Readings of a meter that counts up. */
final class Counter {
  /** A reading below this share of the one before is a restart; a smaller dip is noise. */
  private static final double RESTART = 0.9;

  /** Nothing is known of how energy was spread over a longer silence. */
  private static final long SILENCE_SECONDS = 36 * 3600L;

  private static final int FEWEST_READINGS = 6;

  private final int readings;
  private final int rises;
  private final int falls;

  /** Falls to nearly nothing. */
  private final int restarts;

  /** How many usual rises the first reading amounts to. */
  private final double headStart;

  Counter(double[] values) {
    int count = 0;
    int up = 0;
    int down = 0;
    int toZero = 0;
    double first = Double.NaN;
    double last = Double.NaN;
    double[] firstRises = new double[101];
    for (double value : values) {
      if (!Double.isNaN(value)) {
        first = count++ == 0 ? value : first;
        if (value > last && up++ < firstRises.length) {
          firstRises[up - 1] = value - last;
        }
        down += value < last ? 1 : 0;
        toZero += value < last / 10 && value < last ? 1 : 0;
        last = value;
      }
    }
    int known = Math.min(up, firstRises.length);
    Arrays.sort(firstRises, 0, known);
    readings = count;
    rises = up;
    falls = down;
    restarts = toZero;
    headStart = known == 0 ? 0 : first / firstRises[known / 2];
  }

  /** Whether the values rise nearly all the time, from far above their rises. */
  boolean evident() {
    return readings >= FEWEST_READINGS && rises >= 3 && falls * 50 <= rises && headStart > 100;
  }

  /** Whether they rise for longer than a profile would, but may still be one. */
  boolean likely(long seconds) {
    return rises >= 2 * FEWEST_READINGS && falls * 50 <= rises && seconds > SILENCE_SECONDS;
  }

  /** Whether they only rise, apart from restarts, as a day's running total does. */
  boolean restarting() {
    return restarts > 0 && falls == restarts && rises >= 8 * restarts;
  }

  /** The rise per hour from each reading to the next. */
  static double[] rates(double[] values, long[] stamps, int usualSeconds) {
    double[] rates = new double[values.length];
    Arrays.fill(rates, Double.NaN);
    int from = next(values, -1);
    double level = from < values.length ? values[from] : 0;
    for (int to = next(values, from); to < values.length; to = next(values, to)) {
      double rise = Math.max(0, values[to] - level);
      if (values[to] < level * RESTART) {
        int after = next(values, to);
        if (after < values.length && values[after] >= level) {
          // One reading dropped out, as when a sensor reports 0 while it starts.
          continue;
        }
        rise = Math.max(0, values[to]);
        level = values[to];
      }
      level = Math.max(level, values[to]);
      long seconds = stamps[to] - stamps[from];
      boolean known = rise == 0 || seconds <= Math.max(SILENCE_SECONDS, 3L * usualSeconds);
      Arrays.fill(rates, from, to, known ? rise * 3600 / (double) seconds : Double.NaN);
      from = to;
    }
    return rates;
  }

  private static int next(double[] values, int after) {
    int row = after + 1;
    while (row < values.length && Double.isNaN(values[row])) {
      row++;
    }
    return row;
  }
}
