package org.gridpact.engine.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpact.api.Control;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;

/** Replaces every power that is to be forecast by its forecast and errors. */
public final class Forecasts {
  private static final String USUAL_FORECASTER = "baseline";

  /** A fleet may have the same fault, or earn the same warning, at every site. */
  private static final int MOST_MESSAGES = 10;

  private final Case problem;
  private final Providers providers;
  private final Control control;
  private final List<Choice> used = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private Forecasts(Case problem, Providers providers, Control control) {
    this.problem = problem;
    this.providers = providers;
    this.control = control;
  }

  /**
   * The case with its forecasts made. Its strategy names the forecaster that made most of them, and
   * its warnings include the forecasters'.
   */
  public static Case resolve(Case problem, Providers providers, Control control) {
    return new Forecasts(problem, providers, control).resolve();
  }

  private Case resolve() {
    List<Site> sites = new ArrayList<>();
    for (Site site : problem.sites()) {
      sites.add(site.withAssets(site.assets().stream().map(a -> resolve(site, a)).toList()));
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults.stream().distinct().limit(MOST_MESSAGES).toList());
    } else if (used.isEmpty()) {
      return problem;
    }
    Strategy strategy = problem.strategy().with(Strategy.Part.FORECASTER, mostUsed());
    List<String> added = new ArrayList<>(warnings.stream().limit(MOST_MESSAGES).toList());
    if (warnings.size() > MOST_MESSAGES) {
      added.add("The forecasts have " + (warnings.size() - MOST_MESSAGES) + " more warnings.");
    }
    added.forEach(control::warn);
    return new Case(
        problem.name(),
        problem.description(),
        problem.currency(),
        problem.horizon(),
        sites,
        problem.links(),
        strategy,
        Stream.concat(problem.warnings().stream(), added.stream()).toList());
  }

  private Choice mostUsed() {
    List<String> types = used.stream().map(Choice::type).toList();
    return Collections.max(
        used, Comparator.comparingInt(choice -> Collections.frequency(types, choice.type())));
  }

  private Asset resolve(Site site, Asset asset) {
    if (!waits(asset.settings())) {
      return asset;
    }
    ComponentModel model =
        providers.get(ComponentModel.class, asset.type(), asset.settings().place());
    String name = site.id() + "/" + asset.id();
    int before = faults.size();
    Settings settings = resolve(asset.settings(), model.describe().settings(), name);
    if (faults.size() == before) {
      // Checks that need the values could not be made when the case was read.
      faults.addAll(model.check(settings, problem.horizon()));
    }
    return asset.withSettings(settings);
  }

  private static boolean waits(Object value) {
    return value instanceof ForecastSource
        || (value instanceof Settings group
            && group.values().values().stream().anyMatch(Forecasts::waits))
        || (value instanceof List<?> rows && rows.stream().anyMatch(Forecasts::waits));
  }

  private Settings resolve(Settings stated, List<Setting> described, String name) {
    Settings settings = stated;
    for (Setting setting : described) {
      Object value = stated.values().get(setting.name());
      if (value instanceof ForecastSource source) {
        try {
          Outcome outcome = forecast(source, name);
          settings = outcome.fill(settings, setting, described, w -> warnings.add(name + ": " + w));
        } catch (InputException refused) {
          faults.addAll(refused.faults());
        }
      } else if (value instanceof Settings group) {
        settings = settings.with(setting.name(), resolve(group, setting.children(), name));
      } else if (value instanceof List<?>) {
        List<Settings> rows = stated.rows(setting.name());
        settings =
            settings.with(
                setting.name(),
                rows.stream().map(row -> resolve(row, setting.children(), name)).toList());
      }
    }
    return settings;
  }

  private Outcome forecast(ForecastSource source, String name) {
    control.throwIfCancelled();
    if (source.history() == null) {
      throw new InputException(
          new Fault(
              source.place(),
              "The history is to come from the connector \"%s\", which only a running scheduler asks."
                  .formatted(source.connector()),
              "Run the case with gridpact serve, or give the history as a file."));
    }
    control.progress("Forecasting " + name, Map.of());
    Choice named =
        Optional.ofNullable(source.forecaster())
            .or(() -> problem.strategy().find(Strategy.Part.FORECASTER))
            .orElse(new Choice(USUAL_FORECASTER, Settings.of(Map.of())));
    Horizon horizon = problem.horizon();
    Forecaster forecaster = providers.get(Forecaster.class, named.type(), source.place());
    Settings settings =
        named.settings().withDefaults(forecaster.describe().settings(), horizon.periods());
    used.add(new Choice(named.type(), settings));
    Forecaster.Forecast forecast =
        forecaster.forecast(source.knownAt(horizon), settings, horizon, naming(name));
    return Outcome.checked(forecast, horizon, named.type(), name);
  }

  private Control naming(String name) {
    return new Control() {
      @Override
      public boolean cancelled() {
        return control.cancelled() || providers.stale();
      }

      @Override
      public void warn(String sentence) {
        warnings.add(name + ": " + sentence);
      }

      @Override
      public void progress(String stage, Map<String, Double> figures) {
        control.progress(stage, figures);
      }
    };
  }
}
