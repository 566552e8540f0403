package org.gridpact.it.forecasting;

import java.util.Arrays;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Horizon;
import org.gridpact.api.Samples;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.model.ForecastSource;
import org.osgi.service.component.annotations.Component;

/**
 * A vendor's forecaster that gives the highest value that it was shown, and may cross quantiles.
 */
@Component(property = "type=peeker")
public final class Peeker implements Forecaster {
  @Override
  public Description describe() {
    return Description.of("Peeks.", Setting.number("below", Unit.KW, "Its lower side.").orElse(1));
  }

  @Override
  public Forecast forecast(
      ForecastSource source, Settings settings, Horizon horizon, Control control) {
    double highest = Arrays.stream(source.history().values()).max().orElseThrow();
    double[][] band = new double[3][horizon.periods()];
    Arrays.fill(band[0], highest - settings.number("below"));
    Arrays.fill(band[1], highest);
    Arrays.fill(band[2], highest + 5);
    return new Forecast(band[0], band[1], band[2], new Samples(new double[0][], false, null));
  }
}
