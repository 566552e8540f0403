package org.gridpact.support.forecast;

import java.time.Duration;
import java.time.Instant;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/** The local time of each period of a history and of the horizon that follows it. */
public final class Clock {
  private static final long DAY = 86_400;
  private static final int EPOCH_WEEKDAY = 3;

  private final long start;
  private final long step;
  private final int[] offsets;

  Clock(Instant start, Duration step, int periods, ZoneRules rules) {
    this.start = start.getEpochSecond();
    this.step = step.toSeconds();
    offsets = new int[periods];
    int offset = rules.getOffset(start).getTotalSeconds();
    ZoneOffsetTransition next = rules.nextTransition(start);
    for (int i = 0; i < periods; i++) {
      while (next != null && next.toEpochSecond() <= epochSecond(i)) {
        offset = next.getOffsetAfter().getTotalSeconds();
        next = rules.nextTransition(next.getInstant());
      }
      offsets[i] = offset;
    }
  }

  public long epochSecond(int period) {
    return start + period * step;
  }

  /** The period that starts at this time, which may lie outside the history. */
  public long period(long epochSecond) {
    return Math.floorDiv(epochSecond - start, step);
  }

  public double stepHours() {
    return step / 3600.0;
  }

  /** How many periods last this long; at least one. */
  public int periodsIn(double hours) {
    return (int) Math.max(1, Math.round(hours * 3600 / step));
  }

  /** The local time of day, from 0 up to 24. */
  public double hour(int period) {
    return Math.floorMod(local(period), DAY) / 3600.0;
  }

  /** The local date, in days since 1970. */
  public long day(int period) {
    return Math.floorDiv(local(period), DAY);
  }

  /** From 0 for Monday to 6 for Sunday. */
  public int weekday(int period) {
    return Math.floorMod(day(period) + EPOCH_WEEKDAY, 7);
  }

  /** The period nearest to the same local time some days earlier; negative before the history. */
  public int daysBefore(int period, int days) {
    int guess = period - (int) Math.round((double) days * DAY / step);
    int shift = offset(period) - offset(guess);
    return shift == 0 ? guess : guess + (int) Math.round((double) shift / step);
  }

  /** The fewest days to go back from a period to the same local time before an origin. */
  public int daysToKnown(int period, int origin) {
    int days = (int) Math.max(1, (period - origin) * step / DAY);
    while (daysBefore(period, days) >= origin) {
      days++;
    }
    return days;
  }

  int offset(int period) {
    return offsets[Math.max(0, Math.min(period, offsets.length - 1))];
  }

  private long local(int period) {
    return epochSecond(period) + offset(period);
  }
}
