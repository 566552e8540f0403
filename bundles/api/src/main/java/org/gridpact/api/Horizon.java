package org.gridpact.api;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The periods that are planned: equal steps of real time from a start in the case's zone. */
public record Horizon(ZonedDateTime start, Duration step, int periods) {
  private static final DateTimeFormatter MINUTES =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mmxxx", Locale.ROOT);

  /** The length of a period in hours. */
  public double stepHours() {
    return step.toMillis() / 3_600_000.0;
  }

  /** When a period starts; {@code time(periods())} is the horizon's end. */
  public ZonedDateTime time(int period) {
    return start.plus(step.multipliedBy(period));
  }

  /** A period's start in ISO 8601, for messages. */
  public String label(int period) {
    return MINUTES.format(time(period));
  }
}
