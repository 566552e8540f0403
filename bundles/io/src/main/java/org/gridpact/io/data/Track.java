package org.gridpact.io.data;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.io.stamps.Spans;
import org.gridpact.io.table.Measure;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.Times;
import org.gridpact.io.text.Words;

/**
 * A column's values over time, in the unit asked for.
 *
 * @param values one per span, NaN where there is none
 * @param perSpan whether a value is an amount over its span, to be divided by its hours
 * @param exponent the power of ten that converts the unit
 */
public record Track(
    String file,
    String column,
    Spans spans,
    double[] values,
    boolean perSpan,
    int exponent,
    List<String> warnings) {
  /** The mean over time of the values between two instants; NaN if there are none. */
  public double mean(long from, long until) {
    Mean mean = new Mean();
    for (int row = spans.firstAfter(from); row < spans.size() && spans.from(row) < until; row++) {
      if (!Double.isNaN(values[row])) {
        double value = perSpan ? values[row] * 3600 / spans.seconds()[row] : values[row];
        mean.add(value, Math.min(until, spans.until(row)) - Math.max(from, spans.from(row)));
      }
    }
    return Measure.shift(mean.value(), exponent);
  }

  /** Means over equal steps, after the options {@code scale} and {@code offset}. */
  public double[] means(long from, long step, int count, Settings options) {
    double scale = options.number("scale", 1);
    double offset = options.number("offset", 0);
    double[] means = new double[count];
    for (int t = 0; t < count; t++) {
      means[t] = mean(from + t * step, from + (t + 1) * step) * scale + offset;
    }
    return means;
  }

  /** The steps that cover the time between two instants, and that meet a third. */
  public TimeSeries between(long first, long last, long aligned, Duration step, Settings options) {
    long seconds = step.toSeconds();
    long from = first - Math.floorMod(first - aligned, seconds);
    long count = (last - from + seconds - 1) / seconds;
    if (count > Limits.ROWS) {
      throw Faults.of(
          new Place(file, 0, Words.plain(column)),
          "From "
              + Instant.ofEpochSecond(from)
              + " to its last row the file spans "
              + Words.count(count)
              + " steps, and the limit is "
              + Words.count(Limits.ROWS)
              + ".",
          "Check its first and last stamps, or use a longer step.");
    }
    return new TimeSeries(
        Instant.ofEpochSecond(from), step, means(from, seconds, (int) count, options));
  }

  /** When the last value ends; the lowest long if there is none. */
  public long end() {
    for (int row = values.length - 1; row >= 0; row--) {
      if (!Double.isNaN(values[row])) {
        return spans.until(row);
      }
    }
    return Long.MIN_VALUE;
  }

  /** A sentence on when it has values. */
  public String coverage(ZoneId zone) {
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        return "Its values run from "
            + Times.label(spans.from(row), zone)
            + " to "
            + Times.label(end(), zone)
            + ".";
      }
    }
    return "The column has no values at all.";
  }
}
