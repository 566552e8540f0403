package org.gridpact.support.forecast;

import java.util.Arrays;
import java.util.List;

/**
 * What a series has been at each time of day, as seen from one origin: quantiles of the last weeks'
 * values, in which recent days and like weekdays weigh most.
 */
public final class Profile {
  /** A time of day that was zero for so many days in a row is night. */
  private static final int DARK_DAYS = 10;

  private static final int PERSISTENCE_DAYS = 21;

  /** The quantiles at one time of day; NaN if no day has a value then. */
  public record Typical(double low, double middle, double high) {}

  private final History history;
  private final Clock clock;
  private final int origin;
  private final int first;
  private final double[][] likeness;

  public Profile(History history, int origin) {
    this.history = history;
    this.clock = history.clock();
    this.origin = origin;
    first = Math.max(0, origin - history.lookback());
    likeness = Weekdays.likeness(history, origin);
  }

  /** The periods before the origin at this period's time of day, latest first, gaps left out. */
  public int[] sameTimes(int period) {
    int[] found = new int[History.LOOKBACK_DAYS + 1];
    int count = 0;
    for (int days = clock.daysToKnown(period, origin); count < found.length; days++) {
      int earlier = clock.daysBefore(period, days);
      if (earlier < first) {
        break;
      } else if (earlier < origin && !Double.isNaN(history.at(earlier))) {
        found[count++] = earlier;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Whether the series has lately been zero at these times, as solar output is at night. */
  public boolean isDark(int[] sameTimes) {
    for (int k = 0; k < Math.min(DARK_DAYS, sameTimes.length); k++) {
      if (history.at(sameTimes[k]) != 0) {
        return false;
      }
    }
    return sameTimes.length > 0;
  }

  /** The quantiles at a period, if a day's weight halves with every {@code halfLifeDays} of age. */
  public Typical at(int period, int[] sameTimes, double halfLifeDays) {
    int count = sameTimes.length;
    if (count == 0) {
      return new Typical(Double.NaN, Double.NaN, Double.NaN);
    }
    double[] values = new double[count];
    double[] weights = new double[count];
    double[] like = likeness[clock.weekday(period)];
    double fading = Math.pow(0.5, 1 / halfLifeDays);
    double recency = 1;
    double total = 0;
    for (int k = 0; k < count; k++) {
      double value = history.at(sameTimes[k]);
      double weight = recency * like[clock.weekday(sameTimes[k])];
      recency *= fading;
      total += weight;
      int place = k;
      for (; place > 0 && values[place - 1] > value; place--) {
        values[place] = values[place - 1];
        weights[place] = weights[place - 1];
      }
      values[place] = value;
      weights[place] = weight;
    }
    return new Typical(
        slice(values, weights, 0.02 * total, 0.18 * total),
        slice(values, weights, 0.35 * total, 0.65 * total),
        slice(values, weights, 0.82 * total, 0.98 * total));
  }

  /** The mean between two cumulative weights: steadier than the one value at their centre. */
  private static double slice(double[] sorted, double[] weights, double from, double until) {
    double sum = 0;
    double passed = 0;
    for (int k = 0; k < sorted.length && passed < until; k++) {
      sum += sorted[k] * Math.max(0, Math.min(until, passed + weights[k]) - Math.max(from, passed));
      passed += weights[k];
    }
    return sum / (until - from);
  }

  /** The profile, moved by as much of the last deviation from it as has lately tended to last. */
  public Band forecast(int periods, double halfLifeDays) {
    Band band = Band.zeros(periods);
    for (int t = 0; t < periods; t++) {
      int[] sameTimes = sameTimes(origin + t);
      if (!isDark(sameTimes)) {
        Typical typical = at(origin + t, sameTimes, halfLifeDays);
        band.low()[t] = typical.low();
        band.median()[t] = typical.middle();
        band.high()[t] = typical.high();
      }
    }
    double level = Numbers.mean(history.values(), first, origin);
    for (double[] quantile : List.of(band.low(), band.median(), band.high())) {
      Numbers.bridge(quantile);
      Arrays.setAll(quantile, t -> Double.isNaN(quantile[t]) ? level : quantile[t]);
    }
    Typical last = at(origin - 1, sameTimes(origin - 1), halfLifeDays);
    double deviation = history.at(origin - 1) - last.middle();
    if (Math.abs(deviation) > 0) {
      double[] lasting = persistence(periods);
      for (int t = 0; t < periods; t++) {
        // A deviation at noon shrinks with the spread towards dusk.
        double spread = Math.max(0, band.high()[t] - band.low()[t]);
        double room = spread < last.high() - last.low() ? spread / (last.high() - last.low()) : 1;
        double shift = band.high()[t] == 0 ? 0 : lasting[t] * deviation * room;
        band.low()[t] += shift;
        band.median()[t] += shift;
        band.high()[t] += shift;
      }
    }
    return band;
  }

  /** The autocorrelation of deviations from the mean day at each lead, made to fall steadily. */
  private double[] persistence(int periods) {
    int day = clock.periodsIn(24);
    int from = Math.max(first, origin - PERSISTENCE_DAYS * day);
    double[] deviations = new double[origin - from];
    for (int slot = 0; slot < day; slot++) {
      double sum = 0;
      int count = 0;
      for (int i = from + slot; i < origin; i += day) {
        if (!Double.isNaN(history.at(i))) {
          sum += history.at(i);
          count++;
        }
      }
      for (int i = from + slot; i < origin; i += day) {
        deviations[i - from] = Double.isNaN(history.at(i)) ? 0 : history.at(i) - sum / count;
      }
    }
    double variance = product(deviations, 0) + Double.MIN_NORMAL;
    double[] lasting = new double[2 * periods];
    Arrays.fill(lasting, Double.NaN);
    double share = 1;
    for (int lead = 1; lead <= lasting.length; lead *= 2) {
      share = Math.max(0, Math.min(share, product(deviations, lead) / variance));
      lasting[lead - 1] = share;
    }
    Numbers.bridge(lasting);
    return lasting;
  }

  private static double product(double[] values, int lag) {
    double sum = 0;
    for (int i = lag; i < values.length; i++) {
      sum += values[i] * values[i - lag];
    }
    return sum;
  }
}
