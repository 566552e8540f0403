package org.gridpact.settlement;

import java.util.Map;
import java.util.Optional;
import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.coordination.Bargain;
import org.gridpact.api.coordination.Settlement;
import org.osgi.service.component.annotations.Component;

/** The Nash bargaining solution in which a site's bargaining power is the energy that it trades. */
@Component(property = Provider.TYPE + "=weighted-nash")
public final class WeightedNashSettlement implements Settlement {
  @Override
  public Description describe() {
    return Description.of("Sites share their saving in proportion to the energy that each trades.");
  }

  @Override
  public Optional<Map<String, double[]>> settle(Bargain bargain) {
    return Optional.of(Group.settle(bargain, group -> group.share(group::tradedKwh)));
  }
}
