package org.gridpact.testkit;

import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.PartAudit;

/** Keeps the faults that an audit finds. */
class FaultRecord implements PartAudit {
  private final List<String> faults = new ArrayList<>();
  private final Settings settings;
  private final Horizon horizon;

  FaultRecord(Settings settings, Horizon horizon) {
    this.settings = settings;
    this.horizon = horizon;
  }

  List<String> faults() {
    return faults;
  }

  @Override
  public Horizon horizon() {
    return horizon;
  }

  @Override
  public double tolerance() {
    return 1e-3;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public void within(String what, int period, double value, double lower, double upper) {
    if (!(lower - tolerance() <= value && value <= upper + tolerance())) {
      fail(period, what + " is " + value + ", outside " + lower + " to " + upper);
    }
  }

  @Override
  public void fail(int period, String what) {
    faults.add("period " + period + ": " + what);
  }
}
