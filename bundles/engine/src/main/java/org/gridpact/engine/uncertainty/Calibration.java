package org.gridpact.engine.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Settings;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.support.uncertainty.Region;

/**
 * Finds the smallest size at which a set holds the net shortfall, on days that it was not fitted
 * on, in the share of periods that was asked for.
 */
final class Calibration {
  private static final int HALVINGS = 14;
  private static final double MOST_SCALE = 16;
  private static final double ROUNDING_KW = 1e-9;

  /**
   * A size of a set.
   *
   * @param setting the setting that was sized; empty if there is none
   * @param scale the factor on the errors' bounds and samples
   */
  record Sized(Settings settings, String setting, double value, double scale) {
    List<ErrorSource> errors(List<ErrorSource> stated) {
      return stated.stream().map(source -> Trial.scaled(source, scale)).toList();
    }
  }

  private final UncertaintySet set;
  private final Settings settings;
  private final Horizon horizon;
  private final SolverSession solver;
  private final Control control;
  private final Optional<UncertaintySet.Size> size;
  private final List<Trial> trials;
  private final double wanted;

  Calibration(
      UncertaintySet set,
      List<ErrorSource> errors,
      Settings settings,
      Horizon horizon,
      SolverSession solver,
      Control control) {
    this.set = set;
    this.settings = settings;
    this.horizon = horizon;
    this.solver = solver;
    this.control = control;
    size = set.size(errors, settings, horizon);
    trials = Trial.of(errors);
    wanted = settings.number(UncertaintySet.RELIABILITY.name());
  }

  /** Grows the set's own setting first, and scales the errors where that is not enough. */
  Sized size() {
    double largest = size.map(UncertaintySet.Size::largest).orElse(0.0);
    int[] held = held(sized(largest, 1));
    if (share(held) >= wanted) {
      return size.isPresent()
          ? bisect(value -> sized(value, 1), size.get().smallest(), largest, held)
          : bisect(scale -> sized(largest, scale), 0, 1, held);
    }
    double scale = 1;
    while (share(held) < wanted && scale < MOST_SCALE) {
      scale *= 2;
      held = held(sized(largest, scale));
    }
    if (share(held) < wanted) {
      throw new InputException(
          settings.fault(
              UncertaintySet.RELIABILITY.name(),
              String.format(
                  Locale.ROOT,
                  "A reliability of %s is out of reach for the errors of %s: at any size, the set"
                      + " holds only %.1f%% of past periods.",
                  wanted,
                  trials.get(0).fitted().stream()
                      .map(source -> "\"" + source.asset() + "\"")
                      .collect(Collectors.joining(", ")),
                  100 * share(held)),
              "Ask for less, give more days, or widen bounds that are zero where errors occur."));
    }
    return bisect(factor -> sized(largest, factor), scale / 2, scale, held);
  }

  private Sized sized(double value, double scale) {
    if (size.isEmpty()) {
      return new Sized(settings, "", value, scale);
    }
    String name = size.get().setting();
    Settings changed =
        settings.with(name, value).withDefaults(set.describe().settings(), horizon.periods());
    return new Sized(changed, name, value, scale);
  }

  private Sized bisect(DoubleFunction<Sized> sizes, double least, double most, int[] heldAtMost) {
    double low = least;
    double high = most;
    int[] heldLow = held(sizes.apply(low));
    int[] heldHigh = heldAtMost;
    if (share(heldLow) >= wanted) {
      return sizes.apply(low);
    }
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (low + high) / 2;
      Sized sized = sizes.apply(middle);
      int[] held = heldLow.clone();
      for (int k = 0; k < held.length; k++) {
        // A trial that does as well at both ends does the same in between.
        held[k] = heldLow[k] == heldHigh[k] ? held[k] : held(sized, trials.get(k));
      }
      if (share(held) >= wanted) {
        high = middle;
        heldHigh = held;
      } else {
        low = middle;
        heldLow = held;
      }
    }
    return sizes.apply(high);
  }

  private int[] held(Sized sized) {
    return trials.stream().mapToInt(trial -> held(sized, trial)).toArray();
  }

  /** In how many of a trial's periods the shortfall stays inside the set. */
  private int held(Sized sized, Trial trial) {
    control.throwIfCancelled();
    List<ErrorSource> errors = sized.errors(trial.fitted());
    Polyhedron shaped = set.shape(errors, sized.settings(), horizon, Control.NONE);
    Region net = Region.ofNetErrors(errors, shaped, () -> solver);
    int held = 0;
    for (double[] day : trial.netErrorsKw()) {
      for (int t = 0; t < day.length; t++) {
        held += day[t] >= -ROUNDING_KW || day[t] >= net.low(t) - ROUNDING_KW ? 1 : 0;
      }
    }
    return held;
  }

  private double share(int[] held) {
    double part = 0;
    double whole = 0;
    for (int k = 0; k < held.length; k++) {
      Trial trial = trials.get(k);
      part += trial.weight() * held[k];
      whole += trial.weight() * trial.netErrorsKw().length * horizon.periods();
    }
    return part / whole;
  }

  /** Tells the user what stands in for the size that they left out. */
  static String summary(List<Sized> sites) {
    List<String> parts = new ArrayList<>();
    List<Sized> set = sites.stream().filter(site -> !site.setting().isEmpty()).toList();
    if (!set.isEmpty()) {
      parts.add(set.get(0).setting() + " is " + range(set, Sized::value));
    }
    if (set.isEmpty() || sites.stream().anyMatch(site -> site.scale() != 1)) {
      parts.add("the errors' bounds and samples are scaled by " + range(sites, Sized::scale));
    }
    return "For a reliability of %s on past days, %s."
        .formatted(
            sites.get(0).settings().number(UncertaintySet.RELIABILITY.name()),
            String.join(" and ", parts));
  }

  private static String range(List<Sized> sites, ToDoubleFunction<Sized> figure) {
    double[] sorted = sites.stream().mapToDouble(figure).sorted().toArray();
    return DoubleStream.of(sorted[0], sorted[sorted.length - 1])
        .mapToObj(value -> String.format(Locale.ROOT, "%.3f", value))
        .distinct()
        .collect(Collectors.joining(" to "));
  }
}
