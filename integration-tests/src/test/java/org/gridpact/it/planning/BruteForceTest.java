package org.gridpact.it.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random commitment cases against a search over every on/off pattern. */
class BruteForceTest {
  private static final int PERIODS = 7;

  private record Unit(int up, int down, boolean wasOn, int spent, double a, double start) {}

  static IntStream seeds() {
    return IntStream.range(0, 25);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void commitmentMatchesEnumeration(int seed) {
    Random random = new Random(seed * 31L);
    double[] price = random.doubles(PERIODS, -0.1, 0.8).toArray();
    Unit unit =
        new Unit(
            random.nextInt(4),
            random.nextInt(4),
            random.nextBoolean(),
            random.nextInt(3),
            random.nextInt(2) * 0.002,
            random.nextInt(8));
    String json =
        Planning.site(
            PERIODS,
            "{'id': 'load', 'type': 'load', 'powerKw': 100}",
            "{'id': 'grid', 'type': 'grid', 'maxImportKw': 100, 'buyPrice': "
                + Arrays.toString(price)
                + "}",
            ("{'id': 'unit', 'type': 'generator', 'minKw': 30, 'maxKw': 90, 'cost': {'a': %s, 'b': 0.2,"
                    + " 'c': 4}, 'commitment': {'startCost': %s, 'stopCost': 1, 'minUpHours': %d,"
                    + " 'minDownHours': %d, 'initiallyOn': %b, 'initialHours': %d}}")
                .formatted(
                    unit.a(), unit.start(), unit.up(), unit.down(), unit.wasOn(), unit.spent()));
    double best =
        IntStream.range(0, 1 << PERIODS)
            .mapToDouble(on -> cost(unit, on, price))
            .min()
            .orElseThrow();
    assertThat(Planning.plan(json).objective())
        .isCloseTo(best, within(1e-4 * Math.abs(best) + 1e-4));
  }

  private static double cost(Unit unit, int pattern, double[] price) {
    double cost = 0;
    boolean running = unit.wasOn();
    int spent = unit.spent();
    for (int t = 0; t < PERIODS; t++, spent++) {
      if ((pattern >> t & 1) == 1 != running) {
        if (spent < (running ? unit.up() : unit.down())) {
          return Double.POSITIVE_INFINITY;
        }
        cost += running ? 1 : unit.start();
        running = !running;
        spent = 0;
      }
      double kw = running ? Math.max(30, Math.min(90, (price[t] - 0.2) / (2 * unit.a()))) : 0;
      cost += (100 - kw) * price[t] + unit.a() * kw * kw + 0.2 * kw + (running ? 4 : 0);
    }
    return cost;
  }
}
