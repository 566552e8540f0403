package org.gridpact.testkit;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.Samples;
import org.gridpact.api.uncertainty.ErrorSource;

/** Four half hours of a load and a solar roof whose first period is dark. */
final class MadeUpErrors {
  static final Horizon HORIZON =
      new Horizon(
          ZonedDateTime.of(2026, 6, 15, 0, 0, 0, 0, ZoneId.of("UTC")), Duration.ofMinutes(30), 4);

  private MadeUpErrors() {}

  /** With samples only, which are wide enough to pass zero and the capacity. */
  static List<ErrorSource> sampled(int days) {
    return List.of(
        source("load", ErrorSource.Kind.LOAD, new double[] {50, 60, 80, 70}, days, 0.1),
        source("roof", ErrorSource.Kind.RENEWABLE, new double[] {0, 5, 40, 90}, days, 0.6));
  }

  private static ErrorSource source(
      String id, ErrorSource.Kind kind, double[] forecastKw, int days, double sigma) {
    Random random = new Random(id.hashCode());
    double[][] shares = new double[days][forecastKw.length];
    for (double[] day : shares) {
      Arrays.setAll(day, t -> sigma * random.nextGaussian());
    }
    return new ErrorSource(
        id, kind, forecastKw, 100, null, null, new Samples(shares, true, null), Place.NOWHERE);
  }
}
