package org.gridpact.engine.audit;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.PartAudit;

/**
 * Records the faults of one part of a plan: the first of each kind, so that the list stays short.
 */
class PartCheck implements PartAudit {
  private final String name;
  private final Settings settings;
  private final Horizon horizon;
  private final double tolerance;
  private final List<String> faults;
  private final Set<String> seen = new HashSet<>();

  /** What the parts of one site share. */
  record Context(Horizon horizon, double tolerance, List<String> faults) {}

  PartCheck(String name, Settings settings, Context context) {
    this.name = name;
    this.settings = settings;
    this.horizon = context.horizon();
    this.tolerance = context.tolerance();
    this.faults = context.faults();
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Horizon horizon() {
    return horizon;
  }

  @Override
  public double tolerance() {
    return tolerance;
  }

  @Override
  public void within(String what, int period, double value, double lower, double upper) {
    if (!(value >= lower - tolerance && value <= upper + tolerance) && seen.add(what)) {
      String expected =
          lower == upper
              ? String.format(Locale.ROOT, "%.4f", lower)
              : String.format(Locale.ROOT, "within %.4f and %.4f", lower, upper);
      fail(period, String.format(Locale.ROOT, "%s is %.4f, not %s", what, value, expected));
    }
  }

  @Override
  public void fail(int period, String what) {
    if (seen.add(what)) {
      faults.add(name + ", " + horizon.label(period) + ": " + what + ".");
    }
  }

  /** Compares a stated amount of money with the one worked out here. */
  void sameMoney(String what, double stated, double found) {
    if (!(Math.abs(stated - found) <= 1e-6 * Math.abs(found) + tolerance)) {
      faults.add(
          String.format(
              Locale.ROOT, "%s: %s is %.4f, but it adds up to %.4f.", name, what, stated, found));
    }
  }
}
