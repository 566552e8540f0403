package org.gridpact.settlement;

import java.util.Map;
import java.util.Optional;
import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.coordination.Bargain;
import org.gridpact.api.coordination.Settlement;
import org.osgi.service.component.annotations.Component;

/**
 * Pays every flow at its link's marginal price. At a convex optimum that hurts nobody. Start costs,
 * or a plan short of the optimum, can leave a site with a loss; those that gain then make it whole.
 */
@Component(property = Provider.TYPE + "=marginal-price")
public final class MarginalPriceSettlement implements Settlement {
  @Override
  public Description describe() {
    return Description.of(
        "Flows are paid at their marginal prices. Sites that gain make up any other's loss.");
  }

  @Override
  public Optional<Map<String, double[]>> settle(Bargain bargain) {
    return Optional.of(
        Group.settle(
            bargain, group -> group.share(site -> Math.max(0, group.gainAtMarginalPrices(site)))));
  }
}
