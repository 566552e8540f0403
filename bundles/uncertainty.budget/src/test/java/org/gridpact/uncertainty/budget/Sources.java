package org.gridpact.uncertainty.budget;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.Samples;
import org.gridpact.api.Settings;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.support.uncertainty.Region;

/** Errors for tests, all with a forecast of 100 kW. */
final class Sources {
  private Sources() {}

  static Horizon hours(int periods) {
    return new Horizon(ZonedDateTime.parse("2026-06-15T00:00Z"), Duration.ofHours(1), periods);
  }

  static ErrorSource bounded(ErrorSource.Kind kind, int periods, double belowKw, double aboveKw) {
    return new ErrorSource(
        "asset",
        kind,
        all(periods, 100),
        1e3,
        all(periods, belowKw),
        all(periods, aboveKw),
        null,
        Place.NOWHERE);
  }

  static ErrorSource sampled(double[][] rows) {
    return new ErrorSource(
        "wind",
        ErrorSource.Kind.RENEWABLE,
        all(rows[0].length, 100),
        1e3,
        null,
        null,
        new Samples(rows, false, null),
        Place.NOWHERE);
  }

  static Settings filled(UncertaintySet set, Map<String, ?> settings, int periods) {
    return Settings.of(settings).withDefaults(set.describe().settings(), periods);
  }

  /** The built-in sets must never need a solver. */
  static Region net(UncertaintySet set, Map<String, ?> settings, List<ErrorSource> errors) {
    int periods = errors.get(0).forecastKw().length;
    Polyhedron shaped =
        set.shape(errors, filled(set, settings, periods), hours(periods), Control.NONE);
    return Region.ofNetErrors(
        errors,
        shaped,
        () -> {
          throw new AssertionError("A solver was asked for.");
        });
  }

  private static double[] all(int periods, double value) {
    return DoubleStream.generate(() -> value).limit(periods).toArray();
  }
}
