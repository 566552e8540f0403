package org.gridpact.coordination.admm;

import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Unit;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.coordination.Negotiation;
import org.gridpact.api.coordination.Request;
import org.gridpact.support.coordination.Balancer;
import org.gridpact.support.coordination.Consensus;
import org.osgi.service.component.annotations.Component;

/** Over-relaxed consensus ADMM. Sites disclose nothing but their link flows. */
@Component(property = Provider.TYPE + "=admm")
public final class AdmmCoordinator implements Coordinator {
  private static final double RELAXATION = 1.6;

  private static final Setting PENALTY =
      Setting.number(
              "penaltyFactor",
              Unit.NONE,
              "Multiplies the first penalties, which are scaled to the case.")
          .above(0)
          .orElse(1);
  private static final Setting ADAPT =
      Setting.flag("adapt", "Whether the penalties adapt as the rounds go on.").orElse(true);

  @Override
  public Description describe() {
    return Description.of(
        "Sites plan for themselves and disclose only link flows, until prices bring them to agree.",
        MAX_ROUNDS,
        TIME_LIMIT,
        PENALTY,
        ADAPT);
  }

  @Override
  public void coordinate(Negotiation negotiation) {
    Consensus consensus = new Consensus(negotiation, negotiation.settings().number(PENALTY.name()));
    Balancer balancer = new Balancer(consensus);
    while (negotiation.isOpen()) {
      if (consensus.rescale(consensus.ask(0, Request.Curvature.NONE))) {
        continue;
      }
      balancer.observe();
      consensus.average(RELAXATION);
      if (negotiation.settings().flag(ADAPT.name())) {
        balancer.adapt();
      }
      consensus.propose();
    }
  }
}
