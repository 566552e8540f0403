package org.gridpact.forecast.baseline;

import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Horizon;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.support.forecast.Calibrator;
import org.gridpact.support.forecast.History;
import org.gridpact.support.forecast.Seasonal;
import org.osgi.service.component.annotations.Component;

/** Seasonal profiles with calibrated intervals. */
@Component(service = Forecaster.class, property = Provider.TYPE + "=baseline")
public final class BaselineForecaster implements Forecaster {
  private static final int FEWEST_DAYS = 3;
  private static final int MOST_DAYS = 200;

  private final Calibrator calibrator = new Calibrator();

  @Override
  public Description describe() {
    return Description.of(
        "Seasonal profiles, with weather forecasts if they help. Needs 3 days of history.",
        Setting.number("halfLifeDays", Unit.NONE, "The age at which a day counts half.")
            .atLeast(0.5)
            .atMost(365)
            .orElse(Seasonal.USUAL_HALF_LIFE_DAYS));
  }

  @Override
  public Forecast forecast(
      ForecastSource source, Settings settings, Horizon horizon, Control control) {
    History history = History.of(source, horizon, "baseline", FEWEST_DAYS, MOST_DAYS, control);
    Seasonal profile = new Seasonal(settings.number("halfLifeDays"));
    return calibrator.forecast(profile, history, horizon.periods(), control);
  }
}
