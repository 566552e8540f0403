package org.gridpact.api.runtime;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridpact.api.model.TimeSeries;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Extension point: a line to equipment or to a host EMS. Register one service per line. Every
 * dispatch cycle calls {@link #measure}, then {@link #control} or {@link #advise} for each site,
 * from one thread; {@link #history} may be called at the same time. Calls may block for some
 * seconds. Messages are shown and logged, so they must hold no secret.
 */
@ConsumerType
public interface Connector {
  /** The name by which status and a case's forecasts refer to it. Must not block. */
  String name();

  /** The ids of the sites that it serves. Must not block. */
  Set<String> sites();

  /** The latest value of every quantity that it knows; NaN for one that it expects but lacks. */
  List<Measurement> measure() throws IOException;

  /**
   * A channel's past in kW, as the means of the steps from {@code from} up to {@code to}, with NaN
   * for a gap; empty if it keeps no history.
   */
  default Optional<TimeSeries> history(String channel, Instant from, Instant to, Duration step)
      throws IOException {
    return Optional.empty();
  }

  /**
   * Makes the equipment follow the orders. Called only while dispatch is enabled.
   *
   * @return a sentence for each thing that the equipment does other than it was told
   */
  List<String> control(Orders orders) throws IOException;

  /** Shows the active plan, also one that does not cover the present. Called every cycle. */
  default void announce(Scheduler.Planned active) throws IOException {}

  /** Shows orders that must not be followed. */
  default void advise(Orders orders) throws IOException {}

  /** Hands a site back to its own control. Repeated until it succeeds; harmless at any time. */
  void release(String site, String reason) throws IOException;
}
