package org.gridpact.io.text;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;

/** Zones and steps as users write them. */
public final class Times {
  private Times() {}

  /** The zone with this name, in any letter case. */
  public static ZoneId zone(String name, Place place) {
    try {
      return ZoneId.of(name.strip());
    } catch (DateTimeException e) {
      Set<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
      for (String id : known) {
        if (id.equalsIgnoreCase(name.strip())) {
          return ZoneId.of(id);
        }
      }
      String city = "/" + name.strip().toLowerCase(Locale.ROOT).replace(' ', '_');
      Optional<String> near =
          known.stream()
              .filter(id -> id.toLowerCase(Locale.ROOT).endsWith(city))
              .findFirst()
              .or(() -> Words.nearest(name, known));
      throw Faults.of(
          place,
          "The zone " + Words.quote(name) + " is unknown.",
          near.map(id -> "Did you mean \"" + id + "\"?")
              .orElse("Write a name like Europe/Berlin, UTC or +01:00."));
    }
  }

  /** An ISO 8601 duration of whole seconds, up to a day. */
  public static Duration step(String text, Place place) {
    // The usual steps spare the start of the program the pattern that Duration compiles.
    int minutes =
        switch (text) {
          case "PT1H" -> 60;
          case "PT30M" -> 30;
          case "PT15M" -> 15;
          case "PT5M" -> 5;
          default -> 0;
        };
    String mend = "Write whole seconds, up to a day, in ISO 8601: PT15M or PT1H, for example.";
    try {
      Duration step = minutes > 0 ? Duration.ofMinutes(minutes) : Duration.parse(text.strip());
      if (step.toNanosPart() != 0
          || step.toSeconds() < 1
          || step.compareTo(Duration.ofDays(1)) > 0) {
        throw Faults.of(place, "The step " + Words.quote(text) + " is out of range.", mend);
      }
      return step;
    } catch (DateTimeException e) {
      throw Faults.of(place, "The step " + Words.quote(text) + " is not a duration.", mend);
    }
  }

  /** An instant in ISO 8601, as {@link Horizon#label} writes it. */
  public static String label(long epochSecond, ZoneId zone) {
    return new Horizon(Instant.ofEpochSecond(epochSecond).atZone(zone), Duration.ZERO, 0).label(0);
  }
}
