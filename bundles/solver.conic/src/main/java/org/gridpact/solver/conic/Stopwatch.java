package org.gridpact.solver.conic;

import java.time.Duration;
import org.gridpact.api.Control;
import org.gridpact.api.program.Solution;

/** Ends a solve, from however deep inside it, when time is up or the run is cancelled. */
final class Stopwatch implements Runnable {
  /** Thrown by {@link #run}, and caught by the session. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Solution.Outcome outcome;

    Stopped(Solution.Outcome outcome) {
      super(outcome.name(), null, false, false);
      this.outcome = outcome;
    }
  }

  private final Control control;
  private final long startNanos = System.nanoTime();
  private final double limitNanos;

  Stopwatch(Control control, Duration limit) {
    this.control = control;
    limitNanos = 1e9 * limit.toSeconds() + limit.toNanosPart();
  }

  @Override
  public void run() {
    if (control.cancelled()) {
      throw new Stopped(Solution.Outcome.CANCELLED);
    }
    if (System.nanoTime() - startNanos >= limitNanos) {
      throw new Stopped(Solution.Outcome.TIME_LIMIT);
    }
  }
}
