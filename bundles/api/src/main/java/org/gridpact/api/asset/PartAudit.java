package org.gridpact.api.asset;

import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.osgi.annotation.versioning.ProviderType;

/** What the audits of assets and networks have in common. */
@ProviderType
public interface PartAudit {
  Settings settings();

  Horizon horizon();

  /** The slack that rounding may take on a power in kW or an energy in kWh. */
  double tolerance();

  /** Records a fault unless the value is within the limits, give or take {@link #tolerance}. */
  void within(String what, int period, double value, double lower, double upper);

  /** Records a fault. */
  void fail(int period, String what);
}
