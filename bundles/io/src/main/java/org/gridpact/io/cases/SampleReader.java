package org.gridpact.io.cases;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Samples;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.io.data.ErrorHistory;
import org.gridpact.io.json.Node;
import org.gridpact.io.text.Faults;
import org.jspecify.annotations.Nullable;

/** Reads samples of forecast errors: from a file of them, from a history, or from the case. */
final class SampleReader {
  private final Scope scope;
  private final SettingsReader settings;
  private final SourceReader sources;
  private final IdentityHashMap<Node, Samples> writtenSamples = new IdentityHashMap<>();
  private final Map<Map<String, Object>, Samples> histories = new HashMap<>();

  SampleReader(Scope scope, SettingsReader settings, SourceReader sources) {
    this.scope = scope;
    this.settings = settings;
    this.sources = sources;
  }

  @Nullable Samples errorHistory(Node node, Place place) {
    Node.Members object = scope.members(node, place);
    if (object == null || object.has("rows")) {
      return object == null ? null : samples(object, place);
    }
    return sources.fromFile(
        object,
        Keys.ERROR_HISTORY,
        place,
        (file, options) -> {
          Horizon horizon = scope.horizon;
          return horizon == null
              ? null
              : histories.computeIfAbsent(
                  options.values(),
                  key ->
                      ErrorHistory.samples(
                          sources.track(file, options.text("forecast"), options, Unit.KW),
                          sources.track(file, options.text("actual"), options, Unit.KW),
                          options,
                          horizon,
                          scope.warnings::add));
        });
  }

  @Nullable Samples samples(Node node, Place place) {
    Node.Members object =
        node instanceof Node.Items
            ? new Node.Members(node.line(), Map.of("rows", node))
            : scope.members(node, place);
    if (object == null) {
      return null;
    }
    if (scope.moved) {
      scope.warnings.add(
          "The columns of error samples move with the horizon's start. For samples that follow the clock, use \"history\".");
    }
    if (!object.has("rows")) {
      return sources.fromFile(
          object,
          Keys.FILE_SAMPLES,
          place,
          (file, options) -> {
            double[][] rows = file.samples(options);
            Place at = new Place(file.name(), 0, "");
            return new Samples(
                file.keep(
                    double[][].class,
                    List.of(rows, scope.statedPeriods, scope.periods()),
                    () -> fit(rows, at)),
                options.flag("relative"),
                null);
          });
    } else if (writtenSamples.containsKey(node)) {
      return writtenSamples.get(node);
    }
    Settings options = settings.read(object, Keys.INLINE_SAMPLES, place, "rows", "forecastsKw");
    try {
      double[][] rows = matrix(object, "rows", place);
      double[][] forecasts =
          object.has("forecastsKw") ? matrix(object, "forecastsKw", place) : null;
      if (forecasts != null && forecasts.length != rows.length) {
        throw Faults.of(
            place,
            "There are " + forecasts.length + " rows of forecasts for " + rows.length + " samples.",
            "Give one for each.");
      }
      Samples samples = new Samples(rows, options.flag("relative"), forecasts);
      writtenSamples.put(node, samples);
      return samples;
    } catch (InputException e) {
      e.faults().forEach(scope.faults::add);
      return null;
    }
  }

  private double[][] matrix(Node.Members object, String key, Place parent) {
    Node node = Objects.requireNonNull(object.get(key));
    Place place = Scope.below(parent, key, node);
    List<Node> rows = node.items();
    if (rows == null || rows.isEmpty() || !rows.stream().allMatch(Node.Numbers.class::isInstance)) {
      throw Faults.of(
          place, "These are no rows of numbers.", "Write [[...], [...]], with one row per sample.");
    }
    return fit(
        rows.stream().map(row -> ((Node.Numbers) row).values()).toArray(double[][]::new), place);
  }

  /** Checks that rows have one number per period, and cuts them to a shortened horizon. */
  private double[][] fit(double[][] rows, Place place) {
    for (int r = 0; r < rows.length && scope.horizon != null; r++) {
      if (rows[r].length != scope.statedPeriods) {
        throw Faults.of(
            place,
            "Sample "
                + (r + 1)
                + " has "
                + rows[r].length
                + " values, but the horizon has "
                + scope.statedPeriods
                + " periods.",
            "Give one per period, or use \"history\", which follows the horizon.");
      }
      for (double value : rows[r]) {
        if (!(Math.abs(value) <= Ranges.LARGEST)) {
          throw Faults.of(
              place,
              "Sample "
                  + (r + 1)
                  + " has "
                  + (Double.isNaN(value) ? "a gap." : "the value " + value + "."),
              "Write a number within 1e15 of zero.");
        }
      }
    }
    return scope.periods() == scope.statedPeriods
        ? rows
        : Arrays.stream(rows)
            .map(row -> Arrays.copyOf(row, scope.periods()))
            .toArray(double[][]::new);
  }
}
