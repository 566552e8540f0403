package org.gridpact.io.stamps;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;

/** How far apart sorted, distinct instants are, and so how long their rows last. */
final class Spacing {
  /** Gaps in a row that make a new step rather than missing rows. */
  private static final int RUN = 6;

  private final long[] times;
  private final ZoneId zone;

  /** The median gap. */
  final int usual;

  /** Whether the rows keep a step, though some may be missing. */
  final boolean regular;

  Spacing(long[] times, ZoneId zone, int ifSingle) {
    this.times = times;
    this.zone = zone;
    int gaps = times.length - 1;
    int[] probed = new int[Math.min(gaps, 10_007)];
    int steady = 0;
    for (int k = 0; k < probed.length; k++) {
      int i = (int) ((long) k * gaps / probed.length);
      probed[k] = gap(i);
      steady +=
          i > 0 && near(gap(i - 1), gap(i)) || i + 1 < gaps && near(gap(i + 1), gap(i)) ? 1 : 0;
    }
    Arrays.sort(probed);
    int smallest = 0;
    boolean multiples = true;
    for (int gap : probed) {
      smallest += gap == probed[0] ? 1 : 0;
      multiples &= gap % probed[0] == 0;
    }
    boolean onGrid = multiples && smallest * 5 > probed.length * 2;
    regular = gaps == 0 || onGrid || steady * 2 > probed.length;
    usual = gaps == 0 ? ifSingle : probed[onGrid ? 0 : (probed.length - 1) / 2];
  }

  private int gap(int i) {
    return (int) Math.min(times[i + 1] - times[i], Integer.MAX_VALUE);
  }

  /** Loggers stamp a little early or late, and months differ in length. */
  private static boolean near(int a, int b) {
    return Math.abs((long) a - b) * 8 <= Math.max(a, b);
  }

  private boolean runStarts(int i) {
    for (int k = 1; k < RUN; k++) {
      if (i + k + 1 >= times.length || !near(gap(i), gap(i + k))) {
        return false;
      }
    }
    return true;
  }

  /** Each row lasts one step, which may change along the file; longer gaps stay gaps. */
  int[] steps(boolean ending) {
    int[] lengths = new int[times.length];
    int step = usual;
    for (int i = 0; i + 1 < times.length; i++) {
      if (runStarts(i)) {
        step = near(gap(i), usual) ? usual : gap(i);
        break;
      }
    }
    lengths[0] = calendar(step, 0, true);
    for (int i = 0; i + 1 < times.length; i++) {
      if (!near(gap(i), step)
          && (runStarts(i) || gap(i) < step && i + 2 < times.length && gap(i + 1) == gap(i))) {
        step = gap(i);
      }
      int row = ending ? i + 1 : i;
      lengths[row] = gap(i) <= step * 3L / 2 ? gap(i) : calendar(step, row, ending);
    }
    if (!ending) {
      lengths[times.length - 1] = calendar(step, times.length - 1, false);
    }
    return lengths;
  }

  /** Each row lasts until the next, and the last for the usual gap. */
  int[] untilNext(boolean ending) {
    int[] lengths = new int[times.length];
    Arrays.fill(lengths, usual);
    for (int i = 0; i + 1 < times.length; i++) {
      lengths[ending ? i + 1 : i] = gap(i);
    }
    return lengths;
  }

  /** A step of about a day, month or year is one by the calendar. */
  private int calendar(int step, int row, boolean back) {
    ChronoUnit unit =
        near(step, Stamp.DAY)
            ? ChronoUnit.DAYS
            : near(step, 30 * Stamp.DAY)
                ? ChronoUnit.MONTHS
                : near(step, 365 * Stamp.DAY) ? ChronoUnit.YEARS : null;
    return unit == null
        ? step
        : (int)
            Math.abs(
                Instant.ofEpochSecond(times[row])
                        .atZone(zone)
                        .plus(back ? -1 : 1, unit)
                        .toEpochSecond()
                    - times[row]);
  }
}
