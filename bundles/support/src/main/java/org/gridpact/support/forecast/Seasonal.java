package org.gridpact.support.forecast;

/** Forecasts by the {@link Profile} alone. */
public record Seasonal(double halfLifeDays) implements Predictor {
  public static final double USUAL_HALF_LIFE_DAYS = 7;

  /** Each side of the band after one day of history, as a share of the median. */
  private static final double FIRST_DAYS_SPREAD = 0.25;

  @Override
  public Band predict(History history, int origin, int periods) {
    Band band = new Profile(history, origin).forecast(periods, halfLifeDays);
    // A few days show too little spread, and one shows none. Calibration would take that for the
    // rule, and stretch the bands of later days far too much.
    int days = Math.max(1, history.daysWithData(origin - history.lookback(), origin));
    for (int t = 0; t < periods; t++) {
      double unseen = FIRST_DAYS_SPREAD * Math.abs(band.median()[t]) / (days * days);
      band.low()[t] -= unseen;
      band.high()[t] += unseen;
    }
    return band;
  }

  @Override
  public long identity(History history, int origin) {
    return Double.doubleToLongBits(halfLifeDays);
  }
}
