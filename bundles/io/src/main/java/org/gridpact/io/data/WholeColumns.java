package org.gridpact.io.data;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.io.DataReader;
import org.gridpact.io.stamps.Timeline;
import org.gridpact.io.table.Dialect;
import org.gridpact.io.text.Faults;
import org.jspecify.annotations.Nullable;

/** Reads columns outside a case, where no horizon gives a zone or a step. */
public final class WholeColumns {
  private static final int[] STEPS = {
    1, 2, 5, 10, 15, 30, 60, 120, 180, 300, 600, 900, 1200, 1800, 3600, 7200, 10_800, 14_400,
    21_600, 43_200, 86_400
  };

  private WholeColumns() {}

  /** The columns over the same steps. */
  public static List<DataReader.Column> read(
      DataFile file, List<String> names, Unit unit, @Nullable Duration step, Settings options) {
    if (names.isEmpty()) {
      return List.of();
    }
    String register =
        file.columns(options).select(names.get(0), Dialect.text(options, "register")).register();
    Timeline timeline = file.table(options, register, ZoneOffset.UTC).timeline();
    ZoneId zone = Zones.of(timeline);
    List<Track> tracks =
        names.stream().map(name -> file.track(name, options, unit, "", ZoneOffset.UTC)).toList();
    Duration chosen = step != null ? step : ownStep(timeline);
    if (chosen.toSeconds() < 1) {
      throw Faults.of(
          new Place(file.name(), 0, ""),
          "The step " + chosen + " is too short.",
          "Use a second or more.");
    }
    long first = tracks.stream().mapToLong(track -> track.spans().from(0)).min().orElseThrow();
    long last =
        tracks.stream()
            .mapToLong(track -> track.spans().until(track.spans().size() - 1))
            .max()
            .orElseThrow();
    long midnight =
        Instant.ofEpochSecond(first).atZone(zone).toLocalDate().atStartOfDay(zone).toEpochSecond();
    List<DataReader.Column> columns = new ArrayList<>();
    for (Track track : tracks) {
      List<String> warnings = new ArrayList<>(track.warnings());
      assumedZone(file, timeline).ifPresent(warnings::add);
      columns.add(
          new DataReader.Column(
              track.column(),
              track.between(first, last, midnight, chosen, options),
              zone,
              List.copyOf(warnings)));
    }
    return columns;
  }

  static Optional<String> assumedZone(DataFile file, Timeline timeline) {
    return timeline.needsZone() && timeline.zoneSource().isEmpty()
        ? Optional.of(
            file.name()
                + ": The stamps have no offset and are read as UTC. Set \"zone\" if they are local times.")
        : Optional.empty();
  }

  /** The round step nearest to the rows' usual gap; for events, at least a quarter of an hour. */
  private static Duration ownStep(Timeline timeline) {
    int usual =
        timeline.regular()
            ? timeline.usualSeconds()
            : Math.min(3600, Math.max(900, timeline.usualSeconds()));
    int best = STEPS[0];
    for (int step : STEPS) {
      best = Math.abs(step - usual) < Math.abs(best - usual) ? step : best;
    }
    return Duration.ofSeconds(86_400 % usual == 0 ? usual : best);
  }
}
