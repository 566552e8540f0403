package org.gridpact.api.uncertainty;

import org.gridpact.api.Place;
import org.gridpact.api.Samples;
import org.jspecify.annotations.Nullable;

/**
 * An asset whose power may differ from its forecast. An error is actual minus forecast, both as
 * non-negative amounts. Bounds and samples are as the user gave them, not yet cut to what is
 * physically possible. Arrays are shared and must not be changed.
 *
 * @param capacityKw the most that the actual power can be; may be infinite
 * @param belowKw the stated bound on how far the actual may lie below the forecast
 * @param aboveKw the same, above; null exactly if {@code belowKw} is
 */
public record ErrorSource(
    String asset,
    Kind kind,
    double[] forecastKw,
    double capacityKw,
    double @Nullable [] belowKw,
    double @Nullable [] aboveKw,
    @Nullable Samples samples,
    Place place) {
  /** Which side of the balance an error is on. */
  public enum Kind {
    RENEWABLE,
    LOAD;

    /** Its sign in the site's net error. */
    public int sign() {
      return this == RENEWABLE ? 1 : -1;
    }
  }
}
