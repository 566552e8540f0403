package org.gridpact.engine.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Samples;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.support.uncertainty.Errors;
import org.jspecify.annotations.Nullable;

/**
 * Some past days, and the errors as they would have been known without those days.
 *
 * @param netErrorsKw per held-out day and period
 * @param weight of each of those days
 */
record Trial(List<ErrorSource> fitted, double[][] netErrorsKw, double weight) {
  static final int FEWEST_DAYS = 10;

  private static final int FOLDS = 10;

  /** A day this old counts half, so that the size follows errors that drift with the seasons. */
  private static final double HALF_LIFE_DAYS = 45;

  /** Older days would count for little, and each costs a fit. */
  private static final int MOST_DAYS = 120;

  /**
   * Where the forecast of each past day is known, each day is a trial with its own forecast, since
   * a set depends on the forecast as the errors do. Otherwise the samples are cut into runs.
   */
  static List<Trial> of(List<ErrorSource> errors) {
    int days = countDays(errors);
    List<Trial> trials = new ArrayList<>();
    if (errors.stream().allMatch(source -> samples(source).forecastsKw() != null)) {
      for (int age = 0; age < Math.min(days, MOST_DAYS); age++) {
        trials.add(of(errors, age, age + 1, StrictMath.pow(0.5, age / HALF_LIFE_DAYS)));
      }
    } else {
      for (int fold = 0; fold < FOLDS; fold++) {
        trials.add(of(errors, fold * days / FOLDS, (fold + 1) * days / FOLDS, 1));
      }
    }
    return trials;
  }

  /** How many of the newest days every source has a sample of. */
  static int countDays(List<ErrorSource> errors) {
    int days = Integer.MAX_VALUE;
    for (ErrorSource source : errors) {
      int own = Errors.samples(source, "\"reliability\"", "size the set by hand").rows().length;
      if (own < FEWEST_DAYS) {
        throw new InputException(
            new Fault(
                source.place(),
                "\"reliability\" cannot be measured on the %s samples of \"%s\"."
                    .formatted(own, source.asset()),
                "Give it at least " + FEWEST_DAYS + " days, better 60, or size the set by hand."));
      }
      days = Math.min(days, own);
    }
    return days;
  }

  /** Holds out the days from one age up to another. The newest day has age 0. */
  private static Trial of(List<ErrorSource> errors, int youngest, int oldest, double weight) {
    int periods = errors.get(0).forecastKw().length;
    List<ErrorSource> fitted = new ArrayList<>();
    double[][][] errorsKw = new double[oldest - youngest][errors.size()][];
    for (int i = 0; i < errors.size(); i++) {
      Samples all = samples(errors.get(i));
      int from = all.rows().length - oldest;
      int to = all.rows().length - youngest;
      double[][] forecastsKw = all.forecastsKw();
      ErrorSource source =
          forecastsKw != null && to - from == 1
              ? onDay(errors.get(i), forecastsKw[from])
              : errors.get(i);
      for (int k = from; k < to; k++) {
        errorsKw[k - from][i] = Errors.rowKw(source, all, k);
      }
      // The day after is left out too: it carries on the same weather, and no plan ever knows it.
      fitted.add(with(source, 1, Errors.select(all, k -> k < from || k > to)));
    }
    double[][] netErrorsKw =
        Arrays.stream(errorsKw)
            .map(day -> Errors.netKw(errors, day, periods))
            .toArray(double[][]::new);
    return new Trial(fitted, netErrorsKw, weight);
  }

  /** The source with another day's forecast. Bounds that are a share of it follow. */
  private static ErrorSource onDay(ErrorSource source, double[] forecastKw) {
    return new ErrorSource(
        source.asset(),
        source.kind(),
        forecastKw,
        source.capacityKw(),
        following(source.belowKw(), source.forecastKw(), forecastKw),
        following(source.aboveKw(), source.forecastKw(), forecastKw),
        source.samples(),
        source.place());
  }

  private static double @Nullable [] following(
      double @Nullable [] boundKw, double[] ownKw, double[] otherKw) {
    double sumKw = Arrays.stream(ownKw).sum();
    if (boundKw == null || sumKw <= 0) {
      return boundKw;
    }
    double share = Arrays.stream(boundKw).sum() / sumKw;
    boolean proportional =
        IntStream.range(0, ownKw.length)
            .allMatch(t -> Math.abs(boundKw[t] - share * ownKw[t]) <= 1e-9 * sumKw);
    return proportional ? times(share, otherKw) : boundKw;
  }

  /** The source with its bounds and samples multiplied. */
  static ErrorSource scaled(ErrorSource source, double factor) {
    if (factor == 1) {
      return source;
    }
    Samples samples = samples(source);
    double[][] rows =
        Arrays.stream(samples.rows()).map(row -> times(factor, row)).toArray(double[][]::new);
    return with(source, factor, new Samples(rows, samples.relative(), samples.forecastsKw()));
  }

  private static ErrorSource with(ErrorSource source, double boundFactor, Samples samples) {
    double[] belowKw = source.belowKw();
    double[] aboveKw = source.aboveKw();
    return new ErrorSource(
        source.asset(),
        source.kind(),
        source.forecastKw(),
        source.capacityKw(),
        belowKw == null ? null : times(boundFactor, belowKw),
        aboveKw == null ? null : times(boundFactor, aboveKw),
        samples,
        source.place());
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  private static Samples samples(ErrorSource source) {
    return Objects.requireNonNull(source.samples());
  }
}
