package org.gridpact.api.forecast;

import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.Provider;
import org.gridpact.api.Samples;
import org.gridpact.api.Settings;
import org.gridpact.api.model.ForecastSource;
import org.osgi.annotation.versioning.ConsumerType;

/** Extension point: forecasts a power from its history. */
@ConsumerType
public interface Forecaster extends Provider {
  /**
   * One value per period of each array, with {@code lowKw ≤ medianKw ≤ highKw}.
   *
   * @param errors recent errors of forecasts that were made without seeing their days
   */
  record Forecast(double[] lowKw, double[] medianKw, double[] highKw, Samples errors) {}

  /** Forecasts the horizon from the history before its start, with an 80% interval. */
  Forecast forecast(ForecastSource source, Settings settings, Horizon horizon, Control control);
}
