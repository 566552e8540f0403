package org.gridpact.engine.agent.protocol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpact.api.coordination.LinkQuantity;
import org.gridpact.api.model.Link;
import org.gridpact.api.plan.LinkPlan;

/** The order of link quantities, which a coordinator and a site work out alike from the links. */
public final class Layout {
  private Layout() {}

  /** Link by link: active power by period, then reactive power, wherever the limit is above 0. */
  public static List<LinkQuantity> of(List<Link> links) {
    List<LinkQuantity> quantities = new ArrayList<>();
    for (Link link : links) {
      add(quantities, link, false, link.maxKw());
      add(quantities, link, true, link.maxKvar());
    }
    return List.copyOf(quantities);
  }

  private static void add(
      List<LinkQuantity> quantities, Link link, boolean reactive, double[] limits) {
    for (int t = 0; t < limits.length; t++) {
      if (limits[t] > 0) {
        double fee = reactive ? 0 : link.feePrice()[t];
        quantities.add(
            new LinkQuantity(link.id(), link.from(), link.to(), t, reactive, limits[t], fee));
      }
    }
  }

  /** Every link's plan, without payments, from one flow for each quantity. */
  public static Map<String, LinkPlan> plans(
      List<Link> links, List<LinkQuantity> quantities, double[] flow) {
    Map<String, LinkPlan> plans = new LinkedHashMap<>();
    for (Link link : links) {
      int periods = link.maxKw().length;
      plans.put(
          link.id(),
          new LinkPlan(link.from(), link.to(), new double[periods], new double[periods], null));
    }
    for (int q = 0; q < flow.length; q++) {
      LinkQuantity quantity = quantities.get(q);
      LinkPlan plan = Objects.requireNonNull(plans.get(quantity.link()));
      // Adding zero turns -0.0 into 0.0, so that both ends write the same figure.
      (quantity.reactive() ? plan.flowKvar() : plan.flowKw())[quantity.period()] = flow[q] + 0.0;
    }
    return plans;
  }
}
