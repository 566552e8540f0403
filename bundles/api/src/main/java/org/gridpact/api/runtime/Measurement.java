package org.gridpact.api.runtime;

import java.time.Instant;

/**
 * A measured quantity of an asset.
 *
 * @param name {@link #POWER}, another series of the asset's plan such as {@code on}, or a setting
 *     that holds its state, such as {@code initialSoc} or {@code peakSoFarKw}
 * @param time when it was measured, not when it was passed on
 */
public record Measurement(String site, String asset, String name, double value, Instant time) {
  /** Power in kW, positive into the site as in a plan, so that a load's is negative. */
  public static final String POWER = "powerKw";
}
