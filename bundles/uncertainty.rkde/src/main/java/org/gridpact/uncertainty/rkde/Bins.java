package org.gridpact.uncertainty.rkde;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Samples spread over a grid a third of a bandwidth apart, each between its two neighbours. Only
 * occupied points are kept, so neither many samples nor far outliers make the work grow.
 */
final class Bins {
  private static final int PER_BANDWIDTH = 3;
  private static final int REACH = 5 * PER_BANDWIDTH;

  /** The Gaussian kernel, 1 at its centre, by distance in grid steps. */
  private static final double[] KERNEL =
      IntStream.rangeClosed(0, REACH)
          .mapToDouble(k -> StrictMath.exp(-0.5 * k * k / (PER_BANDWIDTH * PER_BANDWIDTH)))
          .toArray();

  /** The kernel's mass up to half a step past each offset from −REACH. */
  private static final double[] CUMULATIVE = cumulative();

  /** Keeps the grid's numbers exact where an outlier is absurdly far. */
  private static final double FURTHEST = 1e15;

  private final double origin;
  private final double step;
  private final long[] points;
  private final double[] mass;

  /** The samples must be sorted, and the bandwidth above zero. */
  Bins(double[] sorted, double bandwidth) {
    origin = sorted[sorted.length / 2];
    step = bandwidth / PER_BANDWIDTH;
    long[] at = new long[2 * sorted.length];
    double[] share = new double[at.length];
    int size = 0;
    for (double sample : sorted) {
      double position = Math.max(-FURTHEST, Math.min(FURTHEST, (sample - origin) / step));
      long left = (long) Math.floor(position);
      for (long point = left; point <= left + 1; point++) {
        if (size == 0 || at[size - 1] < point) {
          at[size++] = point;
        }
      }
      share[size - 2] += (1 - (position - left)) / sorted.length;
      share[size - 1] += (position - left) / sorted.length;
    }
    points = Arrays.copyOf(at, size);
    mass = Arrays.copyOf(share, size);
  }

  private static double[] cumulative() {
    double[] sums = new double[2 * REACH + 1];
    double sum = 0;
    for (int k = 0; k < sums.length; k++) {
      sum += KERNEL[Math.abs(k - REACH)];
      sums[k] = sum;
    }
    double total = sum;
    return Arrays.stream(sums).map(part -> part / total).toArray();
  }

  /** Each point's share of the samples. It must not be changed. */
  double[] mass() {
    return mass;
  }

  /** The weighted sum of kernels at each point. */
  double[] density(double[] weights) {
    double[] density = weights.clone();
    for (int i = 0; i < points.length; i++) {
      double sum = 0;
      for (int j = i + 1; j < points.length && points[j] - points[i] <= REACH; j++) {
        double kernel = KERNEL[(int) (points[j] - points[i])];
        sum += kernel * weights[j];
        density[j] += kernel * weights[i];
      }
      density[i] += sum;
    }
    return density;
  }

  /** The value below which a share of the density lies, for weights that add up to 1. */
  double quantile(double[] weights, double share) {
    double wanted = Math.max(1e-6, Math.min(1 - 1e-6, share));
    long low = points[0] - REACH - 1;
    long high = points[points.length - 1] + REACH;
    while (high - low > 1) {
      long middle = low + (high - low) / 2;
      if (massUpTo(middle, weights) < wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double below = massUpTo(low, weights);
    return origin + step * (low + 0.5 + (wanted - below) / (massUpTo(high, weights) - below));
  }

  private double massUpTo(long point, double[] weights) {
    double sum = 0;
    for (int i = 0; i < points.length && points[i] <= point + REACH; i++) {
      sum += weights[i] * CUMULATIVE[(int) Math.min(2L * REACH, point - points[i] + REACH)];
    }
    return sum;
  }
}
