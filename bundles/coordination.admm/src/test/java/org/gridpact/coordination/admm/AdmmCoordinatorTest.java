package org.gridpact.coordination.admm;

import java.util.List;
import java.util.Map;
import org.gridpact.api.Settings;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.testkit.CoordinatorContract;

class AdmmCoordinatorTest extends CoordinatorContract {
  @Override
  protected Coordinator coordinator() {
    return new AdmmCoordinator();
  }

  /** A penalty that is a hundred times off converges in time only because it adapts. */
  @Override
  protected List<Settings> examples() {
    return List.of(
        Settings.of(Map.of()),
        Settings.of(Map.of("adapt", false)),
        Settings.of(Map.of("penaltyFactor", 0.01)),
        Settings.of(Map.of("penaltyFactor", 100.0)));
  }
}
