package org.gridpact.api.runtime;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One run of the scheduler.
 *
 * @param trigger why it started, such as {@code clock} or {@code strategy changed by shell}
 * @param strategy as it was used, in JSON
 * @param objective null without a plan
 * @param message why there is no plan; else empty
 */
public record Run(
    long id,
    Instant started,
    Duration took,
    String trigger,
    Outcome outcome,
    String strategy,
    @Nullable Double objective,
    String message) {
  /** How a run ended. */
  public enum Outcome {
    PLANNED,
    INFEASIBLE,
    TIME_LIMIT,
    BAD_INPUT,
    FAILED
  }
}
