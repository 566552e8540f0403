package org.gridpact.engine.uncertainty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridpact.api.Control;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Samples;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.Role;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.engine.solving.Optimizer;

/** Finds each site's errors, and shapes its set where the hedge needs one. */
public final class Exposures {
  /** A fleet may have the same fault, or earn the same warning, at every site. */
  private static final int MOST_MESSAGES = 10;

  private Exposures() {}

  /** By site id, for a case whose forecasts have been made. */
  public static Map<String, Exposure> of(Case problem, Providers providers, Control control) {
    List<Exposure> bare = checked(problem, providers);
    Map<String, Exposure> exposures = new HashMap<>();
    bare.forEach(exposure -> exposures.put(exposure.site().id(), exposure));
    if (!hedge(problem, providers).needsSet()) {
      return exposures;
    }
    Choice choice = problem.strategy().get(Strategy.Part.UNCERTAINTY);
    UncertaintySet set = set(choice, providers);
    Set<String> warnings = new LinkedHashSet<>();
    List<Calibration.Sized> sizes = new ArrayList<>();
    try (SolverSession solver =
        new Optimizer(problem.strategy().get(Strategy.Part.SOLVER), providers, control)) {
      for (Exposure exposure : bare) {
        if (exposure.errors().isEmpty()) {
          continue;
        }
        control.throwIfCancelled();
        Control named = naming(exposure.site(), control, warnings);
        List<ErrorSource> errors = exposure.errors();
        Settings settings = choice.settings();
        if (settings.has(UncertaintySet.RELIABILITY.name())) {
          double share = (double) sizes.size() / bare.size();
          control.progress("Sizing the uncertainty sets", Map.of("share", share));
          Calibration.Sized sized =
              new Calibration(set, errors, settings, problem.horizon(), solver, named).size();
          sizes.add(sized);
          errors = sized.errors(errors);
          settings = sized.settings();
        }
        Polyhedron shaped = set.shape(errors, settings, problem.horizon(), named);
        exposures.put(
            exposure.site().id(), new Exposure(exposure.site(), exposure.errors(), shaped));
      }
    }
    warnings.stream().limit(MOST_MESSAGES).forEach(control::warn);
    if (warnings.size() > MOST_MESSAGES) {
      control.warn("There are " + (warnings.size() - MOST_MESSAGES) + " more warnings like these.");
    }
    if (!sizes.isEmpty()) {
      control.warn(Calibration.summary(sizes));
    }
    return exposures;
  }

  /**
   * Checks that the hedge and the set fit the sites, without fitting or solving anything. Powers
   * may still be waiting for their forecast.
   *
   * @throws InputException if they do not
   */
  public static void check(Case problem, Providers providers) {
    checked(problem, providers);
  }

  private static List<Exposure> checked(Case problem, Providers providers) {
    Choice hedgeChoice = problem.strategy().get(Strategy.Part.HEDGE);
    Hedge hedge = hedge(problem, providers);
    Optional<Choice> setChoice =
        problem.strategy().find(Strategy.Part.UNCERTAINTY).filter(choice -> hedge.needsSet());
    if (hedge.needsSet() && setChoice.isEmpty()) {
      throw new InputException(
          new Fault(
              hedgeChoice.settings().place(),
              "The hedge \""
                  + hedgeChoice.type()
                  + "\" needs an uncertainty set, and none is named.",
              "Add \"uncertainty\" to the strategy, with one of the types "
                  + String.join(", ", providers.types(UncertaintySet.class))
                  + "."));
    }
    List<Exposure> exposures = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (Site site : problem.sites()) {
      Exposure exposure = new Exposure(site, errors(site, problem.horizon(), providers), null);
      exposures.add(exposure);
      try {
        if (!exposure.errors().isEmpty()) {
          hedge.checkSite(exposure, hedgeChoice.settings(), problem.horizon());
          setChoice.ifPresent(choice -> checkSet(exposure.errors(), choice, providers));
        }
      } catch (InputException refused) {
        faults.addAll(refused.faults());
      }
    }
    if ((hedge.needsSet() || hedge.usesFlexibility())
        && exposures.stream().allMatch(e -> e.errors().isEmpty() && !e.site().remote())) {
      faults.add(nothingUncertain(problem, hedgeChoice, providers));
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults.stream().distinct().limit(MOST_MESSAGES).toList());
    }
    return exposures;
  }

  private static void checkSet(List<ErrorSource> errors, Choice choice, Providers providers) {
    set(choice, providers).checkErrors(errors, choice.settings());
    if (choice.settings().has(UncertaintySet.RELIABILITY.name())) {
      Trial.countDays(errors);
    }
  }

  private static Fault nothingUncertain(Case problem, Choice hedge, Providers providers) {
    String example =
        problem.sites().stream()
            .flatMap(site -> site.assets().stream())
            .filter(a -> Set.of(Role.RENEWABLE, Role.DEMAND).contains(model(a, providers).role()))
            .findFirst()
            .map(asset -> ", such as \"" + asset.id() + "\",")
            .orElse("");
    return new Fault(
        hedge.settings().place(),
        "The hedge \"" + hedge.type() + "\" has nothing to protect against: nothing is uncertain.",
        "Give a load or renewable"
            + example
            + " an \"error\" with bounds, samples or a history, or use the hedge \"none\".");
  }

  private static List<ErrorSource> errors(Site site, Horizon horizon, Providers providers) {
    List<ErrorSource> errors = new ArrayList<>();
    for (Asset asset : site.assets()) {
      if (asset.settings().values().values().stream().anyMatch(ForecastSource.class::isInstance)) {
        return List.of(awaited(asset, horizon));
      }
      model(asset, providers).uncertainty(asset, horizon).ifPresent(errors::add);
    }
    return errors;
  }

  /** Stands for a site's errors in a check, while a forecaster has yet to give their samples. */
  private static ErrorSource awaited(Asset asset, Horizon horizon) {
    return new ErrorSource(
        asset.id(),
        ErrorSource.Kind.LOAD,
        new double[horizon.periods()],
        Double.POSITIVE_INFINITY,
        null,
        null,
        new Samples(new double[Trial.FEWEST_DAYS][horizon.periods()], false, null),
        asset.settings().place());
  }

  private static Control naming(Site site, Control control, Set<String> warnings) {
    return new Control() {
      @Override
      public boolean cancelled() {
        return control.cancelled();
      }

      @Override
      public void warn(String sentence) {
        warnings.add(site.id() + ": " + sentence);
      }
    };
  }

  private static ComponentModel model(Asset asset, Providers providers) {
    return providers.get(ComponentModel.class, asset.type(), asset.settings().place());
  }

  private static Hedge hedge(Case problem, Providers providers) {
    Choice choice = problem.strategy().get(Strategy.Part.HEDGE);
    return providers.get(Hedge.class, choice.type(), choice.settings().place());
  }

  private static UncertaintySet set(Choice choice, Providers providers) {
    return providers.get(UncertaintySet.class, choice.type(), choice.settings().place());
  }
}
