package org.gridpact.io.data;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.Samples;
import org.gridpact.api.Settings;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.Words;

/** Takes error samples from past forecasts and actual values. */
public final class ErrorHistory {
  private static final int MOST_DAYS = 3660;

  private ErrorHistory() {}

  /**
   * One sample for each earlier day on which the horizon could have started at the same time of
   * day. Periods are matched by the wall clock, and nothing from the horizon's start on is used.
   */
  public static Samples samples(
      Track forecast, Track actual, Settings options, Horizon horizon, Consumer<String> warn) {
    long start = horizon.start().toEpochSecond();
    ZoneId zone = horizon.start().getZone();
    long wallSeconds =
        Duration.between(
                horizon.start().toLocalDateTime(),
                horizon.time(horizon.periods()).toLocalDateTime())
            .toSeconds();
    int nearest = (int) Math.max(1, (wallSeconds + 86_399) / 86_400);
    int inFile =
        (int) Math.min(MOST_DAYS, Math.floorDiv(start - actual.spans().from(0) + 3600, 86_400));
    int days = options.has("days") ? options.integer("days") : inFile;
    Place place = new Place(actual.file(), 0, "");
    if (options.has("days") && days < nearest) {
      throw Faults.of(
          place,
          "\"days\" is " + days + ", but one sample of this horizon takes " + nearest + ".",
          "Raise it.");
    }
    if ((long) Math.min(days, inFile) * horizon.periods() * 2 > Limits.NUMBERS) {
      throw Faults.of(
          place,
          "The history makes more than the limit of " + Words.count(Limits.NUMBERS) + " numbers.",
          "Take fewer \"days\".");
    }
    LocalDateTime[] clock = new LocalDateTime[horizon.periods()];
    Arrays.setAll(clock, t -> horizon.time(t).toLocalDateTime());
    double scale = options.number("scale", 1);
    List<double[]> errors = new ArrayList<>();
    List<double[]> forecasts = new ArrayList<>();
    LocalDate skipped = null;
    for (int back = Math.min(days, inFile); back >= nearest; back--) {
      double[] error = new double[clock.length];
      double[] expected = new double[clock.length];
      boolean whole = true;
      for (int t = 0; t < clock.length && whole; t++) {
        long from = clock[t].minusDays(back).atZone(zone).toEpochSecond();
        long until = Math.min(start, from + horizon.step().toSeconds());
        double planned = forecast.mean(from, until);
        error[t] = (actual.mean(from, until) - planned) * scale;
        expected[t] = planned * scale + options.number("offset", 0);
        whole = from < until && Double.isFinite(error[t]);
      }
      if (whole) {
        errors.add(error);
        forecasts.add(expected);
      } else {
        skipped = clock[0].minusDays(back).toLocalDate();
      }
    }
    if (errors.isEmpty()) {
      throw Faults.of(
          place,
          "No day"
              + (options.has("days") ? " of the " + days : "")
              + " before "
              + horizon.label(0)
              + " has both "
              + Words.quote(forecast.column())
              + " and "
              + Words.quote(actual.column())
              + " for every period. "
              + actual.coverage(zone),
          "Add the days before the horizon, or raise \"days\".");
    }
    int missing = days - nearest + 1 - errors.size();
    if (missing > 0) {
      warn.accept(
          actual.file()
              + ": "
              + missing
              + " of the "
              + (days - nearest + 1)
              + " days of error history "
              + (missing == 1 ? "is" : "are")
              + " incomplete and left out"
              + (skipped == null
                  ? "; the file starts later."
                  : ", the latest being " + skipped + "."));
    }
    return new Samples(errors.toArray(new double[0][]), false, forecasts.toArray(new double[0][]));
  }
}
