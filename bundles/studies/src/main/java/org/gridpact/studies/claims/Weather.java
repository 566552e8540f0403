package org.gridpact.studies.claims;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gridpact.api.Samples;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.studies.replay.Days;
import org.gridpact.support.uncertainty.Errors;

/**
 * Normal errors, as shares of the forecast.
 *
 * @param hourly the correlation between one hour and the next
 * @param shared the correlation between any two assets
 * @param limit errors are cut off at this share, either way
 */
record Weather(double hourly, double shared, double limit) {
  static final double SIGMA = 0.1;
  static final int HOURS = 24;
  static final int TEST_DAYS = 2000;

  private static final long TEST_SEED = 20_04;

  /** By asset, day and hour. */
  double[][][] shares(int assets, int days, long seed) {
    Random random = new Random(seed);
    double[][][] shares = new double[assets][days][];
    for (int d = 0; d < days; d++) {
      double[] common = path(random);
      for (double[][] asset : shares) {
        double[] own = path(random);
        Arrays.setAll(own, t -> Math.sqrt(shared) * common[t] + Math.sqrt(1 - shared) * own[t]);
        asset[d] =
            Arrays.stream(own).map(z -> Math.max(-limit, Math.min(limit, SIGMA * z))).toArray();
      }
    }
    return shares;
  }

  private double[] path(Random random) {
    double[] path = new double[HOURS];
    path[0] = random.nextGaussian();
    for (int t = 1; t < HOURS; t++) {
      path[t] = hourly * path[t - 1] + Math.sqrt(1 - hourly * hourly) * random.nextGaussian();
    }
    return path;
  }

  /** The samples, and a tenth as many days again of readings anywhere within ten sigmas. */
  static double[][] contaminated(double[][] clean, long seed) {
    Random random = new Random(seed);
    double[][] all = Arrays.copyOf(clean, clean.length + clean.length / 10);
    for (int d = clean.length; d < all.length; d++) {
      all[d] = random.doubles(HOURS).map(u -> 10 * SIGMA * (2 * u - 1)).toArray();
    }
    return all;
  }

  /** Days that no plan has seen. */
  Days testDays() {
    return site -> {
      List<ErrorSource> sources = site.errors();
      double[][][] shares = shares(sources.size(), TEST_DAYS, TEST_SEED);
      double[][][] errorsKw = new double[TEST_DAYS][sources.size()][];
      for (int i = 0; i < shares.length; i++) {
        Samples samples = new Samples(shares[i], true, null);
        for (int d = 0; d < TEST_DAYS; d++) {
          errorsKw[d][i] = Errors.rowKw(sources.get(i), samples, d);
        }
      }
      return errorsKw;
    };
  }
}
