package org.gridpact.api.model;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.jspecify.annotations.Nullable;

/**
 * A power that is to be forecast rather than stated.
 *
 * @param forecaster the forecaster for this power alone; null for the strategy's
 * @param name identifies the series (file and column, or connector and channel) for stored models
 * @param history at the horizon's step, and aligned with it; null until a connector has filled it.
 *     It may reach past the horizon's start, and a forecast must not look there.
 * @param weather forecast columns by name, at the same step, which may cover the horizon
 * @param connector the connector that supplies the history, if a file does not
 * @param channel that connector's name for the series
 */
public record ForecastSource(
    @Nullable Choice forecaster,
    String name,
    @Nullable TimeSeries history,
    Map<String, TimeSeries> weather,
    @Nullable String connector,
    @Nullable String channel,
    Place place) {

  /**
   * What may be known when a horizon starts: the history before it, and the weather forecasts up to
   * its end. A forecaster is given no more.
   */
  public ForecastSource knownAt(Horizon horizon) {
    Instant end = horizon.time(horizon.periods()).toInstant();
    Map<String, TimeSeries> expected = new LinkedHashMap<>();
    weather.forEach((column, series) -> expected.put(column, before(series, end)));
    TimeSeries past = history == null ? null : before(history, horizon.start().toInstant());
    return new ForecastSource(
        forecaster, name, past, Collections.unmodifiableMap(expected), connector, channel, place);
  }

  private static TimeSeries before(TimeSeries series, Instant end) {
    long whole = Duration.between(series.start(), end).toMillis() / series.step().toMillis();
    int count = (int) Math.max(0, Math.min(whole, series.values().length));
    return new TimeSeries(series.start(), series.step(), Arrays.copyOf(series.values(), count));
  }
}
