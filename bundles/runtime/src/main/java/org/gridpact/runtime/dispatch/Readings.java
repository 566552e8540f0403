package org.gridpact.runtime.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridpact.api.runtime.Measurement;

/** The latest measurements of every connector. Thread-safe. */
public final class Readings {
  private record Quantity(String site, String asset, String name) {
    static Quantity of(Measurement measurement) {
      return new Quantity(measurement.site(), measurement.asset(), measurement.name());
    }
  }

  private final Map<Object, List<Measurement>> bySource = new ConcurrentHashMap<>();

  Readings() {}

  /** Whether a measurement has a value, and was taken neither too long ago nor in the future. */
  static boolean fresh(Measurement measurement, Instant now, Duration limit) {
    return Double.isFinite(measurement.value())
        && Duration.between(measurement.time(), now).abs().compareTo(limit) <= 0;
  }

  /** Replaces what a source has measured; returns whether it now knows a state that it did not. */
  boolean put(Object source, List<Measurement> measurements, Instant now, Duration limit) {
    List<Measurement> old = bySource.put(source, List.copyOf(measurements));
    Set<Quantity> before = states(old == null ? List.of() : old, now, limit);
    return !before.containsAll(states(measurements, now, limit));
  }

  private static Set<Quantity> states(List<Measurement> all, Instant now, Duration limit) {
    return all.stream()
        .filter(each -> !each.name().equals(Measurement.POWER) && fresh(each, now, limit))
        .map(Quantity::of)
        .collect(Collectors.toSet());
  }

  void forget(Object source) {
    bySource.remove(source);
  }

  /** The newest of each quantity that passes the filter, also if it is stale or has no value. */
  List<Measurement> latest(Predicate<Measurement> filter) {
    Comparator<Measurement> better =
        Comparator.comparing((Measurement each) -> Double.isFinite(each.value()))
            .thenComparing(Measurement::time);
    Map<Quantity, Measurement> latest = new LinkedHashMap<>();
    bySource.values().stream()
        .flatMap(List::stream)
        .filter(filter)
        .forEach(
            each ->
                latest.merge(Quantity.of(each), each, (a, b) -> better.compare(a, b) >= 0 ? a : b));
    return List.copyOf(latest.values());
  }

  /** What has been measured of an asset, other than its power. */
  public List<Measurement> state(String site, String asset) {
    return latest(
        each ->
            each.site().equals(site)
                && each.asset().equals(asset)
                && !each.name().equals(Measurement.POWER));
  }
}
