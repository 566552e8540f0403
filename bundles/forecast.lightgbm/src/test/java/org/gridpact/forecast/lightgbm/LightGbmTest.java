package org.gridpact.forecast.lightgbm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.gridpact.api.Control;
import org.junit.jupiter.api.Test;

class LightGbmTest {
  @Test
  void everyPlatformHasALibraryOfTheNamedRelease() {
    assertThat(LightGbm.RESOURCES.keySet())
        .allMatch(platform -> LightGbm.resource(platform).toString().contains(LightGbm.RELEASE));
    assertThat(LightGbm.resource("linux-riscv64")).isNull();
  }

  /** Training meets gaps in the first feature only; prediction meets them in all. */
  @Test
  void treesInJavaPredictWhatTheLibraryDoes() {
    Random random = new Random(1);
    int count = 900;
    float[][] rows = new float[count][3];
    float[] labels = new float[count];
    float[] weights = new float[count];
    float[] asked = new float[3 * count];
    for (int r = 0; r < count; r++) {
      for (int f = 0; f < 3; f++) {
        rows[r][f] = (float) random.nextGaussian();
        asked[3 * r + f] = random.nextInt(5) == 0 ? Float.NaN : random.nextInt(5) - 2f;
      }
      boolean gap = r % 7 == 0;
      labels[r] = (gap ? 5 : rows[r][0]) + rows[r][1] * rows[r][2];
      rows[r][0] = gap ? Float.NaN : rows[r][0];
      weights[r] = 1;
    }
    LightGbm library = LightGbm.get();
    double[] expected = new double[count];
    Trees trees =
        library.train(
            rows,
            labels,
            weights,
            new LightGbm.Recipe(0.9, 12, 30),
            Control.NONE,
            booster -> {
              byte[] options = LightGbm.text("num_threads=1");
              library.call(
                  "BoosterPredictForMat",
                  booster,
                  asked,
                  0,
                  count,
                  3,
                  1,
                  0,
                  0,
                  -1,
                  options,
                  new long[1],
                  expected);
              return Trees.parse(library.save(booster));
            });
    assertThat(trees.trees()).hasSize(30);
    for (int r = 0; r < count; r++) {
      assertThat(trees.predict(Arrays.copyOfRange(asked, 3 * r, 3 * r + 3)))
          .isCloseTo(expected[r], within(1e-12));
    }
  }

  @Test
  void warpingForgivesAShiftOfTwoHoursButNotOfFive() {
    WeatherTypes types = new WeatherTypes(new double[] {1}, new double[0][][]);
    assertThat(types.distance(peak(10), peak(12))).isZero();
    assertThat(types.distance(peak(10), peak(15))).isEqualTo(9 + 9);
  }

  private static double[][] peak(int hour) {
    double[][] day = new double[1][24];
    day[0][hour] = 3;
    return day;
  }
}
