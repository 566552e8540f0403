package org.gridpact.api;

import org.jspecify.annotations.Nullable;

/**
 * Forecast errors, actual minus forecast. Arrays are shared and must not be changed.
 *
 * @param rows one row per sample, oldest first, with one value per period
 * @param relative whether values are shares of the forecast rather than kW
 * @param forecastsKw the forecast behind each row, where that is known
 */
public record Samples(double[][] rows, boolean relative, double @Nullable [][] forecastsKw) {}
