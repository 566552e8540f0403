package org.gridpact.api.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The algorithms that a run uses. */
public record Strategy(Map<Part, Choice> parts) {
  /** A place in a strategy. */
  public enum Part {
    FORECASTER,
    UNCERTAINTY,
    HEDGE,
    COORDINATOR,
    SOLVER,
    SETTLEMENT;

    /** Its key in a case's {@code strategy}. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Strategy {
    parts = Collections.unmodifiableMap(new TreeMap<>(parts));
  }

  public Optional<Choice> find(Part part) {
    return Optional.ofNullable(parts.get(part));
  }

  /** A part that is there; hedge, coordinator and solver always are once a case is read. */
  public Choice get(Part part) {
    return find(part).orElseThrow(() -> new IllegalStateException("No " + part.key() + " is set."));
  }

  public Strategy with(Part part, Choice choice) {
    Map<Part, Choice> changed = new HashMap<>(parts);
    changed.put(part, choice);
    return new Strategy(changed);
  }

  public Strategy without(Part part) {
    Map<Part, Choice> changed = new HashMap<>(parts);
    changed.remove(part);
    return new Strategy(changed);
  }
}
