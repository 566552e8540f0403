package org.gridpact.api.runtime;

import java.time.Instant;
import java.util.List;
import org.gridpact.api.model.TimeSeries;
import org.jspecify.annotations.Nullable;

/**
 * What dispatch did last.
 *
 * @param enabled whether it may control equipment
 * @param measurements the latest of each quantity
 */
public record Dispatch(
    Instant time,
    boolean enabled,
    List<SiteState> sites,
    List<ConnectorState> connectors,
    List<Measurement> measurements) {
  /** Who is in control of a site. */
  public enum Mode {
    /** The host is; set-points are advice. */
    ADVISING,
    CONTROLLING,
    /** The host is, because there is no plan for now, or no fresh measurement. */
    HANDED_BACK
  }

  /** One site's mode, the reason for it as a sentence, and its set-points, if there are any. */
  public record SiteState(String site, Mode mode, String reason, List<Orders.SetPoint> setPoints) {}

  /**
   * One connector's health.
   *
   * @param message the latest failure, or what the equipment did other than it was told
   * @param lastContact when it last measured; null if it never has
   */
  public record ConnectorState(
      String name, boolean healthy, String message, @Nullable Instant lastContact) {}

  /** One asset's power, positive into the site. */
  public record Track(String site, String asset, TimeSeries plannedKw, TimeSeries measuredKw) {}
}
