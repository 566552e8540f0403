package org.gridpact.api.coordination;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * All that a coordinator knows of a site, whether it runs here or on another machine. Its requests
 * and offers have one value for each of its quantities, and count power into the site.
 */
@ProviderType
public interface SiteAgent {
  String site();

  /** Its quantities, as ascending indexes into {@link Negotiation#quantities()}. */
  int[] quantities();

  /** For each of them, 1 where the link points into the site and −1 where it points out. */
  int[] signs();

  /**
   * Per period, the kW that the site would export or spill if it planned alone; negative for what
   * it would import or shed. Empty if it cannot stand alone. The first call is a round of its own.
   */
  Optional<double[]> surplusKw();
}
