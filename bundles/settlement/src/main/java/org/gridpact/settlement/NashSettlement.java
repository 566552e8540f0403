package org.gridpact.settlement;

import java.util.Map;
import java.util.Optional;
import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.coordination.Bargain;
import org.gridpact.api.coordination.Settlement;
import org.osgi.service.component.annotations.Component;

/** The Nash bargaining solution: with payments to even things out, every site gains the same. */
@Component(property = Provider.TYPE + "=nash")
public final class NashSettlement implements Settlement {
  @Override
  public Description describe() {
    return Description.of("Sites that trade with each other share their saving equally.");
  }

  @Override
  public Optional<Map<String, double[]>> settle(Bargain bargain) {
    return Optional.of(Group.settle(bargain, group -> group.share(site -> 1)));
  }
}
