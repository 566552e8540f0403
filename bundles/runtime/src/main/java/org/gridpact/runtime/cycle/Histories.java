package org.gridpact.runtime.cycle;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.api.runtime.Connector;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.dispatch.Dispatcher;

/** Fetches the history that forecasts need from connectors, and only what is new. Thread-safe. */
final class Histories {
  /** The last stretch is fetched again, because a host fills in its recent past late. */
  private static final Duration OVERLAP = Duration.ofHours(6);

  private record Key(String connector, String channel, Duration step) {}

  private final Dispatcher dispatcher;
  private final Surroundings around;
  private final Map<Key, TimeSeries> known = new ConcurrentHashMap<>();

  Histories(Dispatcher dispatcher, Surroundings around) {
    this.dispatcher = dispatcher;
    this.around = around;
  }

  /** The settings with the history of every forecast that names a connector filled in. */
  Settings fill(Settings settings, Horizon horizon, List<String> warnings) {
    Settings filled = settings;
    for (Map.Entry<String, Object> entry : settings.values().entrySet()) {
      if (entry.getValue() instanceof Settings group) {
        filled = filled.with(entry.getKey(), fill(group, horizon, warnings));
      } else if (entry.getValue() instanceof ForecastSource source
          && source.history() == null
          && source.connector() != null) {
        Key key =
            new Key(source.connector(), Objects.toString(source.channel(), ""), horizon.step());
        filled =
            filled.with(
                entry.getKey(),
                new ForecastSource(
                    source.forecaster(),
                    source.name(),
                    history(key, horizon.start().toInstant(), source.place(), warnings),
                    source.weather(),
                    source.connector(),
                    source.channel(),
                    source.place()));
      }
    }
    return filled;
  }

  private TimeSeries history(Key key, Instant end, Place place, List<String> warnings) {
    Connector connector = connector(key.connector(), place);
    int steps = (int) around.tuning().history().dividedBy(key.step());
    double[] values = new double[steps];
    Arrays.fill(values, Double.NaN);
    TimeSeries series =
        new TimeSeries(end.minus(key.step().multipliedBy(steps)), key.step(), values);
    TimeSeries old = known.get(key);
    int kept = old == null ? 0 : copy(old, series);
    Instant from =
        series
            .start()
            .plus(key.step().multipliedBy(Math.max(0, kept - OVERLAP.dividedBy(key.step()))));
    String what = "The history of " + key.channel() + " from the connector " + key.connector();
    try {
      copy(
          connector
              .history(key.channel(), from, end, key.step())
              .orElseThrow(
                  () ->
                      new InputException(
                          new Fault(
                              place,
                              "The connector " + key.connector() + " keeps no history.",
                              "Forecast from a file instead."))),
          series);
      known.put(key, series);
    } catch (IOException e) {
      if (kept == 0) {
        throw new NoPlanException(
            NoPlanException.Reason.FAILED,
            what + " cannot be fetched: " + Surroundings.explain(e),
            e);
      }
      warnings.add(what + " is out of date: " + Surroundings.explain(e));
    }
    return series;
  }

  private Connector connector(String name, Place place) {
    Map<String, Connector> connectors = dispatcher.connectors();
    Connector connector = connectors.get(name);
    if (connector == null) {
      throw new InputException(
          new Fault(
              place,
              "No connector is named \"" + name + "\".",
              connectors.isEmpty()
                  ? "Configure one with that name."
                  : "There are " + String.join(", ", connectors.keySet()) + "."));
    }
    return connector;
  }

  /** Copies the values that line up; returns how many of the target's steps the source reaches. */
  private static int copy(TimeSeries source, TimeSeries target) {
    long stepMillis = target.step().toMillis();
    long shiftMillis = Duration.between(target.start(), source.start()).toMillis();
    if (!source.step().equals(target.step()) || shiftMillis % stepMillis != 0) {
      return 0;
    }
    long shift = shiftMillis / stepMillis;
    int end = (int) Math.max(0, Math.min(target.values().length, shift + source.values().length));
    for (long k = Math.max(0, shift); k < end; k++) {
      double value = source.values()[(int) (k - shift)];
      if (Double.isFinite(value)) {
        target.values()[(int) k] = value;
      }
    }
    return end;
  }
}
