package org.gridpact.api.runtime;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the scheduler is doing. The active plan stays in force in every state.
 *
 * @param reason sentences that are fit to show
 * @param since when this state began
 * @param now the scheduler's clock
 * @param nextRun when the clock next starts a run; null if it will not
 */
public record Status(
    State state, String reason, Instant since, Instant now, @Nullable Instant nextRun) {
  /** The scheduler's states. */
  public enum State {
    /** There is no case yet. */
    IDLE,
    PLANNING,
    /** The latest run gave the active plan. */
    READY,
    /** The case cannot be read, or names a provider that is not installed. */
    BLOCKED,
    /** The latest run ended without a plan. */
    FAILED
  }
}
