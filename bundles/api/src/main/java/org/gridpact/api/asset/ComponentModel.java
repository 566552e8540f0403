package org.gridpact.api.asset;

import java.util.Optional;
import org.gridpact.api.Horizon;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.model.Asset;
import org.gridpact.api.plan.Role;
import org.gridpact.api.uncertainty.ErrorSource;
import org.osgi.annotation.versioning.ConsumerType;

/** Extension point: a type of asset. */
@ConsumerType
public interface ComponentModel extends Provider {
  Role role();

  /** Adds one asset's variables, power, cost and flexibility to its site. */
  void build(AssetBuilder asset);

  /**
   * Rechecks one asset's planned series against its settings, and works out its bill. It should
   * share no code with {@link #build}, so that a slip in one is caught by the other.
   */
  void audit(AssetAudit asset);

  /** How the asset's power may differ from its forecast, if it may. */
  default Optional<ErrorSource> uncertainty(Asset asset, Horizon horizon) {
    return Optional.empty();
  }

  /**
   * Carries the asset's state into a later run.
   *
   * @param next its settings for the later horizon, as the case states them
   * @param past what it did before that horizon
   * @return {@code next}, with the state at the end of {@code past}
   */
  default Settings resume(Settings next, Horizon horizon, Past past) {
    return next;
  }
}
