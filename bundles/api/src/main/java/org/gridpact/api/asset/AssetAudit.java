package org.gridpact.api.asset;

import org.osgi.annotation.versioning.ProviderType;

/** One asset's planned series, to be rechecked. */
@ProviderType
public interface AssetAudit extends PartAudit {
  /** A series of the plan; zeros if the plan has none of that name. */
  double[] series(String name);

  /** Whether the site has a network, so that {@code reactiveKvar} counts. */
  boolean onNetwork();

  /** Adds to what the asset should cost. */
  void bill(double money);

  /** States the real-time moves that this schedule leaves room for, in constants. */
  void offer(Flexibility flexibility);
}
