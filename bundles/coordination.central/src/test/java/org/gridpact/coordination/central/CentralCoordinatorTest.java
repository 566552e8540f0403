package org.gridpact.coordination.central;

import org.gridpact.api.coordination.Coordinator;
import org.gridpact.testkit.CoordinatorContract;

class CentralCoordinatorTest extends CoordinatorContract {
  @Override
  protected Coordinator coordinator() {
    return new CentralCoordinator();
  }
}
