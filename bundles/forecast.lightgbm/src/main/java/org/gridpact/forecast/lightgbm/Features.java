package org.gridpact.forecast.lightgbm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gridpact.support.forecast.Band;
import org.gridpact.support.forecast.Clock;
import org.gridpact.support.forecast.History;
import org.gridpact.support.forecast.Numbers;
import org.gridpact.support.forecast.Profile;
import org.gridpact.support.forecast.Seasonal;
import org.gridpact.support.forecast.WeatherFit;

/** What is known at one origin about each period after it. */
final class Features {
  private static final double SHORT_HALF_LIFE_DAYS = 2;
  private static final double LONG_HALF_LIFE_DAYS = 28;
  private static final int ENVELOPE_DAYS = 14;

  /** No period's scale is below this share of the series' recent size. */
  private static final double LEAST_SCALE = 0.2;

  /**
   * One period to forecast.
   *
   * @param profile the seasonal forecast
   * @param fitted what the weather suggests, or else the profile
   * @param scale its usual size, so that what is learnt in summer holds in winter
   * @param shape features in units of the scale
   * @param level features in kW
   * @param weather the curves of its day, for {@link WeatherTypes}
   */
  record Row(
      int period,
      double profile,
      double fitted,
      double scale,
      float[] shape,
      float[] level,
      double[][] weather) {

    /** The forecast that the trees correct. */
    double anchor(double weatherShare) {
      return profile + weatherShare * (fitted - profile);
    }
  }

  private final History history;
  private final Clock clock;
  private final int origin;
  private final int periods;
  private final Profile profile;
  private final Band seasonal;
  private final double size;
  private final double[] recent;
  private final Map<Integer, double[][]> days = new HashMap<>();

  Features(History history, int origin, int periods) {
    this.history = history;
    this.clock = history.clock();
    this.origin = origin;
    this.periods = periods;
    profile = new Profile(history, origin);
    seasonal = profile.forecast(periods, Seasonal.USUAL_HALF_LIFE_DAYS);
    double[] sizes = new double[history.lookback() / 2];
    Arrays.setAll(sizes, k -> Math.abs(history.at(origin - 1 - k)));
    double mean = Numbers.mean(sizes, 0, sizes.length);
    size = mean > 0 ? mean : 1;
    recent =
        new double[] {
          deviation(0, 0), deviation(0, 3), deviation(0, 8), deviation(0, 24), deviation(24, 48)
        };
  }

  /** How far the series lay above its profile between so many hours before the origin. */
  private double deviation(double nearHours, double farHours) {
    int from = origin - clock.periodsIn(farHours);
    int until = origin - (nearHours == 0 ? 0 : clock.periodsIn(nearHours));
    int stride = Math.max(1, (until - from) / 12);
    double sum = 0;
    int count = 0;
    for (int i = until - stride; i >= Math.max(0, from); i -= stride) {
      double usual = profile.at(i, profile.sameTimes(i), Seasonal.USUAL_HALF_LIFE_DAYS).middle();
      double deviation = Numbers.mean(history.values(), i, i + stride) - usual;
      if (!Double.isNaN(deviation)) {
        sum += deviation;
        count++;
      }
    }
    return sum / count / size;
  }

  /** The seasonal forecast, which stands where there is no row. */
  Band seasonal() {
    return seasonal;
  }

  /** Empty at night, and at a time of day that never has a value. */
  Optional<Row> row(int lead) {
    int period = origin + lead;
    int[] same = profile.sameTimes(period);
    if (same.length == 0 || profile.isDark(same)) {
      return Optional.empty();
    }
    double usual = seasonal.median()[lead];
    double fit = WeatherFit.at(history, period, same).value();
    double fitted = Double.isNaN(fit) ? usual : fit;
    Profile.Typical settled = profile.at(period, same, LONG_HALF_LIFE_DAYS);
    double[] last = new double[Math.min(ENVELOPE_DAYS, same.length)];
    Arrays.setAll(last, k -> history.at(same[k]));
    double[] envelope = Numbers.sorted(last);
    int hour = clock.periodsIn(1);
    int before = same[0];
    double[] kw = {
      usual,
      fitted,
      seasonal.low()[lead],
      seasonal.high()[lead],
      profile.at(period, same, SHORT_HALF_LIFE_DAYS).middle(),
      settled.middle(),
      settled.low(),
      settled.high(),
      (settledAt(period - hour) + settledAt(period + hour)) / 2,
      last[0],
      last[Math.min(1, last.length - 1)],
      history.at(clock.daysBefore(period, (clock.daysToKnown(period, origin) + 6) / 7 * 7)),
      Numbers.mean(history.values(), before - hour, Math.min(origin, before + hour + 1)),
      Numbers.mean(last, 0, 7),
      envelope[0],
      envelope[envelope.length - 1]
    };
    double scale =
        LEAST_SCALE * size + (Math.abs(seasonal.low()[lead]) + Math.abs(seasonal.high()[lead])) / 2;
    double[][] day = days.computeIfAbsent(lead / clock.periodsIn(24), this::curves);
    double[] context = context(lead, same, day);
    float[] shape = new float[kw.length + context.length];
    float[] level = new float[shape.length];
    for (int f = 0; f < kw.length; f++) {
      shape[f] = (float) ((f == 0 ? usual : kw[f] - usual) / scale);
      level[f] = (float) kw[f];
    }
    for (int f = 0; f < context.length; f++) {
      shape[kw.length + f] = (float) context[f];
      level[kw.length + f] = (float) context[f];
    }
    return Optional.of(new Row(period, usual, fitted, scale, shape, level, day));
  }

  private double settledAt(int period) {
    return profile.at(period, profile.sameTimes(period), LONG_HALF_LIFE_DAYS).middle();
  }

  /** The calendar, the last 48 hours, and the weather beside that of the last week. */
  private double[] context(int lead, int[] same, double[][] day) {
    int period = origin + lead;
    DoubleStream.Builder context = DoubleStream.builder();
    context.add(clock.hour(period)).add(clock.weekday(period)).add(lead * clock.stepHours());
    Arrays.stream(recent).forEach(context);
    int c = 0;
    for (double[] column : history.weather().values()) {
      double[] week = Arrays.stream(same).limit(7).mapToDouble(i -> column[i]).toArray();
      context.add(column[period]).add(column[period] - Numbers.mean(week, 0, week.length));
      context.add(Numbers.mean(day[c], 0, day[c].length));
      c++;
    }
    return context.build().toArray();
  }

  /**
   * Hourly curves of the weather forecast for one day of the horizon, or for the 24 hours that end
   * with a shorter one. Without weather, the series' own last 24 hours.
   */
  private double[][] curves(int dayOfHorizon) {
    int day = clock.periodsIn(24);
    if (history.weather().isEmpty()) {
      double[] own = byHour(history.values(), origin - day, origin);
      return new double[][] {Arrays.stream(own).map(value -> value / size).toArray()};
    }
    int until = origin + Math.min(periods, (dayOfHorizon + 1) * day);
    return history.weather().values().stream()
        .map(column -> byHour(column, until - day, until))
        .toArray(double[][]::new);
  }

  private double[] byHour(double[] values, int from, int until) {
    double[] curve = new double[WeatherTypes.HOURS];
    Arrays.fill(curve, Double.NaN);
    for (int i = Math.max(0, from); i < until; i += clock.periodsIn(1)) {
      curve[(int) clock.hour(i)] = values[i];
    }
    Numbers.bridge(curve);
    return curve;
  }
}
