package org.gridpact.engine.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.gridpact.api.engine.Providers;
import org.jspecify.annotations.Nullable;

/** The providers of one moment, and which of them a run has used. */
final class Snapshot implements Providers {
  private record Key(Class<?> point, String type) {}

  private final List<Registration> installed;
  private final Supplier<List<Registration>> current;
  private final Map<String, Class<? extends Provider>> points;
  private final Map<Key, Registration> used = new ConcurrentHashMap<>();

  Snapshot(Supplier<List<Registration>> current, Map<String, Class<? extends Provider>> points) {
    this.installed = current.get();
    this.current = current;
    this.points = points;
  }

  @Override
  public List<String> types(Class<? extends Provider> point) {
    Set<String> types = new TreeSet<>();
    for (Registration registration : installed) {
      if (registration.serves(point)) {
        types.add(registration.type());
      }
    }
    return List.copyOf(types);
  }

  @Override
  public <P extends Provider> Optional<P> find(Class<P> point, String type) {
    Key key = new Key(point, type);
    Registration found = used.get(key);
    if (found == null) {
      found = best(installed, key);
      if (found == null) {
        return Optional.empty();
      }
      used.put(key, found);
    }
    return Optional.of(point.cast(found.service()));
  }

  @Override
  public <P extends Provider> P get(Class<P> point, String type, Place place) {
    return find(point, type).orElseThrow(() -> missing(point, type, place));
  }

  private InputException missing(Class<? extends Provider> point, String type, Place place) {
    String word = "provider";
    for (var entry : points.entrySet()) {
      if (entry.getValue().equals(point)) {
        word = entry.getKey();
      }
    }
    List<String> types = types(point);
    return new InputException(
        new Fault(
            place,
            "No " + word + " '" + type + "' is installed.",
            types.isEmpty()
                ? "Install its bundle."
                : "Install its bundle, or use one of: " + String.join(", ", types) + "."));
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // The catalog makes a new list at every change.
  public boolean stale() {
    List<Registration> now = current.get();
    return now != installed
        && used.entrySet().stream().anyMatch(use -> best(now, use.getKey()) != use.getValue());
  }

  private static @Nullable Registration best(List<Registration> among, Key key) {
    Registration best = null;
    for (Registration candidate : among) {
      if (candidate.type().equals(key.type())
          && candidate.serves(key.point())
          && (best == null || candidate.outranks(best))) {
        best = candidate;
      }
    }
    return best;
  }
}
