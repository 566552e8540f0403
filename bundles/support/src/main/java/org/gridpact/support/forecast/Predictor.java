package org.gridpact.support.forecast;

/** A way to forecast from any moment of a history, as if nothing after that moment were known. */
public interface Predictor {
  /**
   * Forecasts the periods from {@code origin} on. It may read the values of the {@link
   * History#LOOKBACK_DAYS} before the origin, and the weather from then to its last period.
   */
  Band predict(History history, int origin, int periods);

  /** Equal for two predictors only if they forecast alike from this origin. */
  long identity(History history, int origin);

  /** Whether a forecast from this origin would be one of days that it has not learnt from. */
  default boolean isBlindAt(History history, int origin) {
    return true;
  }
}
