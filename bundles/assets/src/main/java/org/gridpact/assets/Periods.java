package org.gridpact.assets;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;

/** Small jobs on series, for reading settings. */
final class Periods {
  private Periods() {}

  /** An optional series. */
  static double[] orElse(Settings settings, String name, int periods, double ifAbsent) {
    if (settings.has(name)) {
      return settings.series(name);
    }
    double[] series = new double[periods];
    Arrays.fill(series, ifAbsent);
    return series;
  }

  /** A series inside an optional group; zeros if either is absent. */
  static double[] nested(Settings settings, String group, String name, int periods) {
    return settings.has(group)
        ? orElse(settings.group(group), name, periods, 0)
        : new double[periods];
  }

  static OptionalInt first(Horizon horizon, IntPredicate test) {
    for (int t = 0; t < horizon.periods(); t++) {
      if (test.test(t)) {
        return OptionalInt.of(t);
      }
    }
    return OptionalInt.empty();
  }

  /** A fault at the first period in which one series is above another. */
  static List<Fault> ordered(Settings settings, Horizon horizon, String low, String high) {
    double[] lower = settings.series(low);
    double[] upper = settings.series(high);
    return first(horizon, t -> lower[t] > upper[t]).stream()
        .mapToObj(
            t ->
                settings.fault(
                    low,
                    "%s is above the %s of %s at %s."
                        .formatted(lower[t], high, upper[t], horizon.label(t)),
                    "Lower " + low + " or raise " + high + "."))
        .toList();
  }
}
