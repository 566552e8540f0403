package org.gridpact.support.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gridpact.api.Samples;
import org.gridpact.api.uncertainty.ErrorSource;

/**
 * Draws days of errors like an asset's own: Beta for a renewable and Gaussian for a load, with the
 * mean and spread of its samples, or else with its stated bounds as the central 95%.
 *
 * <p>The order of the draws follows a random mix of the asset's past days. Every asset at every
 * site uses the same mix, counted from the newest day, so the draws are correlated in time, between
 * assets and between sites as the history is, and yet each depends on its own asset alone.
 */
public record ErrorGenerator(long seed, int days, double stepHours) {
  /** Between one hour and the next, where there is no history to tell. */
  private static final double HOURLY_CORRELATION = 0.8;

  private static final double SIGMAS_TO_BOUND = 1.96;

  /** Where a renewable has no capacity, its Beta ends this far above its mean. */
  private static final double SIGMAS_TO_CEILING = 5;

  /** A site's errors by day, source and period, cut to what is possible. */
  public double[][][] draw(String site, List<ErrorSource> sources) {
    double[][][] errorsKw = new double[days][sources.size()][];
    for (int i = 0; i < sources.size(); i++) {
      double[][] own = draw(site, sources.get(i));
      for (int d = 0; d < days; d++) {
        errorsKw[d][i] = own[d];
      }
    }
    return errorsKw;
  }

  private double[][] draw(String site, ErrorSource source) {
    int periods = source.forecastKw().length;
    Random own = random(31L * site.hashCode() + ((long) source.asset().hashCode() << 32) + 1);
    double[] meanKw = new double[periods];
    double[] spreadKw = new double[periods];
    double[] belowKw = source.belowKw();
    double[] aboveKw = source.aboveKw();
    double[][] scores;
    if (source.samples() == null && belowKw != null && aboveKw != null) {
      Arrays.setAll(meanKw, t -> (aboveKw[t] - belowKw[t]) / 2);
      Arrays.setAll(spreadKw, t -> (aboveKw[t] + belowKw[t]) / 2 / SIGMAS_TO_BOUND);
      scores = drifting(own, periods);
    } else {
      Samples samples = Errors.samples(source, "Drawing errors", "state its bounds");
      scores = mixed(standardised(source, samples, meanKw, spreadKw));
    }
    double[][] errorsKw = new double[days][periods];
    for (int t = 0; t < periods; t++) {
      double[] drawn =
          source.kind() == ErrorSource.Kind.RENEWABLE
              ? inOrderOf(scores[t], betas(source, t, meanKw[t], spreadKw[t], own))
              : gaussians(scores[t], meanKw[t], spreadKw[t]);
      for (int d = 0; d < days; d++) {
        errorsKw[d][t] = Errors.cut(source, t, drawn[d]);
      }
    }
    return errorsKw;
  }

  /** Per period, the samples less their mean, scaled to length 1. Fills in mean and spread. */
  private static double[][] standardised(
      ErrorSource source, Samples samples, double[] meanKw, double[] spreadKw) {
    double[][] columns = new double[meanKw.length][];
    for (int t = 0; t < columns.length; t++) {
      double[] column = Errors.columnKw(source, samples, t);
      for (int k = 0; k < column.length; k++) {
        column[k] = Errors.cut(source, t, column[k]);
      }
      double mean = Arrays.stream(column).average().orElse(0);
      double length = Math.sqrt(Arrays.stream(column).map(kw -> (kw - mean) * (kw - mean)).sum());
      meanKw[t] = mean;
      spreadKw[t] = length / Math.sqrt(Math.max(1, column.length - 1));
      columns[t] = Arrays.stream(column).map(kw -> length > 0 ? (kw - mean) / length : 0).toArray();
    }
    return columns;
  }

  private double[][] mixed(double[][] columns) {
    double[][] scores = new double[columns.length][days];
    int count = columns[0].length;
    Random shared = random(0);
    double[] mix = new double[days];
    for (int k = count - 1; k >= 0; k--) {
      Arrays.setAll(mix, d -> shared.nextGaussian());
      for (int t = 0; t < columns.length; t++) {
        for (int d = 0; d < days; d++) {
          scores[t][d] += mix[d] * columns[t][k];
        }
      }
    }
    return scores;
  }

  private double[][] drifting(Random random, int periods) {
    double kept = StrictMath.pow(HOURLY_CORRELATION, stepHours);
    double[][] scores = new double[periods][days];
    for (int d = 0; d < days; d++) {
      double score = random.nextGaussian();
      for (int t = 0; t < periods; t++) {
        scores[t][d] = score;
        score = kept * score + Math.sqrt(1 - kept * kept) * random.nextGaussian();
      }
    }
    return scores;
  }

  private static double[] gaussians(double[] scores, double meanKw, double spreadKw) {
    return Arrays.stream(scores).map(score -> meanKw + spreadKw * score).toArray();
  }

  private double[] betas(ErrorSource source, int t, double meanKw, double spreadKw, Random random) {
    double forecastKw = source.forecastKw()[t];
    double actualKw = forecastKw + meanKw;
    double ceilingKw =
        Double.isFinite(source.capacityKw())
            ? Math.max(source.capacityKw(), forecastKw)
            : actualKw + Math.max(actualKw, SIGMAS_TO_CEILING * spreadKw);
    double[] drawn = new double[days];
    Arrays.fill(drawn, meanKw);
    if (spreadKw > 1e-9 && actualKw > 0 && actualKw < ceilingKw) {
      double share = actualKw / ceilingKw;
      // No Beta is as wide as the two-point distribution on its ends, where this reaches zero.
      double weight = Math.max(0.1, actualKw * (ceilingKw - actualKw) / (spreadKw * spreadKw) - 1);
      for (int d = 0; d < days; d++) {
        double odds = logGamma((1 - share) * weight, random) - logGamma(share * weight, random);
        drawn[d] = ceilingKw / (1 + StrictMath.exp(odds)) - forecastKw;
      }
    }
    return drawn;
  }

  /** The logarithm of a Gamma variate, by Marsaglia and Tsang's method. */
  private static double logGamma(double shape, Random random) {
    double d = shape + 2.0 / 3;
    while (true) {
      double x = random.nextGaussian();
      double root = 1 + x / Math.sqrt(9 * d);
      double v = root * root * root;
      if (v > 0
          && StrictMath.log(random.nextDouble()) < x * x / 2 + d * (1 - v + StrictMath.log(v))) {
        return StrictMath.log(d * v) + StrictMath.log(1 - random.nextDouble()) / shape;
      }
    }
  }

  /** The values, rearranged to rise and fall with the scores. */
  private static double[] inOrderOf(double[] scores, double[] values) {
    double[] sortedScores = scores.clone();
    Arrays.sort(sortedScores);
    Arrays.sort(values);
    return Arrays.stream(scores).map(s -> values[Arrays.binarySearch(sortedScores, s)]).toArray();
  }

  /** {@link Random}'s sequence is fixed for every JVM, but like seeds start alike until mixed. */
  private Random random(long stream) {
    long mixed = (seed * 0x9E3779B97F4A7C15L + stream) * 0xBF58476D1CE4E5B9L;
    return new Random(mixed ^ (mixed >>> 31));
  }
}
