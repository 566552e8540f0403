package org.gridpact.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gridpact.api.Control;
import org.gridpact.api.Provider;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.engine.forecast.Forecasts;
import org.gridpact.engine.solving.Optimizer;
import org.gridpact.engine.uncertainty.Exposures;
import org.jspecify.annotations.Nullable;

/** What one run has bound at its start, and what it gathers on its way. Thread-safe. */
public final class Run {
  private final Case problem;
  private final Providers providers;
  private final @Nullable Plan previous;
  private final RunControl control;
  private final Map<String, Exposure> exposures;
  private final List<Optimizer> optimizers = Collections.synchronizedList(new ArrayList<>());

  /** Makes the case's forecasts and shapes its uncertainty sets. */
  public Run(Case stated, Providers providers, Control caller, @Nullable Plan previous) {
    this.providers = providers;
    this.previous = previous;
    this.control = new RunControl(caller, providers, stated.warnings());
    this.problem = Forecasts.resolve(stated, providers, control);
    this.exposures = Exposures.of(problem, providers, control);
  }

  public Case problem() {
    return problem;
  }

  public Providers providers() {
    return providers;
  }

  /** Gathers the plan's warnings, and cancels when a provider in use leaves. */
  public Control control() {
    return control;
  }

  /** The plan to stay close to, among plans of equal cost. */
  public Optional<Plan> previous() {
    return Optional.ofNullable(previous);
  }

  public Exposure exposure(String site) {
    return Objects.requireNonNull(exposures.get(site), site);
  }

  public <P extends Provider> P provider(Class<P> point, Choice choice) {
    return providers.get(point, choice.type(), choice.settings().place());
  }

  public ComponentModel model(Asset asset) {
    return providers.get(ComponentModel.class, asset.type(), asset.settings().place());
  }

  /** A new session of the strategy's solver, which the plan will name. The caller closes it. */
  public Optimizer optimizer() {
    Optimizer optimizer = sideOptimizer();
    optimizers.add(optimizer);
    return optimizer;
  }

  /** The same, for work beside the schedule itself, which the plan does not name. */
  public Optimizer sideOptimizer() {
    return new Optimizer(problem.strategy().get(Strategy.Part.SOLVER), providers, control);
  }

  List<String> solversUsed() {
    return List.copyOf(optimizers).stream().flatMap(o -> o.used().stream()).distinct().toList();
  }

  List<String> warnings() {
    return control.warnings();
  }
}
