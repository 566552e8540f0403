package org.gridpact.forecast.lightgbm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gridpact.api.Control;
import org.gridpact.forecast.lightgbm.Ensemble.Blend;
import org.gridpact.forecast.lightgbm.Ensemble.Corrections;
import org.gridpact.forecast.lightgbm.Ensemble.Quantiles;
import org.gridpact.forecast.lightgbm.Examples.Example;
import org.gridpact.forecast.lightgbm.LightGbm.Recipe;
import org.gridpact.support.forecast.Clock;
import org.gridpact.support.forecast.History;
import org.gridpact.support.forecast.Numbers;

/** Searches for a good recipe on the last days, held back, and then trains it on all days. */
final class Trainer {
  private static final int MOST_HELD_DAYS = 63;
  private static final int[] LEAVES = {6, 20};
  private static final int[] TREES = {25, 50, 100};
  private static final int EDGE_LEAVES = 6;
  private static final int EDGE_TREES = 40;
  private static final int BLEND_STEPS = 5;

  /** A choice must beat a simpler one by this share of the error, or it may be chance. */
  private static final double CLEARLY = 0.01;

  private static final int FEWEST_ROWS_A_TYPE = 400;
  private static final Trees NO_TREES = new Trees(List.of());

  private final History history;
  private final Control control;
  private final List<Example> all;
  private final List<Example> early;
  private final List<Example> held;
  private final int heldFrom;
  private final double weatherShare;

  private record Tuned(Recipe recipe, Trees trees, double error) {}

  Trainer(History history, Control control) {
    this.history = history;
    this.control = control;
    all = Examples.of(history, control);
    int mostHeld = history.end() - history.clock().periodsIn(24.0 * MOST_HELD_DAYS);
    heldFrom = all.isEmpty() ? 0 : Math.max(0, Math.min(lastThirdOr(mostHeld), history.end() - 1));
    early = all.stream().filter(example -> example.row().period() < heldFrom).toList();
    held = all.subList(early.size(), all.size());
    weatherShare =
        DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
            .boxed()
            .min(Comparator.comparingDouble(share -> error(early, row -> row.anchor(share))))
            .orElseThrow();
  }

  /** At most a third of the rows is held back, and at least a tenth even after a long gap. */
  private int lastThirdOr(int period) {
    int third = all.get(all.size() * 2 / 3).row().period();
    return Math.min(Math.max(third, period), all.get(all.size() * 9 / 10).row().period());
  }

  Model train(long key, long witness, int typeCount) {
    Tuned level = tune(this::fitLevel, (trees, row) -> trees.predict(row.level()));
    Tuned shape = tune(this::fitShape, this::corrected);
    WeatherTypes types = provenTypes(typeCount, shape);
    Corrections first = corrections(early, shape.trees(), types, shape.recipe());
    Corrections second = corrections(all, fitShape(all, shape.recipe()), types, shape.recipe());
    Blend blend = blend(first, level.trees());
    Clock clock = history.clock();
    return new Model(
        key,
        clock.epochSecond(heldFrom),
        clock.epochSecond(history.end()),
        witness,
        history.daysWithData(0, history.end()),
        new Ensemble(blend, level.trees(), first),
        new Ensemble(blend, fitLevel(all, level.recipe()), second));
  }

  private Tuned tune(
      BiFunction<List<Example>, Recipe, Trees> fit,
      ToDoubleBiFunction<Trees, Features.Row> forecast) {
    List<Tuned> tried = new ArrayList<>();
    for (int leaves : LEAVES) {
      Trees grown = fit.apply(early, new Recipe(0.5, leaves, TREES[TREES.length - 1]));
      for (int count : TREES) {
        Trees trees = grown.first(count);
        double error = error(held, row -> forecast.applyAsDouble(trees, row));
        tried.add(new Tuned(new Recipe(0.5, leaves, count), trees, error));
      }
    }
    return Collections.min(tried, Comparator.comparingDouble(Tuned::error));
  }

  /** The mean of all blends that are about as good as the best, which is steadier than the best. */
  private Blend blend(Corrections shape, Trees level) {
    double[] corrections =
        column(held, row -> row.scale() * shape.of(row).median().predict(row.shape()));
    double[] levels = column(held, row -> level.predict(row.level()));
    Map<Blend, Double> errors = new LinkedHashMap<>();
    for (int a = 0; a <= BLEND_STEPS; a++) {
      for (int b = 0; a + b <= BLEND_STEPS; b++) {
        Blend blend = new Blend(weatherShare, (double) a / BLEND_STEPS, (double) b / BLEND_STEPS);
        double error = 0;
        for (int i = 0; i < levels.length; i++) {
          double anchor = held.get(i).row().anchor(weatherShare);
          error += Math.abs(held.get(i).actual() - blend.of(anchor, corrections[i], levels[i]));
        }
        errors.put(blend, error);
      }
    }
    double good = Collections.min(errors.values()) * (1 + CLEARLY);
    errors.values().removeIf(error -> error > good);
    return new Blend(
        weatherShare,
        errors.keySet().stream().mapToDouble(Blend::corrected).average().orElse(0),
        errors.keySet().stream().mapToDouble(Blend::level).average().orElse(0));
  }

