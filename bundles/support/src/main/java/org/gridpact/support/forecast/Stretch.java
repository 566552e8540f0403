package org.gridpact.support.forecast;

import java.util.Arrays;
import java.util.List;

/**
 * Finds by how much one side of the raw interval must be stretched so that a tenth of the values
 * falls beyond it. It starts from the conformal quantile of all recent errors, and then follows the
 * days in order, widening after a day with too many misses and narrowing after one with too few.
 * That keeps the share of misses when the errors drift with the season.
 */
final class Stretch {
  private static final double MISSES = 0.1;

  /** The change of the stretch's logarithm per day and unit of excess misses. */
  private static final double GAIN = 1.2;

  /** On a short horizon, one miss must not count as a whole day of them. */
  private static final int FEWEST_A_DAY = 8;

  private static final double NARROWEST = 0.05;
  private static final double LARGEST_DRIFT = 4;

  private Stretch() {}

  /**
   * Finds the stretch.
   *
   * @param days oldest first, each period's error towards this side as a multiple of the side's raw
   *     width: NaN if it does not count, and infinite if no stretch would have covered it
   */
  static double of(List<double[]> days) {
    double[] all = Numbers.sorted(days.stream().flatMapToDouble(Arrays::stream).toArray());
    double[] finite = Arrays.stream(all).filter(Double::isFinite).toArray();
    if (finite.length == 0) {
      return 1;
    }
    int rank = (int) Math.ceil((1 - MISSES) * (finite.length + 1));
    double conformal = Math.max(NARROWEST, finite[Math.min(rank, finite.length) - 1]);
    double perDay = Math.max(FEWEST_A_DAY, (double) all.length / days.size());
    double stretch = conformal;
    for (double[] day : days) {
      double excess = 0;
      for (double score : day) {
        excess += Double.isNaN(score) ? 0 : (score > stretch ? 1 : 0) - MISSES;
      }
      stretch *= Math.exp(GAIN * excess / perDay);
      stretch = Math.max(conformal / LARGEST_DRIFT, Math.min(conformal * LARGEST_DRIFT, stretch));
    }
    return stretch;
  }
}
