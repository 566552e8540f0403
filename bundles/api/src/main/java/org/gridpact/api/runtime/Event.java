package org.gridpact.api.runtime;

import java.time.Instant;
import java.util.Map;
import org.gridpact.api.Control;

/**
 * Something that happened in the scheduler.
 *
 * @param text a sentence; for progress, the stage
 * @param figures those of {@link Control#progress}; for a plan, {@code run} and {@code objective}
 */
public record Event(Instant time, Kind kind, String text, Map<String, Double> figures) {
  /** What happened. */
  public enum Kind {
    STATUS,
    PROGRESS,
    /** A new plan is active. */
    PLAN,
    CHANGE,
    /** A provider came or went. */
    PROVIDERS,
    /** A site's control or a connector's health changed. */
    DISPATCH
  }
}
