package org.gridpact.api.model;

import java.util.Map;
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
    Place place) {}
