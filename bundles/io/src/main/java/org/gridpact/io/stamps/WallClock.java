package org.gridpact.io.stamps;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.HashSet;
import java.util.Set;

/** Turns wall-clock times, given in the order of time, into instants across clock changes. */
final class WallClock {
  /** The answer for a time that the clocks skip. */
  static final long SKIPPED = Long.MIN_VALUE;

  private static final int MARGIN = 2 * Stamp.DAY;

  private final ZoneRules rules;
  private final boolean ends;
  private final Set<Long> seen = new HashSet<>();

  /** Between these wall-clock times the offset is {@link #offset}. */
  private long from;

  private long until;
  private int offset;
  private long previous = Long.MIN_VALUE;

  /** The change whose repeated hour the rows have entered for the second time. */
  private long repeating = Long.MIN_VALUE;

  /** Stamps that end their rows may name a change by the clock as it was before. */
  WallClock(ZoneId zone, boolean ends) {
    this.rules = zone.getRules();
    this.ends = ends;
  }

  /** Whether the clocks show this time twice. */
  boolean repeats(long local) {
    return (local < from || local >= until) && rules.getValidOffsets(at(local)).size() > 1;
  }

  private static LocalDateTime at(long local) {
    return LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC);
  }

  /**
   * The instant of the next stamp.
   *
   * @param ordered whether the stamps are sorted, so that a step back can only be the clocks'
   */
  long instant(long local, boolean ordered) {
    long before = previous;
    previous = local;
    if (local >= from && local < until) {
      return local - offset;
    }
    ZoneOffsetTransition change = rules.getTransition(at(local));
    if (change == null) {
      return plain(local);
    } else if (change.isGap()) {
      return ends && at(local).equals(change.getDateTimeBefore())
          ? change.toEpochSecond()
          : SKIPPED;
    }
    if (ordered
        && local < before
        && before - local < Stamp.DAY / 12
        && rules.getTransition(at(before)) != null) {
      repeating = change.toEpochSecond();
    }
    boolean second = !seen.add(local) || repeating == change.toEpochSecond();
    return local - (second ? change.getOffsetAfter() : change.getOffsetBefore()).getTotalSeconds();
  }

  private long plain(long local) {
    offset = rules.getOffset(at(local)).getTotalSeconds();
    Instant instant = Instant.ofEpochSecond(local - offset);
    ZoneOffsetTransition earlier = rules.previousTransition(instant.plusSeconds(1));
    ZoneOffsetTransition later = rules.nextTransition(instant);
    from = earlier == null ? Long.MIN_VALUE : earlier.toEpochSecond() + MARGIN;
    until = later == null ? Long.MAX_VALUE : later.toEpochSecond() - MARGIN;
    return instant.getEpochSecond();
  }

  /**
   * The instant of the change if this is the wall-clock time at which the clocks go back, which
   * some meters write as the end of two rows; {@link #SKIPPED} for any other time.
   */
  long goesBackAt(long local) {
    if (local >= from && local < until) {
      return SKIPPED;
    }
    ZoneOffsetTransition change = rules.getTransition(at(local - 1));
    return change != null && change.isOverlap() && change.getDateTimeBefore().equals(at(local))
        ? change.toEpochSecond()
        : SKIPPED;
  }
}
