package org.gridpact.support.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Control;
import org.gridpact.api.Samples;
import org.gridpact.api.forecast.Forecaster;

/**
 * Turns a predictor's raw band into an interval that holds. It repeats the same forecast from the
 * same time on each of the last days, each blind to what followed, and measures the errors.
 * Thread-safe.
 */
public final class Calibrator {
  /** How many days of errors are gathered, if the history allows. */
  public static final int ERROR_DAYS = 90;

  /** A past forecast is the same tomorrow, so up to so many of its periods are remembered. */
  private static final int REMEMBERED_PERIODS = 400_000;

  /** No side of a raw band is narrower than this share of the band's mean width or size. */
  private static final double LEAST_WIDTH = 0.02;

  private static final int SPARE_DAYS = 14;

  /** An earlier forecast, with what then happened, on the horizon's periods. */
  private record Trial(Band band, double[] actual) {}

  private final Map<Long, Band> remembered = new LinkedHashMap<>(16, 0.75f, true);
  private int rememberedPeriods;

  public Forecaster.Forecast forecast(
      Predictor predictor, History history, int periods, Control control) {
    Band band = band(predictor, history, history.end(), periods);
    List<Trial> trials = trials(predictor, history, periods, control);
    double down = Stretch.of(trials.stream().map(trial -> scores(trial, -1)).toList());
    double up = Stretch.of(trials.stream().map(trial -> scores(trial, 1)).toList());
    double[] median = band.median().clone();
    double[] low = new double[periods];
    double[] high = new double[periods];
    for (int t = 0; t < periods; t++) {
      low[t] = Math.max(history.floor(), median[t] - down * (median[t] - band.low()[t]));
      high[t] = median[t] + up * (band.high()[t] - median[t]);
    }
    return new Forecaster.Forecast(low, median, high, samples(trials, band, history.clock()));
  }

  private List<Trial> trials(Predictor predictor, History history, int periods, Control control) {
    Clock clock = history.clock();
    int end = history.end();
    // A forecast of several days is judged once all of them have passed, if there are days to
    // spare.
    int whole = clock.daysToKnown(end + periods - 1, end);
    int latest = history.daysWithData(0, end) >= whole + SPARE_DAYS ? whole : 1;
    List<Trial> trials = new ArrayList<>();
    int previous = end;
    for (int days = latest; trials.size() < ERROR_DAYS && previous > 0; days++) {
      control.throwIfCancelled();
      int origin = clock.daysBefore(end, days);
      if (origin < previous
          && predictor.isBlindAt(history, origin)
          && history.hasDataBefore(origin)) {
        int length = Math.max(1, clock.daysBefore(end + periods - 1, days) - origin + 1);
        if (!Double.isNaN(Numbers.mean(history.values(), origin, origin + length))) {
          Band then = band(predictor, history, origin, length);
          trials.add(onHorizon(then, history, origin, days, periods));
        }
      }
      previous = origin;
    }
    Collections.reverse(trials);
    return trials;
  }

  /** Matches periods by the local time, which differs from the count where clocks change. */
  private static Trial onHorizon(Band then, History history, int origin, int days, int periods) {
    Trial trial = new Trial(Band.zeros(periods), new double[periods]);
    for (int t = 0; t < periods; t++) {
      int lead = history.clock().daysBefore(history.end() + t, days) - origin;
      lead = Math.max(0, Math.min(lead, then.median().length - 1));
      trial.band().low()[t] = then.low()[lead];
      trial.band().median()[t] = then.median()[lead];
      trial.band().high()[t] = then.high()[lead];
      trial.actual()[t] = history.at(origin + lead);
    }
    return trial;
  }

  /** Periods whose value is zero do not count: nights would make any interval look good. */
  private static double[] scores(Trial trial, int side) {
    double[] edge = side < 0 ? trial.band().low() : trial.band().high();
    double[] median = trial.band().median();
    double[] scores = new double[edge.length];
    for (int t = 0; t < scores.length; t++) {
      double actual = trial.actual()[t];
      double beyond = Math.max(0, side * (actual - median[t]));
      double score = beyond == 0 ? 0 : beyond / Math.abs(edge[t] - median[t]);
      scores[t] = actual == 0 ? Double.NaN : score;
    }
    return scores;
  }

  private static Samples samples(List<Trial> trials, Band now, Clock clock) {
    int periods = now.median().length;
    int day = clock.periodsIn(24);
    int most = trials.stream().mapToInt(Calibrator::known).max().orElse(0);
    List<Trial> full = trials.stream().filter(trial -> 2 * known(trial) > most).toList();
    double[][] rows = new double[full.size()][periods];
    double[][] forecasts = new double[full.size()][];
    for (int r = 0; r < rows.length; r++) {
      double[] row = rows[r];
      forecasts[r] = full.get(r).band().median();
      for (int t = 0; t < periods; t++) {
        double error = full.get(r).actual()[t] - forecasts[r][t];
        row[t] = Double.isNaN(error) && t >= day ? row[t - day] : error;
      }
      Numbers.bridge(row);
      // What is night now may have been dusk some weeks ago.
      Arrays.setAll(row, t -> now.low()[t] == 0 && now.high()[t] == 0 ? 0 : row[t]);
    }
    return new Samples(rows, false, forecasts);
  }

  private static int known(Trial trial) {
    int count = 0;
    for (double value : trial.actual()) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    return count;
  }

  private Band band(Predictor predictor, History history, int origin, int periods) {
    long key =
        Numbers.mix(history.fingerprint(origin, periods), predictor.identity(history, origin));
    synchronized (remembered) {
      Band known = remembered.get(key);
      if (known != null) {
        return known;
      }
    }
    Band band = ordered(predictor.predict(history, origin, periods), history.floor());
    synchronized (remembered) {
      rememberedPeriods += remembered.put(key, band) == null ? weight(band) : 0;
      Iterator<Band> oldest = remembered.values().iterator();
      while (rememberedPeriods > REMEMBERED_PERIODS) {
        rememberedPeriods -= weight(oldest.next());
        oldest.remove();
      }
    }
    return band;
  }

  /** An entry's own overhead is that of about six periods. */
  private static int weight(Band band) {
    return band.median().length + 6;
  }

  /** Uncrosses the quantiles, and leaves each side a width to stretch, except at night. */
  private static Band ordered(Band raw, double floor) {
    int periods = raw.median().length;
    double width = Numbers.mean(raw.high(), 0, periods) - Numbers.mean(raw.low(), 0, periods);
    Band band = Band.zeros(periods);
    for (int t = 0; t < periods; t++) {
      if (raw.low()[t] != 0 || raw.median()[t] != 0 || raw.high()[t] != 0) {
        double median = Math.max(floor, raw.median()[t]);
        double least = LEAST_WIDTH * Math.max(width, Math.abs(median));
        band.median()[t] = median;
        band.low()[t] = Math.min(raw.low()[t], median - least);
        band.high()[t] = Math.max(raw.high()[t], median + least);
      }
    }
    return band;
  }
}
