package org.gridpact.api.uncertainty;

import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.plan.Protection;
import org.osgi.annotation.versioning.ConsumerType;

/** Extension point: protects a schedule against errors. It sees sets and flexibility only. */
@ConsumerType
public interface Hedge extends Provider {
  /** Reads a site's protection from a solution. */
  @ConsumerType
  @FunctionalInterface
  interface Reader {
    /**
     * The recourse costs of all sites add up to what the hedge added to the program's cost, or to
     * less where the solution left slack in it.
     */
    Protection read(String site, double[] values);
  }

  /** Whether the strategy must name an uncertainty set. */
  boolean needsSet();

  /** Whether it moves assets in real time. */
  boolean usesFlexibility();

  /**
   * Whether its cost ties the sites together, so that they must all be in one program. Coordinators
   * that plan site by site cannot use it then.
   */
  default boolean couplesSites(Settings settings) {
    return false;
  }

  /**
   * Checks cheaply, before any set is shaped, that it can protect a site with something uncertain.
   *
   * @throws InputException if it cannot
   */
  default void checkSite(Exposure site, Settings settings, Horizon horizon) {}

  /** Adds the protection of the sites in one program, after their assets. */
  Reader build(HedgeBuilder hedge);

  /** Rechecks the protection of some planned sites, sharing no code with {@link #build}. */
  void audit(HedgeAudit hedge);
}
