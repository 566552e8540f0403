package org.gridpact.support.forecast;

/** How alike the days of the week have lately been, so that no weekend has to be assumed. */
final class Weekdays {
  private static final int HOURS = 24;

  /** The weight of an unlike day, which still counts where a like one is missing. */
  private static final double LEAST = 0.01;

  private Weekdays() {}

  /** For each pair of weekdays, from near 0 for unlike ones to 1. */
  static double[][] likeness(History history, int origin) {
    double[][] sums = new double[7][HOURS];
    double[][] squares = new double[7][HOURS];
    int[][] counts = new int[7][HOURS];
    Clock clock = history.clock();
    int perHour = clock.periodsIn(1);
    for (int i = origin - perHour; i >= Math.max(0, origin - history.lookback()); i -= perHour) {
      double value = Numbers.mean(history.values(), i, i + perHour);
      if (!Double.isNaN(value)) {
        int day = clock.weekday(i);
        int hour = (int) clock.hour(i);
        sums[day][hour] += value;
        squares[day][hour] += value * value;
        counts[day][hour]++;
      }
    }
    double scatter = 0;
    int freedom = 0;
    for (int day = 0; day < 7; day++) {
      for (int hour = 0; hour < HOURS; hour++) {
        if (counts[day][hour] > 1) {
          scatter += squares[day][hour] - sums[day][hour] * sums[day][hour] / counts[day][hour];
          freedom += counts[day][hour] - 1;
        }
      }
    }
    double[][] likeness = new double[7][7];
    for (int a = 0; a < 7; a++) {
      for (int b = 0; b < 7; b++) {
        double usual = (a < 5) == (b < 5) ? 1 : 0.3;
        double noise = Math.max(scatter / freedom, Double.MIN_NORMAL);
        double apart = distance(sums[a], counts[a], sums[b], counts[b], noise);
        likeness[a][b] = Double.isNaN(apart) ? usual : LEAST + 1 / Math.pow(1 + 2 * apart, 2);
      }
    }
    return likeness;
  }

  /** The mean squared difference that chance does not explain, in units of the noise. */
  private static double distance(
      double[] sumsA, int[] countsA, double[] sumsB, int[] countsB, double noise) {
    double excess = 0;
    int hours = 0;
    for (int hour = 0; hour < HOURS; hour++) {
      if (countsA[hour] > 0 && countsB[hour] > 0) {
        double difference = sumsA[hour] / countsA[hour] - sumsB[hour] / countsB[hour];
        excess += difference * difference / noise - 1.2 / countsA[hour] - 1.2 / countsB[hour];
        hours++;
      }
    }
    return Math.max(0, excess / hours);
  }
}
