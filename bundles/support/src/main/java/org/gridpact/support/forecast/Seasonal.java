package org.gridpact.support.forecast;

/** Forecasts by the {@link Profile}, or by the {@link WeatherFit} where that explains the days. */
public record Seasonal(double halfLifeDays) implements Predictor {
  public static final double USUAL_HALF_LIFE_DAYS = 7;

  /** Each side of the band after one day of history, as a share of the median. */
  private static final double FIRST_DAYS_SPREAD = 0.25;

  /** Between these shares of explained variance, the weather takes over from the profile. */
  private static final double DOUBTED = 0.6;

  private static final double TRUSTED = 0.85;

  @Override
  public Band predict(History history, int origin, int periods) {
    Profile profile = new Profile(history, origin);
    Band band = profile.forecast(periods, halfLifeDays);
    for (int t = 0; t < periods && !history.weather().isEmpty(); t++) {
      if (band.high()[t] != 0) {
        follow(WeatherFit.at(history, origin + t, profile.sameTimes(origin + t)), band, t);
      }
    }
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

  private static void follow(WeatherFit fit, Band band, int t) {
    double trust = Math.min(1, (fit.explained() - DOUBTED) / (TRUSTED - DOUBTED));
    if (trust > 0) {
      double usual = band.median()[t];
      double median = usual + trust * (fit.value() - usual);
      double side = (band.high()[t] - band.low()[t]) / 2 * Math.sqrt(1 - trust * fit.explained());
      band.low()[t] = median - side;
      band.median()[t] = median;
      band.high()[t] = median + side;
    }
  }

  @Override
  public long identity(History history, int origin) {
    return Double.doubleToLongBits(halfLifeDays);
  }
}
