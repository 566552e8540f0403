package org.gridpact.support.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Samples;
import org.gridpact.api.Setting;
import org.gridpact.api.Unit;
import org.gridpact.api.uncertainty.ErrorSource;

/** Turns what a user stated about an error into kW that are physically possible. */
public final class Errors {
  /** The setting of every set that takes its intervals from samples. */
  public static final Setting CONFIDENCE =
      Setting.number(
              "confidence",
              Unit.SHARE,
              "The central share of an asset's samples that its interval holds.")
          .orElse(0.95);

  /** With fewer samples, the ends of a 95% interval rest on a single day each. */
  private static final int FEW_SAMPLES = 50;

  private Errors() {}

  /** One asset's signed error interval per period. */
  public record Interval(double[] lowKw, double[] highKw) {}

  /** The error, cut so that the actual power is neither negative nor above the capacity. */
  public static double cut(ErrorSource source, int period, double errorKw) {
    double forecastKw = source.forecastKw()[period];
    double headroomKw = Math.max(0, source.capacityKw() - forecastKw);
    return Math.max(-Math.max(0, forecastKw), Math.min(headroomKw, errorKw)) + 0.0;
  }

  /** The source's samples, which must be there and fit the horizon. */
  public static Samples samples(ErrorSource source, String neededBy, String orElse) {
    Samples samples = source.samples();
    if (samples == null || samples.rows().length == 0) {
      throw new InputException(
          new Fault(
              source.place(),
              "%s needs past errors, and \"%s\" has none.".formatted(neededBy, source.asset()),
              "Give its error \"samples\" or a \"history\", or " + orElse + "."));
    }
    int periods = source.forecastKw().length;
    for (int k = 0; k < samples.rows().length; k++) {
      double[] row = samples.rows()[k];
      boolean finite = true;
      for (double value : row) {
        finite &= Double.isFinite(value);
      }
      if (row.length != periods || !finite) {
        throw new InputException(
            new Fault(
                source.place(),
                "Sample %s of \"%s\" has %s."
                    .formatted(k + 1, source.asset(), finite ? row.length + " values" : "a gap"),
                "Give each sample one number for each of the " + periods + " periods."));
      }
    }
    return samples;
  }

  /** The samples whose row number passes a test. */
  public static Samples select(Samples samples, IntPredicate kept) {
    int[] rows = IntStream.range(0, samples.rows().length).filter(kept).toArray();
    double[][] forecastsKw = samples.forecastsKw();
    return new Samples(
        pick(samples.rows(), rows),
        samples.relative(),
        forecastsKw == null ? null : pick(forecastsKw, rows));
  }

  private static double[][] pick(double[][] table, int[] rows) {
    return Arrays.stream(rows).mapToObj(k -> table[k]).toArray(double[][]::new);
  }

  /** Every sample of one period in kW, not yet cut. */
  public static double[] columnKw(ErrorSource source, Samples samples, int period) {
    double scale = samples.relative() ? source.forecastKw()[period] : 1;
    double[] column = new double[samples.rows().length];
    for (int k = 0; k < column.length; k++) {
      column[k] = scale * samples.rows()[k][period];
    }
    return column;
  }

  /** One sample in kW, cut. */
  public static double[] rowKw(ErrorSource source, Samples samples, int sample) {
    double[] row = samples.rows()[sample].clone();
    for (int t = 0; t < row.length; t++) {
      row[t] = cut(source, t, samples.relative() ? row[t] * source.forecastKw()[t] : row[t]);
    }
    return row;
  }

  /** The site's net error per period, from each source's errors. */
  public static double[] netKw(List<ErrorSource> sources, double[][] errorsKw, int periods) {
    double[] net = new double[periods];
    for (int i = 0; i < sources.size(); i++) {
      for (int t = 0; t < periods; t++) {
        net[t] += sources.get(i).kind().sign() * errorsKw[i][t];
      }
    }
    return net;
  }

  /** The stated bounds, or else the samples' central quantiles. */
  public static Interval interval(ErrorSource source, double confidence, Control control) {
    double[] belowKw = source.belowKw();
    double[] aboveKw = source.aboveKw();
    if (belowKw != null && aboveKw != null) {
      return cutInterval(source, t -> new double[] {-belowKw[t], aboveKw[t]});
    }
    Samples samples = samples(source, "A set without stated bounds", "state its bounds");
    warnIfFew(source, samples, control);
    return cutInterval(
        source,
        t -> {
          double[] sorted = columnKw(source, samples, t);
          Arrays.sort(sorted);
          return new double[] {
            quantile(sorted, (1 - confidence) / 2), quantile(sorted, (1 + confidence) / 2)
          };
        });
  }

  /** The interval whose two uncut ends in each period are given. */
  public static Interval cutInterval(ErrorSource source, IntFunction<double[]> endsKw) {
    int periods = source.forecastKw().length;
    Interval interval = new Interval(new double[periods], new double[periods]);
    for (int t = 0; t < periods; t++) {
      double[] ends = endsKw.apply(t);
      interval.lowKw()[t] = cut(source, t, ends[0]);
      interval.highKw()[t] = cut(source, t, ends[1]);
    }
    return interval;
  }

  /** Interpolates linearly between the order statistics. */
  public static double quantile(double[] sorted, double share) {
    double position = share * (sorted.length - 1);
    int below = (int) position;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }

  public static void warnIfFew(ErrorSource source, Samples samples, Control control) {
    int count = samples.rows().length;
    if (count < FEW_SAMPLES) {
      control.warn(
          ("The errors of \"%s\" rest on only %s samples, so its interval is rough and likely too"
                  + " narrow. Give it %s days or more.")
              .formatted(source.asset(), count, FEW_SAMPLES));
    }
  }
}
