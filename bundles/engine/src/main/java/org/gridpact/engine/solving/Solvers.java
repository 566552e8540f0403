package org.gridpact.engine.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.gridpact.api.Control;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Choice;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Program.Feature;
import org.gridpact.api.program.Solver;
import org.gridpact.api.program.SolverSession;

/** The solvers that an optimizer may use, ranked for a program, and which of them it did use. */
final class Solvers {
  /** A solver with its {@code type}. */
  record Named(String type, Solver solver) {}

  private record Estimate(Named named, double seconds) {}

  private static final long QUIET_NANOS = 1_000_000_000;

  private final List<Named> chosen;
  private final Supplier<List<Named>> helpers;
  private final Settings settings;
  private final Control control;
  private final Set<String> used = new LinkedHashSet<>();
  private long quietUntilNanos;

  /**
   * Holds the solvers to choose from.
   *
   * @param helpers asked only for integers, and only if none of the chosen takes any
   */
  Solvers(List<Named> chosen, Supplier<List<Named>> helpers, Settings settings, Control control) {
    this.chosen = chosen;
    this.helpers = helpers;
    this.settings = settings;
    this.control = control;
  }

  static Solvers of(Choice choice, Providers providers, Control control) {
    Settings settings = choice.settings();
    if (choice.type().equals(AutoSolver.NAME)) {
      return new Solvers(installed(providers), List::of, settings, control);
    }
    Solver solver = providers.get(Solver.class, choice.type(), settings.place());
    List<Named> chosen = List.of(new Named(choice.type(), solver));
    return new Solvers(chosen, () -> installed(providers), settings, control);
  }

  private static List<Named> installed(Providers providers) {
    List<Named> installed = new ArrayList<>();
    for (String type : providers.types(Solver.class)) {
      if (!type.equals(AutoSolver.NAME)) {
        providers.find(Solver.class, type).ifPresent(s -> installed.add(new Named(type, s)));
      }
    }
    return installed;
  }

  /** The solvers that take the program as it is, the fastest first. */
  List<Named> ranked(Program program) {
    Set<Feature> features = program.features();
    List<Named> pool = chosen;
    if (features.contains(Feature.INTEGERS) && taking(chosen, Set.of(Feature.INTEGERS)).isEmpty()) {
      pool = helpers.get();
    }
    List<Named> able = taking(pool, features);
    if (able.size() < 2) {
      return able;
    }
    return able.stream()
        .map(named -> new Estimate(named, named.solver().estimateSeconds(program)))
        .filter(estimate -> estimate.seconds() < Double.POSITIVE_INFINITY)
        .sorted(Comparator.comparingDouble(Estimate::seconds))
        .map(Estimate::named)
        .toList();
  }

  /** The fastest solver's estimate; infinite if none takes the program. */
  double seconds(Program program) {
    List<Named> able = ranked(program);
    return able.isEmpty()
        ? Double.POSITIVE_INFINITY
        : able.get(0).solver().estimateSeconds(program);
  }

  private static List<Named> taking(List<Named> pool, Set<Feature> features) {
    return pool.stream().filter(named -> named.solver().takes(features)).toList();
  }

  SolverSession open(Named named) {
    Solver solver = named.solver();
    return solver.open(settings.withDefaults(solver.describe().settings(), 1), control);
  }

  Settings settings() {
    return settings;
  }

  void record(Named named) {
    synchronized (used) {
      used.add(named.type());
    }
  }

  List<String> used() {
    synchronized (used) {
      return List.copyOf(used);
    }
  }

  /** Marks the start of a solve. */
  void begin() {
    quietUntilNanos = System.nanoTime() + QUIET_NANOS;
  }

  /** Tells the caller of a long solve that it goes on, and its gap once there is one. */
  void progress(double gap) {
    if (System.nanoTime() - quietUntilNanos > 0) {
      begin();
      control.progress("solving", Double.isFinite(gap) ? Map.of("gap", gap) : Map.of());
    }
  }

  void warn(String sentence) {
    control.warn(sentence);
  }
}
