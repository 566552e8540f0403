package org.gridpact.io.stamps;

/** A time as it was written. It is filled anew for each cell. */
final class Stamp {
  static final int NONE = Integer.MIN_VALUE;
  static final int DAY = 86_400;

  /** Days from 1970, or {@link #NONE}. */
  int day = NONE;

  /** Seconds from midnight, up to 24:00, or {@link #NONE}. */
  int clock = NONE;

  /** Seconds ahead of UTC, or {@link #NONE}. */
  int offset = NONE;

  void clear() {
    day = NONE;
    clock = NONE;
    offset = NONE;
  }

  boolean isEmpty() {
    return day == NONE && clock == NONE;
  }

  /** Seconds from 1970 on the wall clock. */
  long local() {
    return (long) day * DAY + (clock == NONE ? 0 : clock);
  }

  /** Takes over the parts that another has. */
  void take(Stamp other) {
    day = other.day == NONE ? day : other.day;
    clock = other.clock == NONE ? clock : other.clock;
    offset = other.offset == NONE ? offset : other.offset;
  }
}
