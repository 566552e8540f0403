package org.gridpact.api.io;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How to read a case. A strategy part comes from the first of these that names it: {@code
 * strategy}, the case, {@code configuredStrategy}, the defaults.
 *
 * @param strategy a JSON object of strategy parts
 * @param configuredStrategy the same, from the container
 * @param start replaces the case's start. A case that has neither starts with the period that holds
 *     {@code now}.
 * @param now null for the system's clock
 * @param shorten whether to end the horizon, with a warning, where a series runs out
 */
public record ReadOptions(
    String strategy,
    String configuredStrategy,
    @Nullable Instant start,
    @Nullable Instant now,
    boolean shorten) {
  public static final ReadOptions DEFAULT = new ReadOptions("{}", "{}", null, null, false);

  public ReadOptions withStrategy(String json) {
    return new ReadOptions(json, configuredStrategy, start, now, shorten);
  }

  public ReadOptions withStart(Instant instant) {
    return new ReadOptions(strategy, configuredStrategy, instant, now, shorten);
  }
}
