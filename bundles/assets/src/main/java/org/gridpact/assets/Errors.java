package org.gridpact.assets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.Samples;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.model.Asset;
import org.gridpact.api.uncertainty.ErrorSource;

/** The settings that make a load or a renewable uncertain. */
final class Errors {
  static final Setting CAPACITY =
      Setting.number("capacityKw", Unit.KW, "The most that the actual power can be.").atLeast(0);

  static final Setting ERROR =
      Setting.group(
          "error",
          "How the actual power may differ from powerKw: bounds, samples, or both.",
          Setting.series("belowKw", Unit.KW, "How far it may lie below.").atLeast(0),
          Setting.series("aboveKw", Unit.KW, "How far it may lie above.").atLeast(0),
          Setting.series("belowShare", Unit.SHARE, "How far below, as a share of powerKw."),
          Setting.series("aboveShare", Unit.SHARE, "How far above, as a share of powerKw.")
              .atMost(4),
          Setting.of("samples", Setting.Kind.SAMPLES, Unit.KW, "Errors, one row per sample."),
          Setting.of("history", Setting.Kind.HISTORY, Unit.KW, "Past forecasts and actuals."));

  private Errors() {}

  static List<Fault> check(Settings settings, Horizon horizon) {
    List<Fault> faults = new ArrayList<>();
    if (settings.has("capacityKw") && settings.values().get("powerKw") instanceof double[] power) {
      double capacity = settings.number("capacityKw");
      Periods.first(horizon, t -> power[t] > capacity + 1e-9)
          .ifPresent(
              t ->
                  faults.add(
                      settings.fault(
                          "powerKw",
                          "%s kW at %s is above the capacityKw of %s."
                              .formatted(power[t], horizon.label(t), capacity),
                          "Raise capacityKw, or check the series' unit and scale.")));
    }
    if (!settings.has("error")) {
      return faults;
    }
    Settings error = settings.group("error");
    for (String[] pair :
        new String[][] {
          {"belowKw", "belowShare"}, {"aboveKw", "aboveShare"}, {"samples", "history"}
        }) {
      if (error.has(pair[0]) && error.has(pair[1])) {
        faults.add(
            error.fault(pair[1], pair[0] + " and " + pair[1] + " are both given.", "Keep one."));
      }
    }
    if (error.values().isEmpty()) {
      faults.add(settings.fault("error", "It is empty.", "Give bounds or samples, or remove it."));
    }
    return faults;
  }

  static Optional<ErrorSource> source(Asset asset, ErrorSource.Kind kind) {
    Settings settings = asset.settings();
    if (!settings.has("error")) {
      return Optional.empty();
    }
    Settings error = settings.group("error");
    double[] forecast = settings.series("powerKw");
    boolean stated =
        Stream.of("belowKw", "aboveKw", "belowShare", "aboveShare").anyMatch(error::has);
    String sampled = error.has("samples") ? "samples" : "history";
    return Optional.of(
        new ErrorSource(
            asset.id(),
            kind,
            forecast,
            settings.number("capacityKw", Double.POSITIVE_INFINITY),
            stated ? side(error, "below", forecast) : null,
            stated ? side(error, "above", forecast) : null,
            error.has(sampled) ? error.get(sampled, Samples.class) : null,
            error.place()));
  }

  private static double[] side(Settings error, String name, double[] forecast) {
    if (error.has(name + "Kw")) {
      return error.series(name + "Kw");
    }
    double[] kw = Periods.orElse(error, name + "Share", forecast.length, 0);
    Arrays.setAll(kw, t -> kw[t] * forecast[t]);
    return kw;
  }
}
