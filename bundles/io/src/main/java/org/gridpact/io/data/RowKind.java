package org.gridpact.io.data;

import java.util.List;
import org.gridpact.api.Place;
import org.gridpact.api.Unit;
import org.gridpact.io.stamps.Layout;
import org.gridpact.io.stamps.Timeline;
import org.gridpact.io.text.Faults;

/** What a row stands for. */
enum RowKind {
  /** A mean or a sum over its step. */
  INTERVALS,
  /** A state that holds until the next row. */
  EVENTS,
  /** A reading of a meter that counts up. */
  COUNTER;

  private static final int MOST_OF_A_DAY_SECONDS = 20 * 3600;

  /**
   * The kind that a file shows, with a warning where that is a guess and a fault where none is
   * safe.
   */
  static RowKind find(
      TimedTable.Values values,
      boolean energy,
      Unit wanted,
      Layout layout,
      Timeline timeline,
      Place place,
      List<String> warnings) {
    boolean changes = layout.listsChanges();
    if (energy && changes) {
      return COUNTER;
    }
    boolean unitless = values.unit().marked() == null && values.unit().noted() == null;
    if (energy || wanted == Unit.KW && unitless) {
      Counter counter = new Counter(values.values());
      // A profile may rise all morning, but not around the clock.
      if (energy && counter.evident() && timeline.spanSeconds() > MOST_OF_A_DAY_SECONDS) {
        warnings.add(
            place
                + ": The values only rise, so they are read as a meter's readings. Set \"kind\" to \"counter\" or \"intervals\" to say which they are.");
        return COUNTER;
      } else if (energy && (counter.evident() || counter.likely(timeline.spanSeconds()))) {
        throw Faults.of(
            place,
            "The values only rise: they may be a meter's readings, or energy per row.",
            "Set \"kind\" to \"counter\" or \"intervals\".");
      } else if (energy && counter.restarting()) {
        warnings.add(
            place
                + ": The values only rise and restart, but are read as energy per row. Set \"kind\" to \"counter\" if they are running totals, or else to \"intervals\".");
      } else if (changes && counter.evident()) {
        throw Faults.of(
            place,
            "The values only rise, like a meter's readings, and the file gives no unit.",
            "Set \"unit\" to \"kWh\" or \"Wh\", or \"kind\" to \"events\" if they are powers.");
      } else if (counter.evident() && counter.likely(timeline.spanSeconds())) {
        warnings.add(
            place
                + ": The values only rise. If they are a meter's readings, set \"unit\" to \"kWh\" and \"kind\" to \"counter\".");
      }
    }
    if (!changes && !timeline.regular()) {
      warnings.add(
          place
              + ": The rows keep no step, so each holds until the next. Set \"kind\" to \"events\" or \"intervals\" to say which they are.");
    }
    return changes || !timeline.regular() ? EVENTS : INTERVALS;
  }
}