  /** The weather types, if trees for each forecast the held-back days clearly better. */
  private WeatherTypes provenTypes(int count, Tuned general) {
    if (count < 2 || early.size() < count * FEWEST_ROWS_A_TYPE) {
      return Ensemble.NO_TYPES;
    }
    Map<Long, double[][]> days = new TreeMap<>();
    early.forEach(e -> days.putIfAbsent(history.clock().day(e.row().period()), e.row().weather()));
    WeatherTypes types =
        WeatherTypes.of(List.copyOf(days.values()), count).orElse(Ensemble.NO_TYPES);
    Map<Integer, List<Example>> learning = byType(early, types);
    double error = 0;
    for (Map.Entry<Integer, List<Example>> type : byType(held, types).entrySet()) {
      List<Example> own = learning.getOrDefault(type.getKey(), List.of());
      Trees trees =
          type.getKey() < 0 || own.size() < FEWEST_ROWS_A_TYPE
              ? general.trees()
              : fitShape(own, general.recipe());
      error += error(type.getValue(), row -> corrected(trees, row));
    }
    return error < general.error() * (1 - CLEARLY) ? types : Ensemble.NO_TYPES;
  }

  private Corrections corrections(
      List<Example> rows, Trees median, WeatherTypes types, Recipe recipe) {
    Quantiles general = withEdges(rows, median);
    Map<Integer, List<Example>> sorted = byType(rows, types);
    List<Quantiles> byType = new ArrayList<>();
    for (int type = 0; type < types.centres().length; type++) {
      List<Example> own = sorted.getOrDefault(type, List.of());
      byType.add(own.size() < FEWEST_ROWS_A_TYPE ? general : withEdges(own, fitShape(own, recipe)));
    }
    return new Corrections(general, types, byType);
  }

  private static Map<Integer, List<Example>> byType(List<Example> rows, WeatherTypes types) {
    IdentityHashMap<double[][], Integer> known = new IdentityHashMap<>();
    return rows.stream()
        .collect(
            Collectors.groupingBy(e -> known.computeIfAbsent(e.row().weather(), types::typeOf)));
  }

  private Quantiles withEdges(List<Example> rows, Trees median) {
    return new Quantiles(
        fitShape(rows, new Recipe(0.1, EDGE_LEAVES, EDGE_TREES)),
        median,
        fitShape(rows, new Recipe(0.9, EDGE_LEAVES, EDGE_TREES)));
  }

  private double corrected(Trees trees, Features.Row row) {
    return row.anchor(weatherShare) + row.scale() * trees.predict(row.shape());
  }

  /** Weighing a row by its scale makes the loss that of the error in kW. */
  private Trees fitShape(List<Example> rows, Recipe recipe) {
    double usual = Numbers.mean(column(rows, Features.Row::scale), 0, rows.size());
    return fit(
        rows,
        recipe,
        Features.Row::shape,
        e -> (e.actual() - e.row().anchor(weatherShare)) / e.row().scale(),
        e -> e.row().scale() / usual);
  }

  private Trees fitLevel(List<Example> rows, Recipe recipe) {
    return fit(rows, recipe, Features.Row::level, Example::actual, example -> 1);
  }

  private Trees fit(
      List<Example> rows,
      Recipe recipe,
      Function<Features.Row, float[]> features,
      ToDoubleFunction<Example> label,
      ToDoubleFunction<Example> weight) {
    if (rows.isEmpty()) {
      return NO_TREES;
    }
    float[] labels = new float[rows.size()];
    float[] weights = new float[rows.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = (float) label.applyAsDouble(rows.get(i));
      weights[i] = (float) weight.applyAsDouble(rows.get(i));
    }
    float[][] matrix = rows.stream().map(Example::row).map(features).toArray(float[][]::new);
    return LightGbm.get().train(matrix, labels, weights, recipe, control);
  }

  private static double[] column(List<Example> rows, ToDoubleFunction<Features.Row> value) {
    return rows.stream().map(Example::row).mapToDouble(value).toArray();
  }

  private static double error(List<Example> rows, ToDoubleFunction<Features.Row> forecast) {
    return rows.stream()
        .mapToDouble(e -> Math.abs(e.actual() - forecast.applyAsDouble(e.row())))
        .sum();
  }
}
