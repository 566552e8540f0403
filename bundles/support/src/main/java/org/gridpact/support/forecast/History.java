package org.gridpact.support.forecast;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridpact.api.Control;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.TimeSeries;

/**
 * A cleaned series up to a horizon's start, with the weather forecasts up to its end. A gap stays
 * NaN: it is neither filled nor learnt from. Arrays are shared and must not be changed.
 *
 * @param values one per period before the horizon, so the horizon starts at {@code values.length}
 * @param weather by column, for the same periods and the horizon's
 * @param floor 0, or minus infinity for a series that takes both signs
 */
public record History(
    double[] values, SortedMap<String, double[]> weather, Clock clock, double floor) {
  /** How far before its origin a forecast reads. */
  public static final int LOOKBACK_DAYS = 56;

  /** The days with data that any forecast needs among those. */
  private static final int FEWEST_RECENT_DAYS = 2;

  private static final int STALE_HOURS = 48;

  /**
   * Cuts a source to the last {@code mostDays} before the horizon, and cleans it.
   *
   * @param forecaster names the forecaster in messages
   * @throws InputException if fewer than {@code fewestDays} hold data, or too few recent ones
   */
  public static History of(
      ForecastSource source,
      Horizon horizon,
      String forecaster,
      int fewestDays,
      int mostDays,
      Control control) {
    TimeSeries series = source.history();
    if (series == null || !series.step().equals(horizon.step())) {
      throw new InputException(
          new Fault(
              source.place(),
              "There is no history of " + source.name() + " in steps of " + horizon.step() + ".",
              "Give one."));
    }
    long step = horizon.step().toSeconds();
    long available = Duration.between(series.start(), horizon.start()).toSeconds() / step;
    int count = (int) Math.max(0, Math.min(available, mostDays * 86_400L / step));
    Instant start = horizon.time(-count).toInstant();
    int periods = count + horizon.periods();
    ZoneId zone = horizon.start().getZone();
    Clock clock = new Clock(start, horizon.step(), periods, zone.getRules());
    double[] values = window(series, start, count);
    int outliers = Cleaning.dropOutliers(values, clock);
    double floor = Cleaning.dropStandby(values, clock) ? 0 : Double.NEGATIVE_INFINITY;
    if (Cleaning.followsTheSun(values, clock)) {
      // The sun does not change its clocks.
      ZoneOffset standard = zone.getRules().getStandardOffset(horizon.start().toInstant());
      clock = new Clock(start, horizon.step(), periods, standard.getRules());
    }
    SortedMap<String, double[]> weather = new TreeMap<>();
    source.weather().forEach((name, column) -> weather.put(name, window(column, start, periods)));
    History history = new History(values, weather, clock, floor);
    history.require(source, horizon, forecaster, fewestDays);
    if (outliers > 0) {
      control.warn(
          "Values far beyond its usual peaks were left out of the history as meter faults.");
    }
    if (Double.isNaN(Numbers.mean(values, count - clock.periodsIn(STALE_HOURS), count))) {
      control.warn("The history has no value in the last two days, so the forecast may be off.");
    }
    return history;
  }

  private static double[] window(TimeSeries series, Instant start, int count) {
    long first = Duration.between(series.start(), start).toSeconds() / series.step().toSeconds();
    double[] all = series.values();
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      long at = first + i;
      boolean known = at >= 0 && at < all.length && Double.isFinite(all[(int) at]);
      values[i] = known ? all[(int) at] : Double.NaN;
    }
    return values;
  }

  private void require(ForecastSource source, Horizon horizon, String forecaster, int fewestDays) {
    int days = daysWithData(0, end());
    int recent = daysWithData(end() - lookback(), end());
    if (days >= fewestDays && recent >= FEWEST_RECENT_DAYS) {
      return;
    }
    String problem =
        "The history of %s has %s before %s. The forecaster %s needs at least %d days with data, %d of them in the last %d days."
            .formatted(
                source.name(),
                Double.isNaN(Numbers.mean(values, 0, end()))
                    ? "only gaps in the time"
                    : days + " day" + (days == 1 ? "" : "s") + " with data (" + recent + " recent)",
                horizon.label(0),
                forecaster,
                fewestDays,
                FEWEST_RECENT_DAYS,
                LOOKBACK_DAYS);
    String mend = "Add history that reaches up to that time, or move the start.";
    throw new InputException(new Fault(source.place(), problem, mend));
  }

  /** The period with which the horizon starts. */
  public int end() {
    return values.length;
  }

  /** {@link #LOOKBACK_DAYS} in periods. */
  public int lookback() {
    return clock.periodsIn(24.0 * LOOKBACK_DAYS);
  }

  /** A value, or NaN outside the history. */
  public double at(int period) {
    return period < 0 || period >= values.length ? Double.NaN : values[period];
  }

  /** How many days of a range have a value in at least a quarter of their periods. */
  public int daysWithData(int from, int until) {
    int day = clock.periodsIn(24);
    int days = 0;
    for (int last = until; last > Math.max(0, from); last -= day) {
      int known = 0;
      for (int i = Math.max(from, last - day); i < last; i++) {
        known += Double.isNaN(at(i)) ? 0 : 1;
      }
      days += 4 * known >= day ? 1 : 0;
    }
    return (int) Math.round(days * Math.max(1, clock.stepHours() / 24));
  }

  /** Whether there is anything to forecast from at this origin. */
  public boolean hasDataBefore(int origin) {
    return daysWithData(origin - lookback(), origin) > 0;
  }

  /** Stands for all that a {@link Predictor} may read for one forecast. */
  long fingerprint(int origin, int periods) {
    int from = origin - lookback();
    long mixed = Numbers.mix(clock.epochSecond(origin), clock.epochSecond(origin + periods));
    mixed = Numbers.mix(Numbers.mix(mixed, periods), Double.doubleToLongBits(floor));
    for (int i = from; i < origin + periods; i += clock.periodsIn(6)) {
      mixed = Numbers.mix(mixed, clock.offset(i));
    }
    mixed = Numbers.mix(mixed, values, from, origin);
    for (double[] column : weather.values()) {
      mixed = Numbers.mix(mixed, column, from, origin + periods);
    }
    return mixed;
  }
}
