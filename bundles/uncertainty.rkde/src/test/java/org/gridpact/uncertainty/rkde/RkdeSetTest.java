package org.gridpact.uncertainty.rkde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridpact.api.Settings;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.testkit.UncertaintySetContract;
import org.junit.jupiter.api.Test;

class RkdeSetTest extends UncertaintySetContract {
  @Override
  protected UncertaintySet set() {
    return new RkdeSet();
  }

  @Override
  protected List<Settings> examples() {
    return List.of(
        Settings.of(Map.of("phi", 0.2)),
        Settings.of(Map.of("loss", "huber")),
        Settings.of(Map.of("loss", "quadratic", "confidence", 0.99)));
  }

  private static double[] normal(long seed, int outliers) {
    Random random = new Random(seed);
    return IntStream.range(0, 1000 + outliers)
        .mapToDouble(k -> k < 1000 ? random.nextGaussian() : 20 * random.nextDouble() - 10)
        .toArray();
  }

  private static double halfWidth(RobustDensity.Loss loss, int outliers, double confidence) {
    return IntStream.range(0, 20)
        .mapToObj(seed -> RobustDensity.interval(normal(seed, outliers), loss, confidence))
        .mapToDouble(ends -> (ends[1] - ends[0]) / 2)
        .average()
        .orElseThrow();
  }

  /** The central 90% of a normal distribution ends at 1.645 sigmas. */
  @Test
  void hampelIgnoresOutliersThatWidenTheOtherLosses() {
    for (RobustDensity.Loss loss : RobustDensity.Loss.values()) {
      assertThat(halfWidth(loss, 0, 0.9)).as("clean, %s", loss).isCloseTo(1.645, within(0.07));
    }
    assertThat(halfWidth(RobustDensity.Loss.HAMPEL, 100, 0.9)).isCloseTo(1.645, within(0.07));
    assertThat(halfWidth(RobustDensity.Loss.HAMPEL, 100, 0.99)).isBetween(2.1, 2.7);
    assertThat(halfWidth(RobustDensity.Loss.HUBER, 100, 0.9))
        .isBetween(1.9, halfWidth(RobustDensity.Loss.QUADRATIC, 100, 0.9));
    assertThat(halfWidth(RobustDensity.Loss.QUADRATIC, 100, 0.99)).isGreaterThan(8);
  }

  /** Against the plain estimate, integrated numerically with no bins. */
  @Test
  void binsDoNotMoveTheQuantiles() {
    double[] samples = {-3, -1, -0.5, 0, 0.2, 0.4, 1, 6};
    double bandwidth = 0.9 * (0.55 + 0.625) / 1.34 * Math.pow(8, -0.2);
    double[] ends = RobustDensity.interval(samples.clone(), RobustDensity.Loss.QUADRATIC, 0.6);
    for (int side = 0; side < 2; side++) {
      double mass = 0;
      for (double x = ends[side] - 0.0005; x > -10; x -= 0.001) {
        for (double sample : samples) {
          double z = (x - sample) / bandwidth;
          mass += 0.001 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / bandwidth / 8;
        }
      }
      assertThat(mass).isCloseTo(0.2 + 0.6 * side, within(0.004));
    }
  }

  @Test
  void takesConstantSamplesTiesAndAbsurdOutliers() {
    RobustDensity.Loss loss = RobustDensity.Loss.HAMPEL;
    assertThat(RobustDensity.interval(new double[] {2, 2, 2}, loss, 0.9)).containsExactly(2, 2);
    assertThat(RobustDensity.interval(new double[] {7}, loss, 0.9)).containsExactly(7, 7);
    double[] mostlyZero = new double[20];
    mostlyZero[0] = -1;
    double[] ends = RobustDensity.interval(mostlyZero, loss, 0.9);
    assertThat(ends[0]).isBetween(-1.5, 0.0);
    assertThat(ends[1]).isBetween(0.0, 0.5);
    double[] spiked = normal(1, 0);
    spiked[0] = 1e30;
    assertThat(RobustDensity.interval(spiked, loss, 0.9)[1]).isCloseTo(1.645, within(0.2));
  }
}
