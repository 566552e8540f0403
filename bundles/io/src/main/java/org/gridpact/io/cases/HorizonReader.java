package org.gridpact.io.cases;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Settings;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.Times;
import org.gridpact.io.text.Words;

/** Turns a case's {@code horizon} into periods. */
final class HorizonReader {
  private HorizonReader() {}

  /** The horizon for settings that are each valid; throws if they do not make one. */
  static Horizon read(Settings given, ReadOptions options) {
    Duration step = Times.step(given.text("step"), given.place("step"));
    TemporalAccessor written = given.has("start") ? parse(given) : null;
    ZoneId zone = written == null ? null : written.query(TemporalQueries.zone());
    if (given.has("zone")) {
      zone = Times.zone(given.text("zone"), given.place("zone"));
    } else if (zone == null) {
      throw Faults.of(
          given.place(),
          "The key \"zone\" is missing.",
          "Add one, such as \"Europe/Berlin\" or \"UTC\".");
    }
    ZonedDateTime start;
    if (options.start() != null) {
      start = options.start().atZone(zone);
    } else if (written != null) {
      start = start(written, zone, given);
    } else {
      ZonedDateTime now = (options.now() == null ? Instant.now() : options.now()).atZone(zone);
      ZonedDateTime midnight = now.toLocalDate().atStartOfDay(zone);
      start =
          midnight.plus(
              step.multipliedBy(Duration.between(midnight, now).toSeconds() / step.toSeconds()));
    }
    return new Horizon(start, step, periods(given, start, step));
  }

  private static TemporalAccessor parse(Settings given) {
    String text = given.text("start").strip().replace(' ', 'T');
    try {
      TemporalAccessor parsed =
          DateTimeFormatter.ISO_DATE_TIME.parse(text.length() == 10 ? text + "T00:00" : text);
      LocalDateTime local = LocalDateTime.from(parsed);
      if (local.getYear() >= 1900
          && local.getYear() <= 2999
          && local.toLocalTime().toNanoOfDay() % 1_000_000_000 == 0) {
        return parsed;
      }
      throw unreadable(given);
    } catch (DateTimeException e) {
      throw unreadable(given);
    }
  }

  private static InputException unreadable(Settings given) {
    return Faults.of(
        given.place("start"),
        "The start "
            + Words.quote(given.text("start"))
            + " is not a time in ISO 8601, from 1900 to 2999.",
        "Write it like 2026-06-15T00:00.");
  }

  private static ZonedDateTime start(TemporalAccessor written, ZoneId zone, Settings given) {
    if (written.query(TemporalQueries.offset()) != null) {
      return OffsetDateTime.from(written).atZoneSameInstant(zone);
    }
    LocalDateTime local = LocalDateTime.from(written);
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (local.toLocalTime().toSecondOfDay() == 0) {
      return local.toLocalDate().atStartOfDay(zone);
    } else if (offsets.isEmpty()) {
      throw Faults.of(
          given.place("start"),
          "The clocks of " + zone + " skip " + local + ".",
          "Start an hour earlier or later.");
    } else if (offsets.size() > 1) {
      throw Faults.of(
          given.place("start"),
          "The clocks of " + zone + " show " + local + " twice.",
          "Write " + local + offsets.get(0) + " or " + local + offsets.get(1) + ".");
    }
    return local.atZone(zone);
  }

  private static int periods(Settings given, ZonedDateTime start, Duration step) {
    if (given.has("days") == given.has("periods")) {
      throw Faults.of(
          given.place(),
          given.has("days") ? "There are both \"days\" and \"periods\"." : "The length is missing.",
          "Give either \"days\" or \"periods\".");
    }
    if (given.has("periods")) {
      return given.integer("periods");
    }
    long seconds = Duration.between(start, start.plusDays(given.integer("days"))).toSeconds();
    long periods = seconds / step.toSeconds();
    if (periods == 0 || seconds % step.toSeconds() != 0) {
      throw Faults.of(
          given.place("step"),
          "Steps of "
              + step
              + " do not fill the horizon's "
              + Words.number((double) seconds / 3600)
              + " hours.",
          "Choose a step that divides an hour, or give \"periods\".");
    }
    if (periods > Limits.PERIODS) {
      throw Faults.of(
          given.place("days"),
          "The horizon has "
              + Words.count(periods)
              + " periods, and the limit is "
              + Words.count(Limits.PERIODS)
              + ".",
          "Plan fewer days, or with a longer step.");
    }
    return (int) periods;
  }
}
