package org.gridpact.api.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.osgi.annotation.versioning.ConsumerType;

/** Extension point: bounds a site's forecast errors. */
@ConsumerType
public interface UncertaintySet extends Provider {
  /**
   * A set that lists this among its settings can be sized by the engine, which then calls {@link
   * #shape} many times with past days and other sizes.
   */
  Setting RELIABILITY =
      Setting.number(
              "reliability",
              Unit.SHARE,
              "Sizes the set on past days that it was not fitted on, so that it holds the net"
                  + " shortfall in this share of periods.")
          .atLeast(0.5)
          .below(1);

  /** The numeric setting with which a set grows, and the values that are worth trying. */
  record Size(String setting, double smallest, double largest) {}

  /**
   * Checks cheaply that it can be shaped from one site's errors.
   *
   * @throws InputException if it cannot
   */
  default void checkErrors(List<ErrorSource> errors, Settings settings) {}

  /** The set for one site's errors, of which there is at least one. */
  Polyhedron shape(List<ErrorSource> errors, Settings settings, Horizon horizon, Control control);

  /**
   * The setting that {@link #RELIABILITY} stands in for. Where there is none, or its range does not
   * reach, the engine scales the errors instead.
   */
  default Optional<Size> size(List<ErrorSource> errors, Settings settings, Horizon horizon) {
    return Optional.empty();
  }

  /**
   * What theory promises, if anything: the chance that the shortfall summed over the horizon
   * exceeds the worst sum in the set. Studies show it beside the measured rate.
   */
  default OptionalDouble violationBound(
      List<ErrorSource> errors, Settings settings, Horizon horizon) {
    return OptionalDouble.empty();
  }
}
