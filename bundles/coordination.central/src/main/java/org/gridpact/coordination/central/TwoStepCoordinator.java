package org.gridpact.coordination.central;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.coordination.LinkQuantity;
import org.gridpact.api.coordination.Negotiation;
import org.gridpact.api.coordination.SiteAgent;
import org.gridpact.api.coordination.Terms;
import org.osgi.service.component.annotations.Component;

/** Each site plans alone; then what some have to spare is sent to those that are short. */
@Component(property = Provider.TYPE + "=two-step")
public final class TwoStepCoordinator implements Coordinator {
  @Override
  public Description describe() {
    return Description.of(
        "Each site plans alone, then surpluses are matched with shortages. Quick, but not optimal.");
  }

  @Override
  public void coordinate(Negotiation negotiation) {
    List<LinkQuantity> quantities = negotiation.quantities();
    int periods = negotiation.horizon().periods();
    Map<String, double[]> surplusKw = new LinkedHashMap<>();
    for (SiteAgent agent : negotiation.agents()) {
      surplusKw.put(agent.site(), agent.surplusKw().orElse(new double[periods]));
    }
    Map<Integer, List<Integer>> byPeriod =
        IntStream.range(0, quantities.size())
            .filter(q -> !quantities.get(q).reactive())
            .boxed()
            .collect(Collectors.groupingBy(q -> quantities.get(q).period()));
    double[] flow = new double[quantities.size()];
    byPeriod.forEach(
        (period, indexes) -> {
          Map<String, Double> spare = new LinkedHashMap<>();
          surplusKw.forEach((site, kw) -> spare.put(site, kw[period]));
          double[] matched = Matching.of(indexes.stream().map(quantities::get).toList(), spare);
          for (int k = 0; k < matched.length; k++) {
            flow[indexes.get(k)] = matched[k];
          }
        });
    negotiation.propose(new Terms(flow, negotiation.start().price()));
  }
}
