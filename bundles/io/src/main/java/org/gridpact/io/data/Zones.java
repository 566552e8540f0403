package org.gridpact.io.data;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.gridpact.io.stamps.Timeline;

/** Finds the zone of a file that is read outside a case. */
final class Zones {
  /** Many zones share their rules; these are named before the others. */
  private static final List<String> COMMON =
      List.of(
          "Europe/Berlin",
          "Europe/London",
          "Europe/Helsinki",
          "America/New_York",
          "America/Chicago",
          "America/Denver",
          "America/Los_Angeles",
          "Australia/Sydney");

  private Zones() {}

  /** The zone that was named, or else one that has the stamps' offsets. */
  static ZoneId of(Timeline timeline) {
    SortedMap<Long, Integer> offsets = timeline.offsets();
    if (!timeline.zoneSource().isEmpty() || offsets.isEmpty()) {
      return timeline.zone();
    }
    ZoneId first = ZoneOffset.ofTotalSeconds(offsets.values().iterator().next());
    if (fits(first, offsets)) {
      return first;
    }
    return Stream.concat(COMMON.stream(), ZoneId.getAvailableZoneIds().stream().sorted())
        .map(ZoneId::of)
        .filter(zone -> fits(zone, offsets))
        .findFirst()
        .orElse(first);
  }

  private static boolean fits(ZoneId zone, SortedMap<Long, Integer> offsets) {
    return offsets.entrySet().stream()
        .allMatch(
            at ->
                zone.getRules().getOffset(Instant.ofEpochSecond(at.getKey())).getTotalSeconds()
                    == at.getValue());
  }
}
