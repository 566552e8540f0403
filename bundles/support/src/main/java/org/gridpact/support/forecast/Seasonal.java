package org.gridpact.support.forecast;

/** Forecasts by the {@link Profile} alone. */
public record Seasonal(double halfLifeDays) implements Predictor {
  public static final double USUAL_HALF_LIFE_DAYS = 7;

  @Override
  public Band predict(History history, int origin, int periods) {
    return new Profile(history, origin).forecast(periods, halfLifeDays);
  }

  @Override
  public long identity(History history, int origin) {
    return Double.doubleToLongBits(halfLifeDays);
  }
}
