package org.gridpact.runtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.gridpact.api.Horizon;
import org.junit.jupiter.api.Test;

class TracksTest {
  private static final Instant START = Instant.parse("2026-06-15T10:00:00Z");
  private static final Horizon HORIZON =
      new Horizon(START.atZone(ZoneOffset.UTC), Duration.ofMinutes(4), 2);

  @Test
  void aPeriodNeedsHalfOfItsMinutesAndEachCountsOnce() {
    Tracks tracks = new Tracks();
    double[][] samples = {{0, 10}, {20, 20}, {40, 30}, {60, 40}, {240, 99}};
    for (double[] sample : samples) {
      tracks.add("s", "a", START.plusSeconds((long) sample[0]), sample[1], 5);
    }
    assertThat(tracks.meanKw("s", "a", HORIZON, 0)).isEqualTo(30);
    assertThat(tracks.meanKw("s", "a", HORIZON, 1)).isNaN();
    assertThat(tracks.lastDay(START.plusSeconds(250)).get(0).measuredKw().values())
        .containsExactly(20, 40, Double.NaN, Double.NaN, 99);
  }

  @Test
  void yesterdayIsNotTakenForToday() {
    Tracks tracks = new Tracks();
    for (int minute = 0; minute < 4; minute++) {
      tracks.add("s", "a", START.minus(Duration.ofDays(1)).plusSeconds(60L * minute), 7, 7);
    }
    assertThat(tracks.meanKw("s", "a", HORIZON, 0)).isNaN();
  }
}
