package org.gridpact.forecast.lightgbm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Horizon;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.support.forecast.Calibrator;
import org.gridpact.support.forecast.History;
import org.gridpact.support.forecast.Numbers;
import org.gridpact.support.forecast.Predictor;
import org.gridpact.support.forecast.Seasonal;
import org.gridpact.support.runtime.Names;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Gradient-boosted quantiles with calibrated intervals. */
@Component(service = Forecaster.class, property = Provider.TYPE + "=lightgbm")
public final class LightGbmForecaster implements Forecaster {
  private static final int FEWEST_DAYS = 21;

  private final Supplier<Optional<Path>> modelFolder;
  private final Models models = new Models();
  private final Calibrator calibrator = new Calibrator();

  @Activate
  public LightGbmForecaster(@Reference ConfigurationAdmin configurations) {
    this(() -> schedulersFolder(configurations).map(folder -> folder.resolve("models")));
  }

  /** With a folder, models are stored there and no forecast waits for a training. */
  LightGbmForecaster(Supplier<Optional<Path>> modelFolder) {
    this.modelFolder = modelFolder;
  }

  /** Listing a configuration, unlike getting it, does not bind it to this bundle. */
  private static Optional<Path> schedulersFolder(ConfigurationAdmin configurations) {
    try {
      Configuration[] found =
          configurations.listConfigurations("(service.pid=" + Names.RUNTIME_PID + ")");
      return Optional.ofNullable(found)
          .map(all -> all[0].getProperties())
          .map(properties -> properties.get("dataFolder"))
          .map(folder -> Path.of(folder.toString().strip()));
    } catch (IOException | InvalidSyntaxException e) {
      throw new IllegalStateException("The scheduler's configuration cannot be read.", e);
    }
  }

  @Deactivate
  void deactivate() {
    models.close();
  }

  @Override
  public Description describe() {
    return Description.of(
        "Gradient boosting (LightGBM) on profiles and weather forecasts. Needs 21 days of history.",
        Setting.integer("retrainDays", "The age in days at which a model is trained again.")
            .atLeast(1)
            .atMost(3660)
            .orElse(28),
        Setting.integer("historyDays", "How many of the last days it learns from.")
            .atLeast(FEWEST_DAYS + 1)
            .atMost(1100)
            .orElse(400),
        Setting.integer("weatherTypes", "How many weather types to try; 1 for none.")
            .atLeast(1)
            .atMost(8)
            .orElse(4));
  }

  @Override
  public Forecast forecast(
      ForecastSource source, Settings settings, Horizon horizon, Control control) {
    int days = settings.integer("historyDays");
    History history =
        withUsableWeather(
            History.of(source, horizon, "lightgbm", FEWEST_DAYS, days, control), control);
    Request request = Request.of(source, history, settings, horizon);
    Optional<Path> folder = modelFolder.get();
    Optional<Model> model =
        folder.isEmpty()
            ? Optional.of(models.trainedInPlace(request, control))
            : models.atHand(request, new ModelFiles(folder.get()), control);
    if (model.isEmpty()) {
      control.warn("Its first model is being trained. Until then the baseline's method is used.");
    }
    Predictor predictor =
        model.isPresent() ? model.get() : new Seasonal(Seasonal.USUAL_HALF_LIFE_DAYS);
    return calibrator.forecast(predictor, history, horizon.periods(), control);
  }

  /**
   * Leaves out a column that lacks much of the horizon or of the recent past. A model is then
   * trained without it, since one that leans on it would be wrong and its interval too narrow.
   */
  private static History withUsableWeather(History history, Control control) {
    SortedMap<String, double[]> usable = new TreeMap<>();
    int end = history.end();
    for (Map.Entry<String, double[]> entry : history.weather().entrySet()) {
      double[] column = entry.getValue().clone();
      double[] ahead = Arrays.copyOfRange(column, end, column.length);
      double[] past = Arrays.copyOfRange(column, Math.max(0, end - history.lookback()), end);
      if (knownShare(ahead) < 0.75 || knownShare(past) < 0.5) {
        String lacking = knownShare(ahead) < 0.75 ? "the horizon" : "the last weeks";
        control.warn(
            "The column " + entry.getKey() + " lacks much of " + lacking + ", and is not used.");
      } else {
        Numbers.bridge(ahead);
        System.arraycopy(ahead, 0, column, end, ahead.length);
        usable.put(entry.getKey(), column);
      }
    }
    return new History(history.values(), usable, history.clock(), history.floor());
  }

  private static double knownShare(double[] values) {
    return (double) Arrays.stream(values).filter(Double::isFinite).count() / values.length;
  }
}
