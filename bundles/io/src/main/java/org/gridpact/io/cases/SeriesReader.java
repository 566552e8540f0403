package org.gridpact.io.cases;

import java.util.Arrays;
import java.util.Objects;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.io.data.Mean;
import org.gridpact.io.json.Node;
import org.jspecify.annotations.Nullable;

/** Reads a series in any of its forms, to one checked value per period. */
final class SeriesReader {
  private static final int DAY_SECONDS = 86_400;

  private final Scope scope;
  private final SettingsReader settings;
  private final SourceReader sources;

  SeriesReader(Scope scope, SettingsReader settings, SourceReader sources) {
    this.scope = scope;
    this.settings = settings;
    this.sources = sources;
  }

  double @Nullable [] read(Setting setting, Node node, Place place) {
    if (node instanceof Node.Numeral) {
      Double value = settings.number(setting, node, place);
      double[] constant = new double[scope.periods()];
      Arrays.fill(constant, value == null ? 0 : value);
      return value == null ? null : constant;
    }
    double[] values;
    if (node instanceof Node.Members object) {
      values = object.has("daily") ? daily(object, place) : sources.series(setting, object, place);
    } else {
      values = array(node, place);
    }
    Horizon horizon = scope.horizon;
    if (values == null || horizon == null) {
      return null;
    }
    for (int t = 0; t < Math.min(values.length, scope.coveredPeriods); t++) {
      if (!Ranges.holds(setting, values[t])) {
        String origin =
            node instanceof Node.Members object && object.get("file") instanceof Node.Text file
                ? " in " + file.shown()
                : "";
        scope.faults.add(
            Ranges.fault(setting, values[t], " for " + horizon.label(t) + origin, place));
        return null;
      }
    }
    return values;
  }

  private double @Nullable [] numbers(Node node, Place place) {
    if (node instanceof Node.Numbers numbers) {
      return numbers.values();
    } else if (node instanceof Node.Items items) {
      Node odd =
          items.values().stream()
              .filter(item -> !(item instanceof Node.Numeral))
              .findFirst()
              .orElse(node);
      scope.expected(
          new Place(place.file(), odd.line(), place.path()),
          odd,
          "a number",
          "Write it like 1234.5, without quotes or a unit.");
    } else {
      scope.expected(
          place,
          node,
          "a series",
          "Write a number without quotes, an array of numbers, or {\"file\": ..., \"column\": ...}.");
    }
    return null;
  }

  private double @Nullable [] array(Node node, Place place) {
    double[] values = numbers(node, place);
    Horizon horizon = scope.horizon;
    if (values == null || horizon == null) {
      return null;
    }
    if (values.length != scope.statedPeriods) {
      boolean clocksChange =
          !horizon.start().getOffset().equals(horizon.time(scope.statedPeriods).getOffset());
      scope.faults.add(
          place,
          "There are "
              + values.length
              + " values, but the horizon has "
              + scope.statedPeriods
              + " periods"
              + (clocksChange ? ", as the clocks change in it." : "."),
          "Give one value per period, or write {\"daily\": [...]} for values that follow the clock each day.");
      return null;
    }
    if (scope.moved) {
      scope.warnings.add(
          "The arrays in the case move with the horizon's start. For values that follow the clock, write {\"daily\": [...]}.");
    }
    return Arrays.copyOf(values, horizon.periods());
  }

  /** Values spread evenly over the wall clock's day, averaged over each period. */
  private double @Nullable [] daily(Node.Members object, Place place) {
    Settings options = settings.read(object, Keys.DAILY_SERIES, place, "daily");
    double[] day = numbers(Objects.requireNonNull(object.get("daily")), place);
    Horizon horizon = scope.horizon;
    if (day == null || horizon == null) {
      return null;
    }
    if (day.length == 0 || DAY_SECONDS % day.length != 0) {
      scope.faults.add(
          place,
          "A day does not divide into " + day.length + " values.",
          "Give 24, 48 or 96 of them, for example.");
      return null;
    }
    int slot = DAY_SECONDS / day.length;
    long step = horizon.step().toSeconds();
    double[] values = new double[horizon.periods()];
    for (int t = 0; t < values.length; t++) {
      Mean mean = new Mean();
      for (long done = 0; done < step; ) {
        int clock = horizon.time(t).plusSeconds(done).toLocalTime().toSecondOfDay();
        // Clocks change on the half hour, so no piece spans a change.
        long length = Math.min(step - done, Math.min(slot - clock % slot, 1800 - clock % 1800));
        mean.add(day[clock / slot], length);
        done += length;
      }
      values[t] = mean.value() * options.number("scale", 1) + options.number("offset", 0);
    }
    return values;
  }
}
