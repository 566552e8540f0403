package org.gridpact.coordination.aladin;

import java.util.Locale;
import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.coordination.Negotiation;
import org.gridpact.api.coordination.Request;
import org.gridpact.support.coordination.Consensus;
import org.osgi.service.component.annotations.Component;

/** ALADIN along the sites' central paths. */
@Component(property = Provider.TYPE + "=aladin")
public final class AladinCoordinator implements Coordinator {
  @Override
  public Description describe() {
    return Description.of(
        "Sites plan for themselves and also disclose how their link flows react to prices, which saves rounds.",
        CURVATURE,
        MAX_ROUNDS,
        TIME_LIMIT);
  }

  @Override
  public void coordinate(Negotiation negotiation) {
    String curvature = negotiation.settings().text(CURVATURE.name()).toUpperCase(Locale.ROOT);
    PathSearch search =
        new PathSearch(
            new Consensus(negotiation, 1),
            negotiation.horizon().stepHours(),
            Request.Curvature.valueOf(curvature));
    while (negotiation.isOpen()) {
      search.round();
    }
  }
}
