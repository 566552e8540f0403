package org.gridpact.engine.agent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridpact.api.Control;
import org.gridpact.api.Settings;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.plan.CoordinationLog;

/** Counts the rounds of a run against its limits, and keeps the figures of each. */
final class Ledger {
  static final String MISMATCH = "mismatchKw";
  static final String PRICE_CHANGE = "priceChange";
  static final String GAP = "gap";
  private static final String BYTES = "bytes";

  private final Control control;
  private final int maxRounds;
  private final double seconds;
  private final long started = System.nanoTime();
  private final List<Map<String, Double>> rounds = new ArrayList<>();
  private long bytes;

  Ledger(Control control, Settings settings) {
    this.control = control;
    Settings limits =
        settings.withDefaults(List.of(Coordinator.MAX_ROUNDS, Coordinator.TIME_LIMIT), 1);
    maxRounds = limits.integer(Coordinator.MAX_ROUNDS.name());
    seconds = limits.number(Coordinator.TIME_LIMIT.name());
  }

  int rounds() {
    return rounds.size();
  }

  /** The setting whose limit has been reached, if one has. */
  Optional<String> spent() {
    if (rounds.size() >= maxRounds) {
      return Optional.of(Coordinator.MAX_ROUNDS.name());
    }
    return (System.nanoTime() - started) / 1e9 >= seconds
        ? Optional.of(Coordinator.TIME_LIMIT.name())
        : Optional.empty();
  }

  /** Notes a round, given the bytes of the whole run so far. */
  void add(long bytesSoFar, Map<String, Double> figures) {
    Map<String, Double> round = new LinkedHashMap<>(figures);
    round.values().removeIf(value -> !Double.isFinite(value));
    Map<String, Double> shown = new LinkedHashMap<>(Map.of("round", rounds.size() + 1.0));
    shown.putAll(round);
    control.progress("Negotiating", shown);
    round.put(BYTES, (double) (bytesSoFar - bytes));
    bytes = bytesSoFar;
    rounds.add(round);
  }

  CoordinationLog log(long bytesInAll) {
    Map<String, double[]> trace = new LinkedHashMap<>();
    for (String key : List.of(MISMATCH, PRICE_CHANGE, GAP, BYTES)) {
      trace.put(
          key, rounds.stream().mapToDouble(round -> round.getOrDefault(key, Double.NaN)).toArray());
    }
    return new CoordinationLog(rounds.size(), bytesInAll, trace);
  }
}
