package org.gridpact.api.coordination;

import java.util.Map;
import java.util.Optional;
import org.gridpact.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/** Extension point: decides who pays whom for what the links carry. */
@ConsumerType
public interface Settlement extends Provider {
  /**
   * By link id, what {@code to} pays {@code from} in each period. The engine rounds this to cents,
   * and refuses payments that leave a site worse off than alone.
   *
   * @return empty to leave the plan without a settlement
   */
  Optional<Map<String, double[]>> settle(Bargain bargain);
}
