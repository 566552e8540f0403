package org.gridpact.engine.forecast;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpact.api.Horizon;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.Samples;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.forecast.Forecaster;

/** A forecast that has been checked, and how it enters an asset's settings. */
record Outcome(Forecaster.Forecast forecast, Horizon horizon) {
  private static final String CAPACITY = "capacityKw";
  private static final String ERROR = "error";

  /** A forecast this far outside its limits hints at a wrong unit or sign. */
  private static final double NOTABLE_CUT = 0.1;

  /** No plan is built on a forecaster's slip. */
  static Outcome checked(Forecaster.Forecast forecast, Horizon horizon, String type, String name) {
    Samples errors = forecast.errors();
    double[][] behind = Objects.requireNonNullElse(errors.forecastsKw(), errors.rows());
    double[][] band = {forecast.lowKw(), forecast.medianKw(), forecast.highKw()};
    boolean whole =
        behind.length == errors.rows().length
            && Stream.of(band, errors.rows(), behind)
                .flatMap(Arrays::stream)
                .allMatch(
                    row ->
                        row.length == horizon.periods()
                            && Arrays.stream(row).allMatch(Double::isFinite));
    if (!whole
        || IntStream.range(0, horizon.periods())
            .anyMatch(t -> band[0][t] > band[1][t] || band[1][t] > band[2][t])) {
      throw new NoPlanException(
          NoPlanException.Reason.FAILED,
          "The forecaster %s gave %s for %s. Choose another, and tell its maker."
              .formatted(type, whole ? "quantiles that cross" : "no number for some period", name));
    }
    return new Outcome(forecast, horizon);
  }

  /**
   * The settings with the median in place of the source. If they are described as having an {@code
   * error} and state none, they gain the interval and the samples.
   */
  Settings fill(Settings settings, Setting target, List<Setting> described, Consumer<String> warn) {
    double least = target.range().min();
    double most = Math.min(target.range().max(), settings.number(CAPACITY, Double.MAX_VALUE));
    double[] raw = forecast.medianKw();
    double[] median = cut(raw, least, most);
    double peak = Arrays.stream(raw).map(Math::abs).max().orElse(0);
    IntStream.range(0, raw.length)
        .filter(t -> Math.abs(raw[t] - median[t]) > NOTABLE_CUT * peak)
        .findFirst()
        .ifPresent(
            t ->
                warn.accept(
                    String.format(
                        Locale.ROOT,
                        "The forecast of %.4g kW at %s was cut to the limit of %.4g kW. Check the history's unit and sign.",
                        raw[t],
                        horizon.label(t),
                        median[t])));
    Settings filled = settings.with(target.name(), median);
    Optional<Setting> group = described.stream().filter(s -> s.name().equals(ERROR)).findFirst();
    if (group.isEmpty() || settings.has(ERROR)) {
      return filled;
    }
    Map<String, Object> error = new LinkedHashMap<>();
    error.put("belowKw", minus(median, cut(forecast.lowKw(), least, most)));
    error.put("aboveKw", minus(cut(forecast.highKw(), least, most), median));
    if (forecast.errors().rows().length > 0) {
      error.put("samples", forecast.errors());
    }
    List<Setting> keys = group.get().children();
    error.keySet().retainAll(keys.stream().map(Setting::name).toList());
    Settings made = new Settings(settings.place(target.name()), error, Map.of());
    return error.isEmpty() ? filled : filled.with(ERROR, made.withDefaults(keys, median.length));
  }

  private static double[] cut(double[] values, double least, double most) {
    return Arrays.stream(values).map(value -> Math.max(least, Math.min(most, value))).toArray();
  }

  private static double[] minus(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(t -> a[t] - b[t]).toArray();
  }
}
