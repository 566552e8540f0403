package org.gridpact.api.runtime;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One change of a setting.
 *
 * @param before the strategy in JSON, the case's name, or {@code true} or {@code false}
 * @param costBefore the objective of the plan that was active then, if there was one
 * @param costAfter that of the first plan made with the change, once there is one
 */
public record Change(
    long id,
    Instant time,
    String who,
    Subject subject,
    String before,
    String after,
    @Nullable Double costBefore,
    @Nullable Double costAfter) {
  /** What was changed. */
  public enum Subject {
    STRATEGY,
    CASE,
    DISPATCH
  }
}
