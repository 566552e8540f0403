package org.gridpact.api.model;

import java.time.Duration;
import java.time.Instant;

/**
 * Values at equal steps of real time, each the mean over its step. A gap is NaN, never 0. The array
 * is shared and must not be changed.
 */
public record TimeSeries(Instant start, Duration step, double[] values) {}
