package org.gridpact.api.asset;

import org.gridpact.api.plan.SitePlan;
import org.osgi.annotation.versioning.ProviderType;

/** A site's planned injections, to be confirmed. */
@ProviderType
public interface NetworkAudit extends PartAudit {
  /** All that assets, links and the margin put into a bus, per period. */
  double[] injectedKw(String bus);

  double[] injectedKvar(String bus);

  SitePlan plan();
}
