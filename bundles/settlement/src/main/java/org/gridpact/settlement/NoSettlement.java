package org.gridpact.settlement;

import java.util.Map;
import java.util.Optional;
import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.coordination.Bargain;
import org.gridpact.api.coordination.Settlement;
import org.osgi.service.component.annotations.Component;

/** Leaves payments to a contract outside the plan, which spares the standalone solves. */
@Component(property = Provider.TYPE + "=none")
public final class NoSettlement implements Settlement {
  @Override
  public Description describe() {
    return Description.of("Works out no payments.");
  }

  @Override
  public Optional<Map<String, double[]>> settle(Bargain bargain) {
    return Optional.empty();
  }
}
