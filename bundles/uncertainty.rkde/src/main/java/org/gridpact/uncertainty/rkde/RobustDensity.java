package org.gridpact.uncertainty.rkde;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.gridpact.support.uncertainty.Errors;

/**
 * Kim and Scott's robust kernel density estimate: each sample's kernel is weighted by ψ(d)/d, where
 * d is its distance from the estimate in the kernel's feature space, until the weights settle.
 */
final class RobustDensity {
  /** How fast a sample's pull grows with its distance. */
  enum Loss {
    HAMPEL,
    HUBER,
    QUADRATIC
  }

  /**
   * Hampel's knots lie where the density is these shares of the median sample's. The usual
   * percentiles of the distances would throw away half of clean data.
   */
  private static final double[] KNOT_DENSITIES = {0.08, 0.05, 0.025};

  private static final int MOST_ROUNDS = 100;
  private static final double SETTLED = 1e-5;

  private final Bins bins;
  private double[] weights;

  private RobustDensity(Bins bins) {
    this.bins = bins;
    weights = bins.mass();
  }

  /** The two ends of the central share of the estimate. Sorts the samples. */
  static double[] interval(double[] samples, Loss loss, double confidence) {
    Arrays.sort(samples);
    double bandwidth = bandwidth(samples);
    if (bandwidth == 0) {
      return new double[] {samples[0], samples[samples.length - 1]};
    }
    RobustDensity estimate = new RobustDensity(new Bins(samples, bandwidth));
    if (loss != Loss.QUADRATIC) {
      estimate.settle(distance -> 1 / distance);
      estimate.settle(estimate.pull(loss));
    }
    return new double[] {
      estimate.bins.quantile(estimate.weights, (1 - confidence) / 2),
      estimate.bins.quantile(estimate.weights, (1 + confidence) / 2)
    };
  }

  /** Silverman's rule; zero for samples that are all alike. */
  private static double bandwidth(double[] sorted) {
    int n = sorted.length;
    double noise = 1e-9 * (1 + Math.abs(sorted[n / 2]));
    if (sorted[n - 1] - sorted[0] <= noise) {
      return 0;
    }
    double mean = Arrays.stream(sorted).sum() / n;
    double squares = 0;
    for (double sample : sorted) {
      squares += (sample - mean) * (sample - mean);
    }
    double spread = Math.sqrt(squares / (n - 1));
    double quartiles = (Errors.quantile(sorted, 0.75) - Errors.quantile(sorted, 0.25)) / 1.34;
    return 0.9
        * (quartiles > noise ? Math.min(spread, quartiles) : spread)
        * StrictMath.pow(n, -0.2);
  }

  /** ψ(d)/d, with knots taken from the estimate as it stands. */
  private DoubleUnaryOperator pull(Loss loss) {
    double[] density = bins.density(weights);
    double norm = norm(density);
    double median = median(density);
    if (loss == Loss.HUBER) {
      double knot = distance(median, norm);
      return d -> Math.min(1, knot / d);
    }
    double a = distance(KNOT_DENSITIES[0] * median, norm);
    double b = distance(KNOT_DENSITIES[1] * median, norm);
    double c = distance(KNOT_DENSITIES[2] * median, norm);
    return d -> d < a ? 1 : d < b ? a / d : d < c ? a * (c - d) / ((c - b) * d) : 0;
  }

  private void settle(DoubleUnaryOperator pull) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] density = bins.density(weights);
      double norm = norm(density);
      double[] next = new double[weights.length];
      double sum = 0;
      for (int i = 0; i < next.length; i++) {
        next[i] = bins.mass()[i] * pull.applyAsDouble(distance(density[i], norm));
        sum += next[i];
      }
      if (!(sum > 0)) {
        return;
      }
      double change = 0;
      for (int i = 0; i < next.length; i++) {
        next[i] /= sum;
        change += Math.abs(next[i] - weights[i]);
      }
      weights = next;
      if (change < SETTLED) {
        return;
      }
    }
  }

  private double norm(double[] density) {
    double squared = 0;
    for (int i = 0; i < density.length; i++) {
      squared += weights[i] * density[i];
    }
    return squared;
  }

  private static double distance(double density, double squaredNorm) {
    return Math.sqrt(Math.max(1e-12, 1 - 2 * density + squaredNorm));
  }

  /** The density at the sample that has half of the samples at a lower one. */
  private double median(double[] density) {
    double[] levels = density.clone();
    Arrays.sort(levels);
    int low = 0;
    int high = levels.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      double share = 0;
      for (int i = 0; i < density.length; i++) {
        share += density[i] <= levels[middle] ? bins.mass()[i] : 0;
      }
      if (share < 0.5) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return levels[low];
  }
}
