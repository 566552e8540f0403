package org.gridpact.support.program;

import java.time.Duration;
import org.gridpact.api.Control;
import org.gridpact.api.program.Solution;

/** The moment by which a solve must end, and the control that may end it sooner. */
public final class Deadline {
  /** Far enough to mean never, and near enough to count in nanoseconds. */
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final long endNanos;
  private final Control control;

  public Deadline(Duration limit, Control control) {
    Duration bounded = limit.compareTo(LONGEST) > 0 ? LONGEST : limit;
    this.endNanos = System.nanoTime() + (limit.isNegative() ? 0 : bounded.toNanos());
    this.control = control;
  }

  /** Whether time is up or the work is cancelled. */
  public boolean passed() {
    return System.nanoTime() - endNanos >= 0 || control.cancelled();
  }

  public Duration left() {
    return Duration.ofNanos(Math.max(0, endNanos - System.nanoTime()));
  }

  public double seconds() {
    return left().toNanos() / 1e9;
  }

  /** An earlier deadline, after the given share of the time that is left. */
  public Deadline share(double share) {
    return new Deadline(Duration.ofNanos((long) (share * left().toNanos())), control);
  }

  /** The ending of a solve that was stopped before it had values. */
  public Solution stopped() {
    return Solution.none(
        control.cancelled() ? Solution.Outcome.CANCELLED : Solution.Outcome.TIME_LIMIT);
  }
}
