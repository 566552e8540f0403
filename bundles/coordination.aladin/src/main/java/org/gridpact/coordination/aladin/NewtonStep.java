package org.gridpact.coordination.aladin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridpact.api.coordination.Offer;
import org.gridpact.api.coordination.SiteAgent;
import org.gridpact.support.coordination.Consensus;

/**
 * ALADIN's coupled problem: the change of flows and prices at which the sites' linear responses
 * agree. Damping δ confines every curvature to about δ/2 to 2/δ times the penalty; at δ = 1 the
 * curvature is ignored, and the step is that of ADMM. It is solved by conjugate gradients, site by
 * site, so its cost grows with the number of sites and not with its square.
 */
final class NewtonStep {
  private static final double ACCURACY = 1e-8;
  private static final int MOST_ITERATIONS = 2000;

  private final List<SiteAgent> agents;
  private final List<Response> responses = new ArrayList<>();
  private final double[] damping;
  private final double[] root;
  private final double[] flowChange;
  private final double[] priceChange;
  private final double length;

  NewtonStep(Consensus consensus, List<Offer> offers, double[] damping) {
    this.damping = damping;
    agents = consensus.agents();
    root = Arrays.stream(consensus.penalty()).map(Math::sqrt).toArray();
    double[] pull = new double[root.length];
    double[] diagonal = new double[root.length];
    priceChange = new double[root.length];
    for (int s = 0; s < agents.size(); s++) {
      int[] own = agents.get(s).quantities();
      int[] signs = agents.get(s).signs();
      Response response =
          new Response(
              offers.get(s),
              Arrays.stream(own).mapToDouble(q -> root[q]).toArray(),
              Arrays.stream(own).mapToDouble(q -> damping[q]).toArray());
      responses.add(response);
      double[] power = offers.get(s).power();
      double[] excess = new double[own.length];
      Arrays.setAll(
          excess,
          k ->
              root[own[k]]
                  * (consensus.withinLimit(own[k], power[k])
                      - signs[k] * consensus.flow()[own[k]]));
      double[] wish = response.solve(excess);
      for (int k = 0; k < own.length; k++) {
        pull[own[k]] += signs[k] * wish[k];
        priceChange[own[k]] += wish[k] / 2;
        diagonal[own[k]] += (1 + damping[own[k]]) / response.diagonal(k) - 1;
      }
    }
    flowChange = solve(pull, diagonal);
    double[] pushBack = bend(flowChange, false);
    Arrays.setAll(priceChange, q -> priceChange[q] - pushBack[q] / 2);
    length =
        Math.sqrt(
            Response.dot(flowChange, flowChange, root.length)
                + Response.dot(priceChange, priceChange, root.length));
    for (int q = 0; q < root.length; q++) {
      priceChange[q] *= root[q];
      flowChange[q] /= root[q];
    }
  }

  /** In units where every penalty is 1. */
  double length() {
    return length;
  }

  double[] flowChange() {
    return flowChange;
  }

  double[] priceChange() {
    return priceChange;
  }

  /** Each end's curvature times a change of flows, added up along the link or into the sites. */
  private double[] bend(double[] change, boolean along) {
    double[] sum = new double[change.length];
    for (int s = 0; s < agents.size(); s++) {
      int[] own = agents.get(s).quantities();
      int[] signs = agents.get(s).signs();
      double[] power = new double[own.length];
      Arrays.setAll(power, k -> (1 + damping[own[k]]) * signs[k] * change[own[k]]);
      double[] price = responses.get(s).solve(power);
      for (int k = 0; k < own.length; k++) {
        sum[own[k]] += (along ? signs[k] : 1) * (price[k] - signs[k] * change[own[k]]);
      }
    }
    return sum;
  }

  private double[] solve(double[] pull, double[] diagonal) {
    int size = pull.length;
    double[] change = new double[size];
    double[] rest = pull.clone();
    double[] direction = new double[size];
    double[] scaled = new double[size];
    double previous = Double.POSITIVE_INFINITY;
    double goal = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Arrays.setAll(scaled, q -> rest[q] / diagonal[q]);
      double norm = Response.dot(rest, scaled, size);
      goal = iteration == 0 ? ACCURACY * norm : goal;
      double keep = norm / previous;
      Arrays.setAll(direction, q -> scaled[q] + keep * direction[q]);
      double[] image = bend(direction, true);
      double curvature = Response.dot(direction, image, size);
      if (norm <= goal || !(curvature > 0)) {
        break;
      }
      for (int q = 0; q < size; q++) {
        change[q] += norm / curvature * direction[q];
        rest[q] -= norm / curvature * image[q];
      }
      previous = norm;
    }
    return change;
  }
}
