package org.gridpact.hedges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.Place;
import org.gridpact.api.Samples;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.support.uncertainty.ErrorGenerator;
import org.gridpact.support.uncertainty.Tail;
import org.junit.jupiter.api.Test;

class ScenariosTest {
  private static final double[] FORECAST_KW = {40, 50};

  @Test
  void reductionMergesNeighboursAndKeepsTheOutlier() {
    double[][] values = {{0}, {1}, {1.5}, {10}};
    Scenarios all = new Scenarios(new double[][][] {values}, new double[] {0.1, 0.5, 0.3, 0.1});
    Scenarios kept = new Reduction(all, Control.NONE).keep(2);
    assertThat(kept.netErrorsKw()[0]).isDeepEqualTo(new double[][] {{1}, {10}});
    assertThat(kept.probabilities()).containsExactly(new double[] {0.9, 0.1}, within(1e-12));
  }

  @Test
  void tailSplitsTheScenarioOnItsEdge() {
    // The dearest 30%: all of the quarter that costs 8, and 5% of the one that costs 4.
    assertThat(Tail.mean(new double[] {4, 1, 8, 2}, 0.7))
        .isCloseTo((0.25 * 8 + 0.05 * 4) / 0.3, within(1e-12));
  }

  @Test
  void drawsKeepMomentsAndCorrelationsEvenBetweenSites() {
    Random random = new Random(3);
    double[][] wind = new double[400][];
    double[][] load = new double[400][];
    for (int d = 0; d < wind.length; d++) {
      double weather = random.nextGaussian();
      wind[d] = new double[] {2 + 8 * weather, 6 * weather + 8 * random.nextGaussian()};
      load[d] = new double[] {-3 * weather + 4 * random.nextGaussian(), 0};
    }
    ErrorGenerator generator = new ErrorGenerator(1, 5000, 1);
    double[][][] here = generator.draw("here", List.of(source(ErrorSource.Kind.RENEWABLE, wind)));
    double[][][] there = generator.draw("there", List.of(source(ErrorSource.Kind.LOAD, load)));
    List<double[]> given = List.of(column(wind, 0), column(wind, 1), column(load, 0));
    List<double[]> drawn = List.of(drawn(here, 0), drawn(here, 1), drawn(there, 0));
    for (int i = 0; i < 3; i++) {
      assertThat(mean(drawn.get(i))).isCloseTo(mean(given.get(i)), within(0.4));
      for (int j = 0; j <= i; j++) {
        double expected = covariance(given.get(i), given.get(j));
        assertThat(covariance(drawn.get(i), drawn.get(j)))
            .isCloseTo(expected, within(0.1 * Math.abs(expected)));
      }
    }
    assertThat(drawn(there, 1)).containsOnly(0);
    assertThat(generator.draw("here", List.of(source(ErrorSource.Kind.RENEWABLE, wind))))
        .isEqualTo(here);
    assertThat(
            new ErrorGenerator(2, 5000, 1)
                .draw("there", List.of(source(ErrorSource.Kind.LOAD, load)))[0][0][0])
        .isNotEqualTo(there[0][0][0]);
  }

  @Test
  void statedBoundsHoldNineteenDrawsInTwenty() {
    for (ErrorSource.Kind kind : ErrorSource.Kind.values()) {
      ErrorSource source =
          new ErrorSource(
              "a",
              kind,
              FORECAST_KW,
              100,
              new double[] {10, 10},
              new double[] {6, 6},
              null,
              Place.NOWHERE);
      double[] kw = drawn(new ErrorGenerator(1, 5000, 1).draw("site", List.of(source)), 1);
      assertThat(Arrays.stream(kw).filter(e -> e >= -10 && e <= 6).count() / 5000.0)
          .isCloseTo(0.95, within(0.01));
    }
  }

  private static ErrorSource source(ErrorSource.Kind kind, double[][] rows) {
    return new ErrorSource(
        "a", kind, FORECAST_KW, 100, null, null, new Samples(rows, false, null), Place.NOWHERE);
  }

  private static double[] column(double[][] rows, int t) {
    return Arrays.stream(rows).mapToDouble(row -> row[t]).toArray();
  }

  private static double[] drawn(double[][][] days, int t) {
    return Arrays.stream(days).mapToDouble(day -> day[0][t]).toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double covariance(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(k -> x[k] * y[k]).average().orElseThrow()
        - mean(x) * mean(y);
  }
}
