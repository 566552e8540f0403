package org.gridpact.forecast.lightgbm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.support.forecast.Clock;
import org.gridpact.support.forecast.History;

/**
 * The rows that a model learns from: past forecasts, each with only what was known at its origin.
 */
final class Examples {
  /** Bounds the time and memory of a training at fine steps. */
  private static final int MOST_ROWS_A_DAY = 32;

  /** The leads at which forecasts from other times of day are learnt: under 48 hours. */
  private static final double[] OTHER_LEADS = {0, 1, 2, 4, 9, 18, 30, 41};

  /** A row, with what then happened. */
  record Example(Features.Row row, double actual) {}

  private Examples() {}

  /**
   * Oldest first. Each day gives a forecast from the horizon's own time of day, and a few periods
   * of one from another time, so that one model serves a horizon that rolls.
   */
  static List<Example> of(History history, Control control) {
    Clock clock = history.clock();
    int day = clock.periodsIn(24);
    int stride = (day + MOST_ROWS_A_DAY - 1) / MOST_ROWS_A_DAY;
    Random random = new Random(1);
    List<Example> examples = new ArrayList<>();
    int previous = history.end();
    for (int days = 1; previous > 0; days++) {
      control.throwIfCancelled();
      int origin = clock.daysBefore(history.end(), days);
      if (origin < previous && history.hasDataBefore(origin)) {
        IntStream leads = IntStream.iterate(days % stride, t -> t < day, t -> t + stride);
        add(examples, history, origin, day, leads);
        IntStream others =
            Arrays.stream(OTHER_LEADS)
                .mapToInt(hours -> (int) (hours * (0.85 + 0.3 * random.nextDouble()) * day / 24))
                .distinct();
        add(examples, history, origin + random.nextInt(day), 2 * day + 1, others);
      }
      previous = origin;
    }
    examples.sort(Comparator.comparingInt(example -> example.row().period()));
    return examples;
  }

  private static void add(
      List<Example> examples, History history, int origin, int periods, IntStream leads) {
    int[] known = leads.filter(t -> !Double.isNaN(history.at(origin + t))).toArray();
    if (known.length > 0) {
      Features features = new Features(history, origin, Math.min(periods, history.end() - origin));
      for (int lead : known) {
        features.row(lead).ifPresent(r -> examples.add(new Example(r, history.at(r.period()))));
      }
    }
  }
}
