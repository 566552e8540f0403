package org.gridpact.studies.backtest;

import java.util.Arrays;
import java.util.Map;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.AssetAudit;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Flexibility;

/**
 * Has an asset's own audit work out the bill of what it really did. Faults are not asked for: a
 * real day may well miss a plan's end target.
 */
final class Biller implements AssetAudit {
  private final Settings settings;
  private final Map<String, double[]> series;
  private final Horizon horizon;
  private double bill;

  private Biller(Settings settings, Map<String, double[]> series, Horizon horizon) {
    this.settings = settings;
    this.series = series;
    this.horizon = horizon;
  }

  /** The bill for a horizon, which may be the first part of that of the settings and series. */
  static double bill(
      ComponentModel model, Settings settings, Map<String, double[]> series, Horizon horizon) {
    Biller biller = new Biller(cut(settings, horizon.periods()), series, horizon);
    model.audit(biller);
    return biller.bill;
  }

  private static Settings cut(Settings settings, int periods) {
    Settings cut = settings;
    for (Map.Entry<String, Object> entry : settings.values().entrySet()) {
      if (entry.getValue() instanceof double[] values && values.length > periods) {
        cut = cut.with(entry.getKey(), Arrays.copyOf(values, periods));
      } else if (entry.getValue() instanceof Settings group) {
        cut = cut.with(entry.getKey(), cut(group, periods));
      }
    }
    return cut;
  }

  @Override
  public double[] series(String name) {
    return Arrays.copyOf(series.getOrDefault(name, new double[0]), horizon.periods());
  }

  @Override
  public void bill(double money) {
    bill += money;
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
  public boolean onNetwork() {
    return false;
  }

  @Override
  public double tolerance() {
    return 0;
  }

  @Override
  public void offer(Flexibility flexibility) {}

  @Override
  public void within(String what, int period, double value, double lower, double upper) {}

  @Override
  public void fail(int period, String what) {}
}
